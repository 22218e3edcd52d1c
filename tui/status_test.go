package tui

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"krdbg/model/load"
	"krdbg/model/parallel"
	"krdbg/model/search"
	"krdbg/model/service"
	"krdbg/model/thread"
)

// randomSystem returns two or three programs that take locks, wait for flags and come to critical, in any order.
// It has few configurations.
func randomSystem(r *rand.Rand) string {
	pieces := []string{
		"-a.+held {* *}", "-b.+held {* *}", "a.-held", "b.-held", "-decr x {* skip *}",
		"+x == 1 {* *}", "-y == 1 {* *}",
		"x = 1", "x = 0", "y = 1", "y = x", "critical", "critical", "+y == 1 { critical }", "+coin { x = 1 }",
		"+y == 0 {* y = 1; y = 0 *}",
	}
	text := "// krdbg: --exclusive critical\ninit:\na = new; b = new; x = 0; y = 0\n"
	for i := range 2 + r.IntN(2) {
		var lines []string
		for range 1 + r.IntN(4) {
			lines = append(lines, pieces[r.IntN(len(pieces))])
		}
		if i == 0 {
			lines = append(lines, "critical")
		}
		body := strings.Join(lines, ";\n")
		if r.IntN(2) == 0 {
			body = "{*\n" + body + "\n*}"
		}
		text += fmt.Sprintf("program p%d:\n%s\n", i+1, body)
	}
	return text
}

func (s *screen) statusLine() string {
	line, _, _ := strings.Cut(s.text(), "\n")
	return line
}

// configurationAfter follows a run's turns through the graph of a search. That shares nothing with the way in which
// the screen finds its place there.
func configurationAfter(result *search.Result, schedule parallel.Schedule, replies []bool) int {
	at := 0
	for _, program := range schedule {
		turns := result.Turns(at)
		i := slices.IndexFunc(turns, func(t search.Turn) bool {
			return t.Program == int(program) && (!t.Asks || t.Reply == replies[0])
		})
		if turns[i].Asks {
			replies = replies[1:]
		}
		at = turns[i].To
	}
	return at
}

// naivelyStuck reports whether any program is stuck in a configuration, by the manual's definition. In a random system
// progress is critical, or else a plain action in a program that can no longer come to critical.
func naivelyStuck(result *search.Result, system *load.System, from int) bool {
	free := make([]bool, len(system.Members))
	seen := map[int]bool{from: true}
	for queue := []int{from}; len(queue) > 0; queue = queue[1:] {
		places, _ := result.Configuration(queue[0])
		for program, at := range places {
			free[program] = free[program] || at.Ended() && at.Kind() != thread.D
		}
		for _, turn := range result.Turns(queue[0]) {
			action := turn.Action.String()
			aims := leadsToCritical(system, turn.Program, int(places[turn.Program]))
			if action == "critical" || (action == "skip" || action == "coin") && !aims {
				free[turn.Program] = true
			}
			if !seen[turn.To] {
				seen[turn.To] = true
				queue = append(queue, turn.To)
			}
		}
	}
	return slices.Contains(free, false)
}

func leadsToCritical(system *load.System, program, index int) bool {
	p := system.Programs()[program]
	seen := map[int]bool{}
	for queue := []int{index}; len(queue) > 0; queue = queue[1:] {
		i := queue[0]
		if seen[i] || i == p.Len() || p.At(i).String() == "!" {
			continue
		}
		seen[i] = true
		if p.At(i).String() == "critical" {
			return true
		}
		queue = append(queue, p.Next(i, true), p.Next(i, false))
	}
	return false
}

func TestTheStatusHasAClashOrStuckProgramsJustWhereCheckDoes(t *testing.T) {
	r := rand.New(rand.NewPCG(8, 9))
	counts := map[string]int{}
	for range 300 {
		s := debugging(t, Options{}, randomSystem(r))
		current := s.app.stage.Session
		system := current.Shared.Systems[0]
		result, err := system.Search(t.Context(), load.Options(system.Flags))
		if err != nil {
			t.Fatal(err)
		}

		for range 16 {
			schedule, replies, _ := current.Timeline.Choices(100)
			here := configurationAfter(result, schedule, replies)
			wants := map[string]bool{"clash": hasClash(result, here), "stuck": naivelyStuck(result, system, here)}
			for word, isSo := range wants {
				if strings.Contains(s.statusLine(), word) != isSo {
					t.Fatalf("%s is %t:\n%s\n%s", word, isSo, s.text(), s.app.stage.Doc.Content())
				}
				counts[fmt.Sprint(word, isSo)]++
			}
			s.takeRandomTurn(r)
		}
	}
	for _, c := range []string{"clashtrue", "clashfalse", "stucktrue", "stuckfalse"} {
		if counts[c] < 50 {
			t.Errorf("too few cases were tried: %v", counts)
		}
	}
}

func TestWhoWaitsForWhom(t *testing.T) {
	s := debugging(t, Options{}, "philosophers").shows("a  @1{}").press("right").shows("a  @1{held}  by plato")
	s.press("2 right").shows("1 plato · waits", "waits for b.held", "taken by kant").lacks("· stuck")
	s.press("3 right").shows("stuck: plato, kant and hume", "waits for a.held", "taken by plato", "123 ◀ now")
	s.press("left 2 right").shows("b  @2{held}  by kant", "c  @3{held}  by kant").lacks("3 hume · stuck")

	debugging(t, Options{}, "peterson").press("right right 2 right right").
		shows("2 right · waits", "waits for want1 or last", "set by left, right").lacks("1 left · waits")
}

func TestALoopThatGetsSomewhereDoesNotWait(t *testing.T) {
	for _, text := range []string{
		"program a: n = 5; +decr n {* *}\nprogram b: x = 1",
		"program a: x = 0; {* +x == 1 { alarm }; work *}\nprogram b: rest",
		"init: l = new\nprogram a: {* -l.+held {* *}; x = 1; l.-held *}\nprogram b: rest",
	} {
		s := debugging(t, Options{}, text)
		for range 8 {
			s.press("right").lacks("waits")
		}
	}
}

func TestWillBeStuckIsNotYetStuck(t *testing.T) {
	const barrier = "init: m = 3\nprogram a: decr m; -m == 0 {* *}; go\nprogram b: decr m; -m == 0 {* *}; go"
	s := debugging(t, Options{}, barrier).shows("will be stuck", "next: a: decr m").lacks("waits").lacks("· stuck")
	s.press("right").shows("stuck: a ", "1 a · stuck", "waits for m to change", "will be stuck")
	s.press("2 right").shows("stuck: a and b", "set by b").lacks("will be")
}

func TestProgramsThatAllWaitAreStuckWithNoSearch(t *testing.T) {
	const text = "init: x = 0; n = 0\nprogram a: +x == 0 {* *}; {* incr n *}\nprogram b: +coin { x = 1 }; +x == 0 {* *}"
	p := program(t, "// krdbg: --max-states 3\n"+text)
	newScreen(t, Options{}, p).shows("gave up").lacks("stuck").press("s f").shows("stuck: a and b")
}

func TestAForbiddenActionAndAWrongOutcome(t *testing.T) {
	s := debugging(t, Options{}, "// krdbg: --never boom --expect x=1\nx = 2; boom || x = 1")
	s.lacks("forbidden").press("right").shows("forbidden: program 1 is at boom")
	s.press("right right").shows("all have terminated").lacks("wrong outcome")
	s.press("r 2 right right right").shows("wrong outcome: x = 2, not 1").lacks("all have terminated")

	debugging(t, Options{}, "// krdbg: --never boom\n+a { boom }").lacks("forbidden").press("t").shows("forbidden")
}

func TestNothingIsGreenBesideAFinding(t *testing.T) {
	const green = "\x1b[32mnothing can get stuck"
	if s := debugging(t, Options{}, "peterson"); !strings.Contains(s.app.View(), green) {
		t.Errorf("all is well, and yet not green:\n%q", s.app.View())
	}
	s := debugging(t, Options{}, "broken-lock").shows("nothing can get stuck")
	if strings.Contains(s.app.View(), green) {
		t.Errorf("there is a clash, and yet green:\n%s", s.text())
	}
}

func TestStarvationHasACycleToStepRound(t *testing.T) {
	s := debugging(t, Options{}, "spin-lock").shows("left starves  ↺2122")
	if strings.Contains(s.statusLine(), "starves") {
		t.Errorf("no run has shown it yet:\n%s", s.text())
	}
	s.press("tab enter right right right right right").shows("left starves: turn 1 of a cycle of 4", "◀ now")
	s.press("left 1 right")
	if strings.Contains(s.statusLine(), "starves") {
		t.Errorf("the run has left the cycle:\n%s", s.text())
	}
}

func TestAQuestionThatHoldsUpAKeyStandsOut(t *testing.T) {
	s := debugging(t, Options{NoColor: true}, "chained-jumps").lacks("▶")
	s.press("pgdown").shows("▶ reply to a? t or f ◀", "press t for true").press("f").lacks("▶")
}

func TestADigitChoosesAProgramUnlessThereAreToggles(t *testing.T) {
	s := debugging(t, Options{}, "x = 1 || y = 2").press("2").shows("▶ program 2")
	s.press("3").shows("no program 3").press("right 2").shows("which has ended", "▶ program 1")
	debugging(t, Options{}, "+a { b } || c").press("1").shows("[true]").press("2").shows("▶ program 1", "no toggle 2")
}

func TestOutcomesHaveTheirValuesAndTheirSchedules(t *testing.T) {
	const race = `init: balance = 100
		program in: seen = balance; incr seen 50; balance = seen
		program out: other = balance; decr other 30; balance = other`
	s := debugging(t, Options{}, race)
	for _, outcome := range s.app.stage.Session.Shared.Check.Result.Outcomes {
		state := s.app.stage.Session.Shared.Check.Result.Replay(outcome.Path)
		for _, name := range []string{"balance", "seen", "other"} {
			s.shows(name + " = " + state.Describe(service.PlaceNamed(name)))
		}
		s.shows(outcome.Schedule.Format(2))
	}
}

func TestWhatAProgramWaitsFor(t *testing.T) {
	const start = "init: x = 0; y = 0; z = 0; lock = 0\nprogram b: lock = 1; y = 1\nprogram a: "
	for body, want := range map[string]string{
		"t = lock; -t == 0 {* t = lock *}":             "waits for lock to change",
		"-x == 1 {* skip *}":                           "waits for x to change",
		"-x == y {* *}":                                "waits for x or y to change",
		"+x == 0 {* +y == 5 { z = 0 } *}":              "waits for x to change",
		"{* -x == 1 {* *}; z = 1 *}":                   "waits for x to change",
		"L1; +x == 0; ##L1; !":                         "waits for x to change",
		"{* +x == 1 { z = 0 } *}":                      "",
		"+x == 0 {* z = 1; work; z = 0 *}":             "",
		"{* +x == 1 {* skip *}; z = 1; work; z = 0 *}": "",
	} {
		s := debugging(t, Options{}, start+body).size(120, 34).press("right right 2 right")
		if want == "" {
			s.lacks("waits")
		} else {
			s.shows(want).lacks("set by a")
		}
	}
}

// naivelyAhead reports whether a configuration leads to one that passes a test.
func naivelyAhead(result *search.Result, from int, isMet func(configuration int) bool) bool {
	seen := map[int]bool{from: true}
	for queue := []int{from}; len(queue) > 0; queue = queue[1:] {
		if isMet(queue[0]) {
			return true
		}
		for _, turn := range result.Turns(queue[0]) {
			if !seen[turn.To] {
				seen[turn.To] = true
				queue = append(queue, turn.To)
			}
		}
	}
	return false
}

func TestAFindingThatCanBeReachedIsMarked(t *testing.T) {
	debugging(t, Options{}, "crossed-locks").press("right").shows("stuck  12 ◀ ahead").
		press("right").shows("stuck  12  ", "1111122222 ◀ ahead").press("c").shows("1111122222 ◀ now")

	r := rand.New(rand.NewPCG(1, 9))
	clashIsMarked := regexp.MustCompile(`clash +(\d+|at once) ◀`)
	for range 150 {
		s := debugging(t, Options{}, randomSystem(r)).size(200, 80)
		result := s.app.stage.Session.Shared.Check.Result
		for range 8 {
			schedule, replies, _ := s.app.stage.Session.Timeline.Choices(100)
			here := configurationAfter(result, schedule, replies)
			isAhead := naivelyAhead(result, here, func(n int) bool { return hasClash(result, n) })
			if clashIsMarked.MatchString(s.text()) != isAhead {
				t.Fatalf("that a clash is ahead is %t:\n%s", isAhead, s.text())
			}
			s.takeRandomTurn(r)
		}
	}
}

func hasClash(result *search.Result, configuration int) bool {
	atCritical := 0
	for _, turn := range result.Turns(configuration) {
		if turn.Action.String() == "critical" {
			atCritical++
		}
	}
	return atCritical > 1
}

func TestTryingAWaitLeavesTheMachinesAlone(t *testing.T) {
	const text = "smnns:s.push(7); -smnns:s.topEq(1) {* smnns:s.push(2); smnns:s.pop *} || smnns:s.push(1)"
	s := debugging(t, Options{}, text)
	s.press("right").shows("waits for smnns:s", "smnns:s  [7]").press("2 right").shows("[7, 1]").lacks("waits")
}

func TestAnAlarmHidesNoBreakpointAndNoOtherProgram(t *testing.T) {
	debugging(t, Options{}, "#0 || a; b; c").shows("stuck: program 1 in D", "next: 2: a").
		press("down b c").shows("; breakpoint", "next: 2: b")
}

// getsNowhereAlone reports whether a program that has every turn neither ends, asks, nor comes to critical.
func getsNowhereAlone(result *search.Result, at, program int) bool {
	for range result.States {
		turns := result.Turns(at)
		i := slices.IndexFunc(turns, func(t search.Turn) bool { return t.Program == program })
		if i < 0 || turns[i].Asks || turns[i].Action.String() == "critical" {
			return false
		}
		at = turns[i].To
	}
	return true
}

func TestAProgramThatWaitsGetsNowhereAlone(t *testing.T) {
	r := rand.New(rand.NewPCG(4, 4))
	waits := 0
	for range 200 {
		s := debugging(t, Options{}, randomSystem(r))
		current := s.app.stage.Session
		for range 12 {
			schedule, replies, _ := current.Timeline.Choices(100)
			result := current.Shared.Check.Result
			here := configurationAfter(result, schedule, replies)
			for program := range current.Views {
				if _, isWaiting := current.Situation().Wait(program); !isWaiting {
					continue
				}
				waits++
				if !getsNowhereAlone(result, here, program) {
					t.Fatalf("program %d can go on:\n%s", program+1, s.text())
				}
			}
			s.takeRandomTurn(r)
		}
	}
	if waits < 500 {
		t.Errorf("only %d waits were tried", waits)
	}
}
