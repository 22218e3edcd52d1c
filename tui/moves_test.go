package tui

import (
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"krdbg/samples"
)

// typed presses each character of a text, blanks included.
func (s *screen) typed(text string) *screen {
	for _, r := range text {
		s.send(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune{r}})
	}
	return s
}

const longList = "n = 300;\n+decr n {*\n  c = new;\n  c.+next = list;\n  list = c\n*};\ndone"

func TestALongLoopIsAFewKeys(t *testing.T) {
	s := debugging(t, Options{}, longList).press("/").typed("n == 1").press("enter").shows("when n == 1")
	s.press("c").shows("condition", "n     1", "@298").press("< <").shows("n     3", "line 2")
	s.press(":").typed("n = 0").press("enter").shows("you: n=0", "n     0")
	s.press("left").shows("n     3")
	s.press("right").shows("n     0")
	s.press("]").shows("line 7", "@297")
	s.press("[").shows("line 2", "n     300")
	s.press("B").lacks("Stops")
	s.press("q").quits()
	if got := s.parting(); !strings.Contains(got, "of your own") || strings.Contains(got, "krdbg -e") {
		t.Errorf("on quitting: %q", got)
	}
}

func TestPromptsKeepWhatTheyRefuse(t *testing.T) {
	s := debugging(t, Options{}, longList).press("/").typed("lsit == null").press("enter")
	s.shows("Did you mean `list`?", "lsit == null")
	s.press("ctrl+u").typed("n = 3").press("enter").shows("==", "n = 3").press("esc").lacks("Stops")
	s.press("/ l tab . tab").typed(" != null").press("enter").shows("when list.next != null")
	s.press("c").shows("n     298")
	s.press(":").typed("list.next.next.next = c").press("enter").shows("this would fail").press("esc").lacks("you:")
	s.press(":").typed("beep").press("enter").shows("no service knows")
}

func TestConditionalBreakpoints(t *testing.T) {
	s := debugging(t, Options{}, longList).press("down down b /").typed("n < 10").press("enter c")
	s.shows("line 3", "n     9")
	s.press("C").shows("step 0")
	s.press("B down down b /").typed("7").press("enter c").shows("line 3", "n     293")
	s.press("c").shows("S: terminated")
	s.press("C").shows("n     293")
}

func TestLapsOfTheTape(t *testing.T) {
	s := debugging(t, Options{}, `a;b;c;d;\\#3`).lacks(">/<")
	s.press("right >").shows("j = 5")
	s.press(">").shows("j = 8")
	s.press("<").shows("j = 5")
	s.press("/").shows("services")
}

func TestEnterKeepsTheIndentation(t *testing.T) {
	s := debugging(t, Options{}, "+a {*\n  b\n*}").press("e end enter c ; down end ; enter d").paste(";\ne")
	if got := s.app.stage.Doc.Content(); got != "+a {*\n  c;\n  b;\n  d;\ne\n*}" {
		t.Errorf("the text is %q", got)
	}
}

func TestMendingUntilEquivalent(t *testing.T) {
	s := debugging(t, Options{}, "n = 2; +decr n {* a *} vs n = 3; +decr n {* a *}").press("u")
	s.shows("✗ no", "after a a, S vs a")
	s.press("tab e home right right right right delete 2").shows("behaviourally equivalent  ✓")
	s.press("esc c").shows("S")
}

// box returns the frame of the pane with a title, if it shows.
func (s *screen) box(title string) (frame string) {
	rows := strings.Split(s.text(), "\n")
	for y, row := range rows {
		before, rest, found := strings.Cut(row, "╭─ "+title)
		if !found {
			continue
		}
		top, _, _ := strings.Cut(rest, "╮")
		left := len([]rune(before))
		width := len([]rune("╭─ " + title + top))
		for _, row := range rows[y+1:] {
			cells := []rune(row)[left:]
			frame += string(cells[0]) + string(cells[width])
			if cells[0] == '╰' {
				return top + frame + string(cells[:width])
			}
		}
	}
	return frame
}

func TestPicturesFitOrMove(t *testing.T) {
	for _, sample := range samples.All() {
		s := debugging(t, Options{}, sample.Name).size(120, 34).press(strings.Repeat("x ", 30) + "c")
		if s.app.stage.Session.Timeline.IsSystem() {
			continue
		}
		s.press("r c")
		for _, title := range []string{"Thread", "Molecule"} {
			if box := s.box(title); strings.ContainsAny(box, "◀▶▲▼") {
				t.Errorf("%s of %s is cut: %s", title, sample.Name, box)
			}
		}
	}
	s := debugging(t, Options{}, "n = 20; +decr n {* c = new; c.+next = list; c.+value:int = n; list = c *}")
	s.press("c tab V z").shows("shift+arrows move it").lacks("z zooms")
	before := s.text()
	s.press("shift+down shift+right")
	if s.text() == before {
		t.Errorf("the picture did not move:\n%s", before)
	}
}
