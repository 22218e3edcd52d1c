package tui

import (
	"os"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"krdbg/internal/worksheet"
	"krdbg/model"
	"krdbg/model/grade"
	"krdbg/model/notation"
	"krdbg/samples"
	"krdbg/tui/internal/mode/byhand"
)

// deriving opens the screen that Derive does, in a folder of its own. It starts from a sample, a program or a
// derivation, and the goal is what --to takes.
func deriving(t testing.TB, from, to string) *screen {
	t.Helper()
	t.Chdir(t.TempDir())
	t.Setenv("TMPDIR", t.TempDir())
	s := blankScreen(t, Options{})
	goal, err := grade.NewQuestion(notation.Flags{To: to}, notation.Kr, nil)
	s.must(err)
	if sample, isSample := samples.Find(from); isSample {
		from = sample.Content
	}
	lines, err := notation.ParseDerivation(notation.Text{Content: from}, notation.Kr)
	s.must(err)
	w, err := worksheet.New(lines, goal, notation.Kr)
	s.must(err)
	s.exec(s.app.do(byhand.ShowAlone(&s.app.stage, w)))
	return s.size(80, 24)
}

// verifies holds a text to verify, which must accept it as a derivation of a goal.
func (s *screen) verifies(text, to string) {
	s.Helper()
	lines, err := notation.ParseDerivation(notation.Text{Content: text}, notation.Kr)
	s.must(err)
	q, err := grade.NewQuestion(notation.Flags{To: to}, notation.Kr, nil)
	s.must(err)
	if v, err := q.Verify(lines); err != nil || !v.OK {
		s.Fatalf("verify refuses this (%v %s):\n%s", err, v.Miss, text)
	}
}

func TestThePapersExamplesAreDerivedByKeys(t *testing.T) {
	for _, c := range []struct{ from, to, keys string }{
		{`a;b;\\#2`, `a;b;a;b;\\#2`, "1 enter 3 down enter 1 enter"}, // Proposition 1, as the paper proves it
		{`+a;-b;#4;-b;#4;\\#4`, `+a;-b;#4;\\#2`, "1 enter"},
		{`-a;+c;#4;+c;\\#2;+b`, `-a;+c;#4;\\#2`, "2 enter 3 enter"},
		{`+a;#0;+b;#4;-c;#0;\\#4`, `+a;#0;+b;#4;-c;\\#4`, "3 enter"},
		{`+a;#2;+b;#2;c;d;e`, `+a;#4;+b;#2;c;d;e`, "5 enter"},
		{`#1;\\#1`, `#0;\\#1`, "6 enter"},
		{
			`+a;#2;+b;#2;-c;#4;\\#4`, `+a;#0;+b;#0;-c;\\#4`,
			"3 down down enter 6 enter 3 enter 4 enter enter 3 enter",
		},
	} {
		s := deriving(t, c.from, c.to).lacks("derived").press(c.keys).shows("derived", "0 hints")
		s.press("ctrl+s d.txt enter").shows("Saved")
		saved, err := os.ReadFile("d.txt")
		s.must(err).verifies(string(saved), c.to)
		if parting := s.press("q").quits().parting(); parting != "" {
			t.Errorf("all is saved, and it prints %q", parting)
		}
	}
}

func TestARuleListsItsPlacesEitherWayRound(t *testing.T) {
	s := deriving(t, `+a;#2;+b;#2;c;#0`, "").lacks("+a;#0;+b;#0;c;#0").press("4 enter")
	s.shows("1 step", "your move", "▸ at 2  +a;#0;+b;#0;c;#0  k = 1", "at 4  +a;#2;+b;#2;c;#0  k = 1, right to left")
	s.lacks("leads back").press("down").shows("leads back to the line before")
	s.press("up enter enter").shows("derived", "2 steps, 0 hints; krdbg takes 2")
	s.press("left left").shows("0 steps", "undone").press("left").shows("no step to undo")
	s.press("right right").shows("derived")
}

func TestClickingOnARuleAndAPlace(t *testing.T) {
	s := deriving(t, `#3;\\#1`, "").mouse(tea.MouseButtonLeft, "a jump that starts the period")
	s.mouse(tea.MouseButtonLeft, `#2;\\#1`).shows("1 step", `= #2;\\#1  by (6)`)
	s.mouse(tea.MouseButtonLeft, "u unfold").shows("Unfolding")
}

func TestARefusedLineStaysInThePrompt(t *testing.T) {
	s := deriving(t, `+a;#2;+b;#2;c;#0`, "")
	s.press("= +a;#0;+b;#0;c;#0 enter").shows("a leap", "Next line: +a;#0;+b;#0;c;#0", "0 steps")
	s.press("ctrl+u +a;#3;+b;#2;c;#0 enter").shows("wrong", "after a:true", "Next line: +a;#3;+b;#2;c;#0")
	s.press("ctrl+u tab left left left left left backspace 0 enter").shows("= +a;#2;+b;#0;c;#0  by (4)")
	s.paste("= +a;#0;+b;#0;c;#0  by (4)\n").press("enter").shows("derived")
}

func TestHintsComeInThreeStages(t *testing.T) {
	s := deriving(t, `a;\\#1`, `a;a;a;\\#3`).press("x").shows("go on by (1)").lacks("m = 3")
	s.press("x").shows("hint: m = 3", "0 steps, 2 hints") // a place that the list does not offer by itself
	s.press("x").shows("derived", "by (1), hint", "1 step, 3 hints; krdbg takes 1")
}

func TestStepsThatAreReadInAreNotCalledUnaided(t *testing.T) {
	s := deriving(t, "+a;#2;+b;#2;c;#0\n= +a;#2;+b;#0;c;#0", "").shows("1 step").lacks("second-min*")
	s.press("4 enter").shows("derived", "0 hints since opening", "It took 2 steps, 1 read in.")
}

func TestUnsavedStepsArePrintedOnQuitting(t *testing.T) {
	s := deriving(t, "chained-jumps", "").press("5 enter u enter left ctrl+s no/such.txt enter").shows("Could not save")
	parting := s.press("esc").shows("second-min*").press("esc").quits().parting()
	s.verifies(parting, `+a;#4;+b;#2;-c;#4;\\#4`)
	if !strings.Contains(parting, "// undone: = +a;#4;+b;#2;-c;#4;+b") {
		t.Errorf("the step that was undone is lost:\n%s", parting)
	}

	s = deriving(t, "chained-jumps", "").press("5 enter u enter ctrl+s d.txt enter left ctrl+s").lacks("second-min*")
	if parting := s.press("q").quits().parting(); !strings.Contains(parting, "// undone: ") {
		t.Errorf("saving has lost the step that was undone:\n%s", parting)
	}
	if parting := deriving(t, "chained-jumps", "").press("5 q").quits().parting(); parting != "" {
		t.Errorf("there is no step, and it prints %q", parting)
	}
}

func TestADerivationOutlastsLeavingItAndItsProgram(t *testing.T) {
	s := debugging(t, Options{}, "chained-jumps").press("D 5 enter esc").shows("Tape").press("D").shows("1 step")
	s.press("esc tab tab up D").shows("Derive "+model.Second.String(), "0 steps").press("esc o down enter")
	s.verifies(s.press("q").quits().parting(), `+a;#4;+b;#2;-c;#4;\\#4`)
}

func TestDerivingFromTheDebuggerSaysWhyItCannot(t *testing.T) {
	debugging(t, Options{}, "a;!").press("D").shows("nothing to derive")
	debugging(t, Options{}, "a || b").press("D").shows("This is a system")
	debugging(t, Options{}, "#1^500").press("D").shows("too many to derive by hand")
	debugging(t, Options{}, "a;! vs +a;!").press("D").shows("cannot derive", "a:false")
	debugging(t, hidden(), "a;! vs +a;!").press("D").lacks("a:false")
	debugging(t, Options{}, `a;\\#1 vs a;a;\\#1`).press("s D").shows(`? a;\\#1`).press("u enter").shows("derived")
}

func TestSavingADerivationLeavesTheProgramsFile(t *testing.T) {
	s := opening(t, `#1;\\#1`).press("D 6 enter ctrl+s p.kr enter").shows("exists").press("n d.txt enter")
	s.holds("p.kr", `#1;\\#1`).holds("d.txt", "  #1;\\\\#1\n= #0;\\\\#1   by (6)\n")
}
