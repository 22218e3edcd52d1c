package tui

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"krdbg/internal/moment"
	"krdbg/model/step"
	"krdbg/model/systemtest"
	"krdbg/samples"
	"krdbg/tui/internal/canvas"
)

// at returns the options for the words of --at and --show, of which either may be "".
func at(t testing.TB, place, panes string) Options {
	t.Helper()
	var o Options
	if place != "" {
		if err := o.Moment.At.Set(place); err != nil {
			t.Fatal(err)
		}
	}
	if panes != "" {
		if err := o.Moment.Show.Set(panes); err != nil {
			t.Fatal(err)
		}
	}
	return o
}

func randomReplies(r *rand.Rand, most int) step.Script {
	replies := make(step.Script, r.IntN(most+1))
	for i := range replies {
		replies[i] = r.IntN(2) == 0
	}
	return replies
}

// randomProgram returns a short program in the paper's notation.
func randomProgram(r *rand.Rand) string {
	instructions := strings.Fields("a b +a -a +b -c #1 #2 #3 #5 #0 !")
	var text []string
	for range 1 + r.IntN(8) {
		text = append(text, instructions[r.IntN(len(instructions))])
	}
	if r.IntN(3) > 0 {
		text = append(text, fmt.Sprintf(`\\#%d`, 1+r.IntN(len(text))))
	}
	return strings.Join(text, ";")
}

// randomSchedule takes random turns on a screen of its own, and returns them with the replies that they needed.
func randomSchedule(t *testing.T, r *rand.Rand, system string) (*string, step.Script) {
	s := debugging(t, Options{}, system)
	for range r.IntN(14) {
		s.takeRandomTurn(r)
	}
	timeline := s.app.stage.Session.Timeline
	schedule, replies, _ := timeline.Choices(100)
	text := schedule.Format(len(timeline.Programs()))
	return &text, replies
}

// takeRandomTurn gives a turn to any program of a system, with any reply.
func (s *screen) takeRandomTurn(r *rand.Rand) {
	s.press(strings.Repeat("s ", r.IntN(3)))
	if _, asks := s.app.stage.Session.Executor().Asker(); asks {
		s.press(canvas.ReplyLetter(r.IntN(2) == 0))
	} else {
		s.press("right")
	}
}

// withoutFooter returns the screen but for its last line, which may have a notice.
func (s *screen) withoutFooter() string {
	view := s.app.View()
	return view[:strings.LastIndexByte(view, '\n')]
}

func TestAMomentIsSoManyPressesOfTheArrow(t *testing.T) {
	r := rand.New(rand.NewPCG(2, 4))
	var texts []string
	for _, sample := range samples.All() {
		texts = append(texts, sample.Name)
	}
	for range 60 {
		one := randomProgram(r)
		texts = append(texts, one, one+" vs "+one+";b", randomSystem(r), systemtest.RandomLock(r))
	}
	texts = append(texts, "while-loop vs while-projected", "thread-q vs q-in-c")

	for _, text := range texts {
		run := Options{Replies: randomReplies(r, 5)}
		if debugging(t, Options{}, text).app.stage.Session.Timeline.IsSystem() {
			run.Schedule, run.Replies = randomSchedule(t, r, text)
		}
		checkEachMoment(t, text, run)
	}
}

// checkEachMoment presses the arrow through a run, and opens the same run at each count. The count is refused just
// where the arrow has nowhere to go.
func checkEachMoment(t *testing.T, text string, run Options) {
	pressed := debugging(t, run, text).size(140, 60)
	timeline := pressed.app.stage.Session.Timeline
	for n := 1; n <= 14; n++ {
		before := timeline.Now().Steps
		pressed.press("right")
		isPast := timeline.Now().Steps == before || run.Schedule != nil && n > len(*run.Schedule)

		run.Moment.At = moment.At{Kind: moment.Counted, Steps: int64(n)}
		opened := debugging(t, run, text)
		if err := opened.app.failure; isPast != (err != nil) {
			t.Fatalf("%s with %v: --at %d gives the error %v after\n%s", text, run.Replies, n, err, pressed.text())
		}
		if isPast {
			return
		}
		if opened.size(140, 60).withoutFooter() != pressed.withoutFooter() {
			t.Fatalf("%s with %v: --at %d shows\n%s\nand not\n%s", text, run.Replies, n, opened.text(), pressed.text())
		}
	}
}

func TestTheEndOfARun(t *testing.T) {
	end := at(t, "end", "")
	debugging(t, end, "multiply").shows("S: terminated", "smnnc:product  12")
	debugging(t, end, "first-steps").shows("step 1 ", "reply to opens?").lacks("▶")
	debugging(t, end, "forever-basic").shows("repeats for ever")
	debugging(t, end, "philosophers").shows("stuck: ")
	debugging(t, end, "x = new; x.f = 1; y = 2; +a { b }").shows("y  2", "reply to a?")
	debugging(t, end, "n = 900000; +decr n {* *}").comesToShow("S: terminated")

	schedule := "121"
	end.Schedule = &schedule
	debugging(t, end, "lost-update").shows("turn 3 ", "schedule 121")
}

func TestAnEndThatNeverComesKeepsNoKeyWaiting(t *testing.T) {
	s := debugging(t, at(t, "end", ""), "x = 0; {* incr x *}").shows("running")
	s.press("esc").lacks("running").press("q").quits()
}

func TestACompleteThreadIsWhatExploringGives(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 5))
	for range 100 {
		text := randomProgram(r)
		explored := debugging(t, Options{}, text).press(strings.Repeat("x ", 40))
		opened := debugging(t, at(t, "complete", ""), text).shows("complete")
		if opened.withoutFooter() != explored.withoutFooter() {
			t.Fatalf("%s opens as\n%s\nand not as\n%s", text, opened.text(), explored.text())
		}
	}
	debugging(t, at(t, "complete", "picture"), "lost-update").shows("complete, 22 configurations")
	debugging(t, at(t, "complete", ""), "multiply").shows("S: terminated")
}

func TestEachPaneAloneAndWithAnyOthers(t *testing.T) {
	titles := map[moment.Pane]string{
		"tape": "Tape", "source": "Source", "tree": "∘ ", "picture": "[cell=new]", "equations": "X| = ",
		"minimal": "P1 = ", "forms": "Canonical", "replies": "Replies", "trace": "Trace", "state": "State",
		"molecule": "Molecule",
	}
	for pane, title := range titles {
		s := debugging(t, at(t, "3", pane.String()), "list").shows(title)
		if boxes := strings.Count(s.text(), "\n╭"); boxes != 1 || strings.Contains(s.text(), "╮╭") {
			t.Errorf("%v is not alone:\n%s", pane, s.text())
		}
	}

	r := rand.New(rand.NewPCG(6, 7))
	for _, text := range []string{"list", "retry", "philosophers", "retry vs thread-q", "list vs list-bug"} {
		for range 60 {
			var names []string
			for range 1 + r.IntN(5) {
				names = append(names, moment.Known()[r.IntN(14)].String())
			}
			s := debugging(t, at(t, "", strings.Join(names, ",")), text)
			if s.app.failure != nil {
				continue
			}
			for key := range strings.FieldsSeq("right v tab V z z right tab tab") {
				s.size(1+r.IntN(160), 1+r.IntN(50)).press(key).checkFit()
			}
		}
	}
}

func TestNamedPanesLastUntilTabPassesThem(t *testing.T) {
	s := debugging(t, at(t, "", "tape,picture"), "turnstile").shows("▸ Tape", "<coin>").lacks("Replies")
	s.press("f tab").shows("▸ Thread").lacks("Replies")
	s.press("V").shows("coin |1,X|").press("v v").shows("Minimal thread").lacks("Replies")
	s.press("tab").shows("▸ Tape", "Replies", "Canonical forms", "step 1 ")
}

func TestADerivationCountsItsOwnSteps(t *testing.T) {
	debugging(t, at(t, "2", "derivation"), "chained-jumps").shows("step 2 of", "Axiom (6)").
		press("esc").shows("step 0 ", "Tape")
	debugging(t, at(t, "end", "derivation"), "example-1 vs chained-jumps").shows("A = B", "derived")
}

func TestAMomentThatIsNotThereIsRefused(t *testing.T) {
	for _, c := range []struct{ text, place, panes, want string }{
		{"a;!", "2", "", "ends after 1 step"},
		{"first-steps", "2", "", "waits for a reply after 1 step"},
		{"x = 1 || x = 2", "3", "", "ends after 2 turns"},
		{"a;!", "", "tape,state", "Choose among tape, source, tree, picture, equations, working, minimal,"},
		{"lost-update", "", "forms", "Choose among tape, source, picture, replies, trace, state, outcomes, all"},
		{"a vs b", "complete", "", "not two that are compared"},
		{"a vs b", "", "derivation", "not structurally congruent"},
		{"jump-loop", "2", "derivation", "has 1 step"},
		{"x = 0; {* incr x *}", "complete", "", "too much to explore"},
		{"(+a;#3;b)^50000;!", "complete", "", "too much to explore"},
	} {
		err := debugging(t, at(t, c.place, c.panes), c.text).app.failure
		if err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s at %q with %q gives %v", c.text, c.place, c.panes, err)
		}
	}
}
