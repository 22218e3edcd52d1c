package tui

import (
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"
)

const double = "// krdbg: --state smnnc:y=2\n- smnnc:y.isZero {*;\nsmnnc:y.pred;\nsmnnc:x.succ^2;\n*}"

func TestArrowsStepInTheSourceAndDotsOnTheTape(t *testing.T) {
	s := debugging(t, Options{}, double).shows("line 2", "y.isZero is false").lacks("Replies")
	s.press("right").shows("step 2 ", "line 3").press("right").shows("smnnc:y  1  was 2")
	s.press("left left").shows("step 0 ", "smnnc:y  2").lacks("was")
	s.press(".").shows("step 1 ", "line 2").press("right ,").shows("step 1 ").press("left").shows("step 0 ")
	s.press("c").shows("S: terminated", "smnnc:x  4")
}

func TestAReplyFinishesItsSourceInstruction(t *testing.T) {
	debugging(t, Options{}, "+a {\nb\n}{\nc\n}").press("f").shows("step 2 ", "line 3").
		press("left t").shows("step 1 ", "line 2")
}

func TestBreakpointsAndRunningToHereInTheSource(t *testing.T) {
	s := debugging(t, Options{}, double).press("down down b").shows("4>●smnnc:x.succ^2")
	s.press("c").shows("breakpoint", "step 3 ").press("c").shows("breakpoint", "step 4 ")
	s.press("B up enter").shows("line 3", "step 8 ")
	s.mouse(tea.MouseButtonLeft, "*}").press("c").shows("breakpoint", "line 5")
}

func TestAStartingValueIsChangedOnTheSpot(t *testing.T) {
	s := debugging(t, Options{}, double).press("c tab enter five enter")
	s.shows("cannot hold `five`", "Start smnnc:y at: five")
	s.press("ctrl+u 5 enter").shows("step 0 ").press("c").shows("smnnc:x  10")
	if got := s.parting(); !strings.Contains(got, "--notation pglecw --state smnnc:y=5\n") {
		t.Errorf("farewell: %s", got)
	}
}

func TestServicesGoOnAndOff(t *testing.T) {
	s := debugging(t, Options{}, "x = 1; +x == 1; !t").shows("press u").press("c").shows("reply to x==1?")
	s.press("u c").shows("S+: terminated", "x  1").press("u").shows("Services are off").lacks("State")
	debugging(t, Options{}, "smnnc.suc").press("u").shows("Did you mean `succ`?").press("u").shows("Services are off")
}

func TestAFailureAndALimitAreExplained(t *testing.T) {
	debugging(t, Options{}, "{* x = new; x.f = 1 *}").press("c").shows("`x.f=1` failed", "✗ x has no field f")
	debugging(t, Options{}, "x = 1; {* incr x x *}").press("c").shows("limit of 2^63-1", "at a limit")
	debugging(t, Options{}, "{* smbr.set(true) *}").press("c").shows("repeat for ever: smbr.set(true)")
}

func TestAnInstructionThatGoesOnInTheNextLineIsShownWhole(t *testing.T) {
	long := strings.Repeat("a", 30)
	debugging(t, Options{}, long+";+b\n    {;c;}").press("right").shows(long+";+b", "{;c;}")
}

func TestWhatIsDrawnStaysWhereItIs(t *testing.T) {
	s := debugging(t, Options{}, "thread-q").press("tab V z")
	for before := ""; !strings.Contains(before, "complete"); s.press("x") {
		now := s.text()
		for y, row := range strings.Split(before, "\n") {
			for _, state := range []string{"[a]", "<b>", "[c]", "<d>", "(S)"} {
				if x := column(row, state); x >= 0 && column(strings.Split(now, "\n")[y], state) != x {
					t.Fatalf("%s has moved:\n%s\n%s", state, before, now)
				}
			}
		}
		before = now
	}
	s.shows("(S)")
}

func column(row, text string) int {
	before, _, ok := strings.Cut(row, text)
	if !ok {
		return -1
	}
	return len([]rune(before))
}

func TestALargeThreadShowsThePresentState(t *testing.T) {
	debugging(t, Options{}, "a^500;b;c^500;!").press("V g 500 enter").shows("[b]").press("left").shows("[b]")
}

func TestComparingWithTogglesAndBreakpoints(t *testing.T) {
	s := debugging(t, Options{}, `+a;b;c;\\#3 vs +a;#2;#2;b;c;\\#5`).press("1 c").shows("do the same for ever")
	s.press("r tab down down down down b c").shows("breakpoint", "both do c")
	s.press("B 1 c").shows("for ever").press("1 1 c").shows("reply to a?")
}
