package tui

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"krdbg/model/notation"
)

func TestPlayingTheScheduler(t *testing.T) {
	s := debugging(t, Options{}, "lost-update").shows("turn 0", "▶ 1 left", "22 configurations")
	if ahead := strings.Count(s.text(), "◀ ahead"); ahead != 2 {
		t.Errorf("%d outcomes are ahead at the start:\n%s", ahead, s.text())
	}
	s.press("right s right").shows("turn 2", "schedule 12", "▶ 2 right", "x = 1  221112 ◀ ahead").lacks("111222 ◀")
	s.press("left left").shows("turn 0", "▶ 1 left").press("right right").shows("schedule 12")
	s.press("left S right").shows("schedule 11", "2 of 2").press("c").shows("turn 6", "S: ")
	s.press("H").lacks("111222").press("H r").mouse(tea.MouseButtonLeft, "u = x").shows("▶ 2 right")
	s.press("tab down enter c").shows("schedule 111222", "x  2").press("q").quits()
	if got := s.parting(); !strings.Contains(got, "--sample lost-update --schedule 111222") {
		t.Errorf("the replay command is %q", got)
	}
}

func TestTwoOrdersCloseADiamond(t *testing.T) {
	s := debugging(t, Options{}, "x = 1 || y = 1").size(140, 40)
	s.press("right right").shows("3 configurations").press("x x x x").shows("Thread · complete, 4 configurations")
}

func TestFindingsShowWhereTheyHold(t *testing.T) {
	debugging(t, Options{}, "crossed-locks").press("right").lacks("· stuck").
		press("s right").shows("1 left · stuck", "2 right · stuck").
		press("left").lacks("· stuck")
	debugging(t, Options{}, "peterson-swapped").lacks("◀ now").
		press("tab enter g 7 enter").shows("turn 7", "◀ now").
		press("left").lacks("◀ now")
}

func TestThePictureOfASystemCanBePutAway(t *testing.T) {
	debugging(t, Options{}, "broken-lock").press("V").shows("[start ?]", "V back").press("V").shows("Trace")
}

func TestOutcomesFollowAnEdit(t *testing.T) {
	debugging(t, Options{}, "x = 1 || x = 2").shows("x = 2  12").press("e end backspace 7 esc").shows("x = 7  12")
}

// twoFiles saves the program x = 1 in the files one and two, and reads them for a system.
func twoFiles(t *testing.T) []Program {
	t.Helper()
	var programs []Program
	for _, name := range []string{"one", "two"} {
		p := Program{Path: filepath.Join(t.TempDir(), name)}
		text := notation.Text{Name: p.Path, Content: "x = 1"}
		err := os.WriteFile(p.Path, []byte(text.Content), 0o644)
		if err == nil {
			p.Source, err = notation.Parse(text, p.Options(true))
		}
		if err != nil {
			t.Fatal(err)
		}
		programs = append(programs, p)
	}
	return programs
}

func TestTheEditorKeepsItsFileWhenQuittingIsCancelled(t *testing.T) {
	programs := twoFiles(t)
	s := newScreen(t, Options{Parallel: true}, programs...).press("e end 5 esc s e end 7")
	s.press("ctrl+c y").shows("unsaved edits in two").press("esc 8 ctrl+s")
	s.holds(programs[0].Path, "x = 15").holds(programs[1].Path, "x = 178")
}

func TestEachProgramKeepsItsFile(t *testing.T) {
	programs := twoFiles(t)
	s := newScreen(t, Options{Parallel: true}, programs...).press("s e end 0 ctrl+s esc").shows("x = 10  12")
	for i, want := range []string{"x = 1", "x = 10"} {
		if got, _ := os.ReadFile(programs[i].Path); strings.TrimSpace(string(got)) != want {
			t.Errorf("file %d holds %q", i+1, got)
		}
	}
	s.shows("▶ 2 two")
	s.press("S e end 5 esc").shows("▶ 1 one", "x = 15  21")
	s.press("s e end 7 esc")
	s.press("q").shows("unsaved edits in one")
	s.press("y").shows("unsaved edits in two")
	s.press("y").quits().holds(programs[0].Path, "x = 15").holds(programs[1].Path, "x = 107")
	if got, _ := os.ReadFile(programs[0].Path); strings.TrimSpace(string(got)) != "x = 15" {
		t.Errorf("the first file holds %q", got)
	}
}
