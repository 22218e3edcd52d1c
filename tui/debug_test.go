package tui

import (
	"runtime"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"krdbg/model/step"
)

func TestGoingBackRestoresTheTape(t *testing.T) {
	s := debugging(t, Options{}, "chained-jumps").press("ff")
	top := func() string { return strings.Join(strings.Split(s.text(), "\n")[1:7], "\n") }
	before := top()
	s.press("t pgdown f pgup pgup").shows("step 2 ", "j = 5", "next: c is true", "2 of 4")
	if top() != before {
		t.Errorf("the tape was\n%s\nand is\n%s", before, top())
	}
	s.press("right right").shows("step 4 ", "j = 9").press("hh f").shows("3 of 3", "j = 6")
}

func TestAReplyRunsOnToTheNextTest(t *testing.T) {
	debugging(t, Options{}, "a;#1;+b;!").press("t").shows("step 3 ", "S: terminated")
	debugging(t, Options{}, `a;b;\\#1`).press("t").shows("repeat for ever: b")
}

func TestTheThreadIsKeptUntilForgotten(t *testing.T) {
	debugging(t, Options{}, "+a;!").press("t r").shows("2 of 3 states").
		press("f").shows("complete, 3 states").
		press("R").shows("1 of 3 states")
}

func TestLongWorkCanBeStopped(t *testing.T) {
	s := debugging(t, Options{}, "forever").press("111 c").shows("running")
	s.await("more steps", func() bool { return s.app.stage.Session.Executor().Now().Step > 600_000 })
	s.press("esc").lacks("running").press("g 5 enter").shows("step 5 ").press("c q").quits()
}

func TestGoingToAStep(t *testing.T) {
	s := debugging(t, Options{}, "forever-basic").press("g 1000000 enter").comesToShow("step 1000000  j = 1000001")
	s.press("g x enter").shows(`not "x"`)
	debugging(t, Options{}, "retry").press("g 9 enter").shows("stops at step 1")
}

func TestPlayingWaitsAtATestThatAsks(t *testing.T) {
	s := debugging(t, Options{}, "a;+b;c;d;!").press("+++ p").comesToShow("reply to b?").shows("pause")
	s.press("t").comesToShow("S: terminated").lacks("pause")
}

func TestPreloadedRepliesAndTheFarewell(t *testing.T) {
	s := debugging(t, Options{Replies: step.Script{false, false}}, "chained-jumps")
	s.shows("0 of 2", "1 of 4 states")
	s.press("c t")
	if got := s.app.desk.Farewell(); !strings.HasSuffix(got, "krdbg --sample chained-jumps --replies FFT\n") {
		t.Errorf("farewell: %s", got)
	}
	quoted := `'+a'\'';!'`
	if runtime.GOOS == "windows" {
		quoted = `"+a';!"`
	}
	s = debugging(t, Options{}, "+a';!").press("f")
	if got := s.app.desk.Farewell(); !strings.HasSuffix(got, "krdbg -e "+quoted+" --replies F\n") {
		t.Errorf("farewell: %s", got)
	}
	s = debugging(t, Options{}, "forever").press("1 g 999 enter")
	if got := s.app.desk.Farewell(); got != "" {
		t.Errorf("farewell after a long run: %s", got)
	}
}

func TestDebuggingAFormAndComingBack(t *testing.T) {
	s := debugging(t, Options{}, "chained-jumps").press("f tab tab up enter")
	s.shows("second form", `Tape · +a;#0;+b;#0;-c;#0;\\#4`, "step 0 ")
	s.press("t").shows("deadlock at #0").press("esc").shows("chained-jumps", "step 1 ")
	s.press("H").lacks("#0;+b").press("enter").shows("step 1 ").press("H").shows("#0;+b")
}

func TestTheMouse(t *testing.T) {
	click := tea.MouseButtonLeft
	s := debugging(t, Options{}, `+a;b;c;\\#3`).mouse(click, "true ").shows("[true]", "▸ Replies")
	s.mouse(click, "3  ┃").shows("▸ Tape", "●3").press("c").shows("breakpoint", "step 2 ")
	s.mouse(click, "━━━").shows("step 0 ", "▸ Trace")
	s.mouse(click, "1 a").shows("●1 a")
	s = debugging(t, Options{}, "a^40;!").press("vv").lacks("P9 =")
	s.mouse(tea.MouseButtonWheelDown, "P1 =").shows("P9 =")
}

func TestComparing(t *testing.T) {
	s := debugging(t, Options{}, "x;a;! vs x;+a;!").shows("after x a:f, S vs D")
	s.press("+++ w").comesToShow("they part: A is S, B is D")
	s.press("left t").shows("both end in S").press("d").shows("not structurally congruent")
	debugging(t, Options{}, "forever vs forever-twice").press("w").shows("no witness")
}

func TestThePicker(t *testing.T) {
	s := debugging(t, Options{}, "").press("forever enter").shows(`Tape · +a;\\#1`, "The smallest loop")
	s.press("t o").shows("▸ forever ").press("zzz").shows("nothing matches").press("enter esc esc").shows("step 1 ")
}
