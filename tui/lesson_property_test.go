package tui

import (
	"math/rand/v2"
	"path/filepath"
	"strings"
	"testing"

	"krdbg/internal/lesson"
	"krdbg/samples"
)

// settled returns the screen once no verdict is awaited.
func (s *screen) settled() string {
	s.await("a verdict", func() bool { return !strings.Contains(s.text(), "Judging…") })
	return s.app.View()
}

// screensOf clicks through a lesson, and returns what shows after each click. The first is from before any.
func screensOf(s *screen) []string {
	screens := []string{s.settled()}
	for !strings.Contains(s.press("pgdown").text(), "The lesson ends here") {
		screens = append(screens, s.settled())
	}
	return screens
}

func TestAfterAnyKeysPgDnIsBackOnThePath(t *testing.T) {
	t.Chdir(t.TempDir())
	t.Setenv("TMPDIR", t.TempDir())
	detours := strings.Fields(`right right left t f n c C r R 1 2 b u V v X . p g 7 x x tab tab up down enter enter
		z H i d D e e ; # a backspace o w W ? esc esc s / : x=1 m f1 > ]`)
	r := rand.New(rand.NewPCG(1, 2))
	for _, l := range lesson.Course() {
		straight := screensOf(playing(t, Options{}, l))
		s := playing(t, Options{}, l)
		for _, want := range straight[1:] {
			// At a task the keys are the student's work, which a hint must keep, and which may solve it.
			isTask := strings.Contains(s.text(), " task: ")
			for range r.IntN(12) {
				if !isTask && !s.mayLeaveLesson() {
					s.press(detours[r.IntN(len(detours))]).checkFit()
				}
			}
			if got := s.press("pgdown").settled(); got != want {
				t.Fatalf("in %s, after a detour:\n%s\nand without:\n%s", l.Name, got, want)
			}
		}
	}
}

// mayLeaveLesson reports whether a list is in front from which a key could start another lesson, or save anywhere.
func (s *screen) mayLeaveLesson() bool {
	return strings.Contains(s.text(), "▸ The course") || strings.Contains(s.text(), "Open a file in")
}

func TestAfterAnyKeysAtATaskPgDnComesToItsAnswer(t *testing.T) {
	t.Chdir(t.TempDir())
	t.Setenv("TMPDIR", t.TempDir())
	detours := strings.Fields(`right left t f c r 1 2 3 u x x tab up down enter enter z H d D e ; a backspace o w ? esc
		esc = / : x=1 m f1`)
	r := rand.New(rand.NewPCG(3, 4))
	for _, scene := range []string{guessing, reaching, mending, specifying, deriveScene, clashing, twoToPart} {
		straight := screensOf(teaching(t, scene))
		for range 25 {
			s := teaching(t, scene)
			for range r.IntN(25) {
				if !s.mayLeaveLesson() {
					s.press(detours[r.IntN(len(detours))]).checkFit()
				}
			}
			for clicks := 0; !strings.Contains(s.text(), "beat 2 of 2"); clicks++ {
				if clicks == len(straight) {
					t.Fatalf("the student is trapped:\n%s", s.text())
				}
				s.press("pgdown")
			}
			if got, want := s.settled(), straight[len(straight)-1]; got != want {
				t.Fatalf("after a detour:\n%s\nand without:\n%s", got, want)
			}
		}
	}
}

func TestABeatIsTheSameFromBeforeAndFromAfter(t *testing.T) {
	for _, l := range lesson.Course() {
		s := playing(t, Options{}, l)
		forwards := map[lesson.Place]string{}
		for at := range l.Places() {
			forwards[at] = s.settled()
			s.press(strings.Repeat("pgdown ", 1+len(l.Beat(at).Hints)))
		}
		for at := l.Last(); at != (lesson.Place{}); {
			at = l.Before(at)
			if got := s.press("pgup").settled(); got != forwards[at] {
				t.Fatalf("in %s, from after:\n%s\nand from before:\n%s", l.Name, got, forwards[at])
			}
		}
	}
}

// A sight is what a moment shows, whatever the size of the screen.
type sight struct {
	programs, place, state string
	chosen                 int
	isHidden               bool
}

func (s *screen) sight() sight {
	session := s.app.stage.Session
	seen := sight{place: session.Outline(), chosen: session.Executor().Number(), isHidden: s.app.stage.AnswersHidden}
	for _, v := range session.Views {
		seen.programs += v.Run.Program().String() + "\n"
		if !v.Run.InUse() {
			continue
		}
		state := v.Run.State()
		for i := range state.Roots() {
			place, _ := state.Root(i)
			seen.state += state.Describe(place) + "\n"
		}
	}
	if session.Timeline.InStep() || session.Timeline.Now().Over() {
		seen.chosen = 0
	}
	return seen
}

func TestAMomentAddedByMOpensAsItWas(t *testing.T) {
	r := rand.New(rand.NewPCG(5, 6))
	texts := []string{
		"while-loop", "multiply", "brackets", "list", "parity-short", "pgla-padding", "lost-update", "peterson",
		"+a;b || c;-d;e", "retry vs vending-machine", "thread-q vs thread-q-linear",
	}
	for range 20 {
		texts = append(texts, randomProgram(r), randomProgram(r)+" vs "+randomProgram(r))
	}

	for _, text := range texts {
		path := filepath.Join(t.TempDir(), "mine.md")
		s := debugging(t, Options{Seed: 1}, text)
		moves := strings.Fields("right right right right t t f f left n r H 1 2 s x V v z")
		if s.app.stage.Session.View().IsAlone() { // of several programs, these keys stop in the middle of a turn
			moves = append(moves, ".", ",")
		}
		var sights []sight
		var threads []uint64 // or 0, where m has said that the thread so far is not kept
		for n := range 5 {
			for range r.IntN(8) {
				s.press(moves[r.IntN(len(moves))])
			}
			s.press("m").shows("Caption:").typed("A caption.").press("enter")
			if n == 0 {
				s.typed(path).press("enter")
			}
			sights = append(sights, s.shows("Added to").sight())
			threads = append(threads, s.app.stage.Session.Uncovered())
			if strings.Contains(s.text(), "uncover") {
				threads[n] = 0
			}
		}

		l, err := lesson.Open(path)
		if problems := CheckLesson(t.Context(), l); err != nil || len(problems) > 0 {
			t.Fatalf("%v %v:\n%s", err, problems, l.Text.Content)
		}
		s = playing(t, Options{}, l)
		for n, want := range sights {
			hasThread := threads[n] == 0 || threads[n] == s.app.stage.Session.Uncovered()
			if got := s.shows("A caption.").sight(); got != want || !hasThread {
				t.Fatalf("beat %d is %+v, and was %+v:\n%s", n+1, got, want, l.Text.Content)
			}
			s.press("pgdown")
		}
	}
}

func TestMAsksForItsFileOnceAndOnlyAdds(t *testing.T) {
	t.Chdir(t.TempDir())
	const before = "# Mine\r\n\r\n## Old\r\n\r\nText."
	s := debugging(t, Options{Seed: 1}, "turnstile").write("mine.md", before).write("p.kr", "a;!")
	s.press("f m enter").shows("needs a caption").typed(`No \\#4`)
	s.press("enter p.kr enter").shows("no lesson to add to")
	s.holds("p.kr", "a;!").press("ctrl+u mine enter").shows("Added to mine.md")
	s.press("right H z m Two enter").press("z H o unfolding enter e home b; esc d m Three enter")

	const added = `

## turnstile

<!-- krdbg: --sample turnstile --replies F --at 1 -->
No \\\\\#4

<!-- krdbg: --at 2 --show tape --hide -->
Two

## unfolding

` + "```kr\nCOMMENT\n\nb;a;a;a;\\\\#2\n```" + `

<!-- krdbg: --at 1 --show derivation -->
Three
`
	sample, _ := samples.Find("unfolding")
	comment, _, _ := strings.Cut(sample.Content, "\n\n")
	s.holds("mine.md", before+strings.ReplaceAll(strings.Replace(added, "COMMENT", comment, 1), "\n", "\r\n"))
}

func TestMSaysWhatItCannotName(t *testing.T) {
	debugging(t, Options{}, "multiply").press("right : smnnc:a.succ enter m").shows("an action of your own")
	debugging(t, Options{}, "chained-jumps").press("D m").shows("no flag names this screen")
}
