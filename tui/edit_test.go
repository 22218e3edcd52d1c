package tui

import (
	"os"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"
)

func (s *screen) must(err error) *screen {
	s.Helper()
	if err != nil {
		s.Fatal(err)
	}
	return s
}

func (s *screen) write(path, content string) *screen {
	s.Helper()
	return s.must(os.WriteFile(path, []byte(content), 0o644))
}

func (s *screen) holds(path, want string) *screen {
	s.Helper()
	if got, err := os.ReadFile(path); err != nil || string(got) != want {
		s.Fatalf("%s holds %q, want %q: %v", path, got, want, err)
	}
	return s
}

// opening opens p.kr, in a folder of its own, by way of the picker.
func opening(t *testing.T, stored string) *screen {
	t.Helper()
	t.Chdir(t.TempDir())
	t.Setenv("TMPDIR", t.TempDir())
	return debugging(t, Options{}, "").write("p.kr", stored).press("up enter p.kr enter")
}

func TestPanesFollowEachKeystroke(t *testing.T) {
	s := opening(t, "+a;b").press("1 e ;!").shows("Tape · +a;b;!", "P2 = S")
	s.press(";+").shows("Tape · +a;b;!", "last good", "1:8: a test needs an action").press("c esc").shows("Tape · +a;b;!;+c", "[true]")
}

func TestEditingACommentKeepsTheRun(t *testing.T) {
	opening(t, "a;b;c").press("right e //x esc").shows("step 1 ")
}

func TestSavingKeepsWhatWasNotEdited(t *testing.T) {
	for stored, want := range map[string]string{
		"// café\t1\r\na\r\n\r\n":   "// café\t1\r\na;b\r\n\r\n",
		"\ufeffa":                   "\ufeffa;b",
		"// caf\xe9\ra\r":           "// caf\xe9\ra;b\r",
		"\xff\xfea\x00\r\x00\n\x00": "\xff\xfea\x00;\x00b\x00\r\x00\n\x00",
		strings.Repeat("a\n", 1990): strings.Repeat("a\n", 1989) + "a;b\n",
	} {
		opening(t, stored).press("e ;b").shows("p.kr*").press("ctrl+s").holds("p.kr", want).lacks("p.kr*")
	}
}

func TestDeletingALinesLastCharacterLeavesTheNextLine(t *testing.T) {
	opening(t, "ab\nc").press("e up end left delete ctrl+s").holds("p.kr", "a\nc")
}

func TestQuittingAndOpeningAskFirst(t *testing.T) {
	for _, leave := range []string{"ctrl+c", "esc q", "esc ? q", "esc o q", "esc o enter", "esc o up up enter", "esc o up enter p.kr enter"} {
		s := opening(t, "a").press("e ;b "+leave).shows("unsaved edits").press("q x esc").holds("p.kr", "a")
		if s.hasQuit || s.app.stage.Doc.Content() != "a;b" {
			t.Errorf("%s lost the edits", leave)
		}
	}
	opening(t, "a").press("e ;b esc q y").quits().holds("p.kr", "a;b")
	opening(t, "a").press("e ;b esc o up enter p.kr enter y").shows("Tape · a;b")
	if got := opening(t, "a").press("e ;b esc q n").quits().holds("p.kr", "a").app.desk.Farewell(); got != "" {
		t.Errorf("after discarding: %s", got)
	}
}

func TestAForcedExitKeepsACopy(t *testing.T) {
	s := opening(t, "a").press("e ;b ctrl+c ctrl+c").quits()
	s.holds(strings.TrimSpace(strings.TrimPrefix(s.app.desk.Farewell(), "Your unsaved edits are in ")), "a;b")
}

func TestANewProgramAsksForAName(t *testing.T) {
	s := opening(t, "a").press("o up up enter + esc esc").shows("1✗ +").press("end x ctrl+s p.kr enter").shows("exists")
	s.press("n new.kr enter").holds("p.kr", "a").holds("new.kr", "+x").press(";y ctrl+s").holds("new.kr", "+x;y")
}

func TestAFailedSaveSaysWhyAndKeepsTheText(t *testing.T) {
	s := opening(t, "a").must(os.Chmod("p.kr", 0o444)).press("e ;b esc q y").shows("read-only", "Save as").holds("p.kr", "a")
	s.press("no/such.kr enter").shows("Could not save").press("esc").shows("p.kr*", "Tape · a;b")
	if s.hasQuit {
		t.Error("it quit")
	}
	opening(t, "\xe9").press("e ;ω ctrl+s").shows("Windows-1252").holds("p.kr", "\xe9").press("u.kr enter").holds("u.kr", "é;ω")
}

func TestAChangeOnDiskReloads(t *testing.T) {
	s := opening(t, "+a").press("1").write("p.kr", "+a;b").comesToShow("Tape · +a;b").shows("[true]")
	s.press("e").write("new", "+a;c").must(os.Rename("new", "p.kr")).comesToShow("1  +a;c")
	s.press("esc").write("p.kr", "+a +").comesToShow("Error at 1:4").shows("Tape · +a;c")
	s.must(os.Remove("p.kr")).comesToShow("cannot be read again").press("ctrl+s").holds("p.kr", "+a +")
}

func TestAChangeOnDiskAndUnsavedEditsBothSurvive(t *testing.T) {
	s := opening(t, "a").press("e ;mine").write("p.kr", "theirs").comesToShow("not reloaded").shows("1  a;mine")
	s.press("ctrl+s").shows("Overwrite").press("esc").holds("p.kr", "theirs").press("ctrl+s y").holds("p.kr", "a;mine")
}

func TestTextIsNeverCut(t *testing.T) {
	for _, stored := range []string{strings.Repeat("a\n", 20_000), strings.Repeat("a;", 20_000), "a // \ufffd"} {
		opening(t, stored).press("e").shows("E use your own editor").press("esc ctrl+s").holds("p.kr", stored)
	}
	s := opening(t, "a").press("e").paste(strings.Repeat("\nb", 20_000)).shows("too much text").lacks("p.kr*")
	s.paste("\r\n\tb\rc").press("ctrl+s").holds("p.kr", "a\n\tb\nc")
}

func TestAFileWithAnErrorOpensInTheEditor(t *testing.T) {
	opening(t, "a +b\nc").shows("1:3: a `;` is missing").press("; esc").shows("Tape · a;+b;c")
}

func TestAPasteIsNoKeys(t *testing.T) {
	opening(t, "+a;b").paste("t").paste("q").shows("step 0 ")
}

func TestEscapeCodesInAFileOrItsNameStayText(t *testing.T) {
	s := opening(t, "a")
	if os.WriteFile("x\x1b[2J.kr", []byte("// \x1b[2J\na"), 0o644) != nil {
		t.Skip("this file system allows no such name")
	}
	for _, keys := range []string{"o up enter x", "enter"} {
		if view := s.press(keys).app.View(); strings.Contains(view, "\x1b[2J") || !strings.Contains(view, "\ufffd[2J") {
			t.Errorf("got %q", view)
		}
	}
}

func TestQuickEscapeAndKeyAreTwoKeys(t *testing.T) {
	opening(t, "+a;b").press("e").send(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune("t"), Alt: true}).shows("step 1 ")
}
