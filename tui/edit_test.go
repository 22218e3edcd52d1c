package tui

import (
	"os"
	"runtime"
	"strings"
	"testing"

	"krdbg/tui/internal/mode"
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
	s := opening(t, "+a;b").press("1 e end ;!").shows("Tape · +a;b;!", "P2 = S")
	s.press(";+").shows("Tape · +a;b;!", "last good", "1:8: a test needs an action")
	s.press("c esc").shows("Tape · +a;b;!;+c", "[true]")
}

func TestEditingACommentKeepsTheRun(t *testing.T) {
	opening(t, "a;b;c").press("right e end //x esc").shows("step 1 ")
}

func TestSavingKeepsWhatWasNotEdited(t *testing.T) {
	for stored, want := range map[string]string{
		"// café\t1\r\na\r\n\r\n":   "// café\t1\r\na;b\r\n\r\n",
		"\ufeffa":                   "\ufeffa;b",
		"// caf\xe9\ra\r":           "// caf\xe9\ra;b\r",
		"\xff\xfea\x00\r\x00\n\x00": "\xff\xfea\x00;\x00b\x00\r\x00\n\x00",
		strings.Repeat("a\n", 1990): strings.Repeat("a\n", 1989) + "a;b\n",
	} {
		opening(t, stored).press("e ctrl+end ctrl+left end ;b").shows("p.kr*").
			press("ctrl+s").holds("p.kr", want).lacks("p.kr*")
	}
}

func TestDeletingALinesLastCharacterLeavesTheNextLine(t *testing.T) {
	opening(t, "ab\nc").press("e end left delete ctrl+s").holds("p.kr", "a\nc")
}

func TestQuittingAndOpeningAskFirst(t *testing.T) {
	waysToLeave := []string{
		"ctrl+c", "esc q", "esc ? q", "esc o q", "esc o enter", "esc o up up enter", "esc o up enter p.kr enter",
	}
	for _, leave := range waysToLeave {
		s := opening(t, "a").press("e end ;b "+leave).shows("unsaved edits").press("q x esc").holds("p.kr", "a")
		if s.hasQuit || s.app.stage.Doc.Content() != "a;b" {
			t.Errorf("%s lost the edits", leave)
		}
	}
	opening(t, "a").press("e end ;b esc q y").quits().holds("p.kr", "a;b")
	opening(t, "a").press("e end ;b esc o up enter p.kr enter y").shows("Tape · a;b")
	s := opening(t, "a").press("e end ;b esc q n").quits().holds("p.kr", "a")
	if got := s.parting(); got != "" {
		t.Errorf("after discarding: %s", got)
	}
}

func TestAForcedExitKeepsACopy(t *testing.T) {
	s := opening(t, "a").press("e end ;b ctrl+c ctrl+c").quits()
	s.holds(strings.TrimSpace(strings.TrimPrefix(s.parting(), "Your unsaved edits are in ")), "a;b")
}

func TestANewProgramAsksForAName(t *testing.T) {
	s := opening(t, "a").press("o up up enter + esc esc").shows("1✗ +").press("end x ctrl+s p.kr enter").shows("exists")
	s.press("n new.kr enter").holds("p.kr", "a").holds("new.kr", "+x").press(";y ctrl+s").holds("new.kr", "+x;y")
}

func TestAFailedSaveSaysWhyAndKeepsTheText(t *testing.T) {
	s := opening(t, "a").must(os.Chmod("p.kr", 0o444)).press("e end ;b esc q y").shows("read-only", "Save as")
	s.holds("p.kr", "a")
	s.press("no/such.kr enter").shows("Could not save").press("esc").shows("p.kr*", "Tape · a;b")
	if s.hasQuit {
		t.Error("it quit")
	}
	opening(t, "\xe9").press("e end ;ω ctrl+s").shows("Windows-1252").holds("p.kr", "\xe9").
		press("u.kr enter").holds("u.kr", "é;ω")
}

func TestAChangeOnDiskReloads(t *testing.T) {
	s := opening(t, "+a").press("1").write("p.kr", "+a;b").comesToShow("Tape · +a;b").shows("[true]")
	s.press("e").write("new", "+a;c").must(os.Rename("new", "p.kr")).comesToShow("1  +a;c")
	s.press("esc").write("p.kr", "+a +").comesToShow("Error at 1:4").shows("Tape · +a;c")
	s.must(os.Remove("p.kr")).comesToShow("cannot be read again").press("ctrl+s").holds("p.kr", "+a +")
}

func TestAChangeOnDiskAndUnsavedEditsBothSurvive(t *testing.T) {
	s := opening(t, "a").press("e end ;mine").write("p.kr", "theirs").comesToShow("not reloaded").shows("1  a;mine")
	s.press("ctrl+s").shows("Overwrite").press("esc").holds("p.kr", "theirs").press("ctrl+s y").holds("p.kr", "a;mine")
}

// firstJob follows a request as far as its first background job, and returns that unstarted, or nil.
func firstJob(r mode.Request) mode.Background {
	switch r := r.(type) {
	case mode.Background:
		return r
	case mode.Then:
		if r != nil {
			return firstJob(r())
		}
	case mode.All:
		for _, part := range r {
			if job := firstJob(part); job != nil {
				return job
			}
		}
	}
	return nil
}

func TestASlowReloadDoesNotUndoALaterSave(t *testing.T) {
	s := opening(t, "a").write("p.kr", "changed")
	var reload mode.Background
	for reload == nil {
		request, _ := (<-s.msgs).(mode.Then)
		reload = firstJob(request)
	}
	takeWhatWasRead := reload()

	s.press("e end ;b ctrl+s y").holds("p.kr", "a;b")
	s.send(takeWhatWasRead).shows("Tape · a;b")
}

func TestTextIsNeverCut(t *testing.T) {
	huge := strings.Repeat("a\n", 600_000)
	opening(t, huge).press("e").shows("E use your own editor").press("esc ctrl+s").holds("p.kr", huge)
	for _, stored := range []string{strings.Repeat("a\n", 20_000), strings.Repeat("a;", 20_000), "a // \ufffd"} {
		opening(t, stored).press("e b; ctrl+s").holds("p.kr", "b;"+stored)
	}
	opening(t, "a").press("e end").paste("\r\n\tb\rc\x1b").shows("Control characters").
		press("ctrl+s").holds("p.kr", "a\n\tb\nc")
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
		view := s.press(keys).app.View()
		if strings.Contains(view, "\x1b[2J") || !strings.Contains(view, "\ufffd[2J") {
			t.Errorf("got %q", view)
		}
	}

	s = opening(t, "a").write("x\x1b[2J.kr", "+a").press("o up enter x enter t").shows("step 1 ")
	if parting := s.parting(); strings.Contains(parting, "\x1b") {
		t.Errorf("it parts with %q", parting)
	}
}

func TestAltIsEscapeUnlessItMayBeTyping(t *testing.T) {
	s := opening(t, "+a;b").press("? alt+t").shows("step 1 ")
	s.press("left alt+f").shows("step 1 ", "a:f")
	s.press("e alt+t alt+q alt+up").shows("editing").lacks("p.kr*").press("alt+enter").lacks("editing")
}

func TestEditingKeys(t *testing.T) {
	for keys, want := range map[string]string{
		"end ctrl+w":                       "a;\tb;\t\né f",
		"alt+f alt+delete":                 "a;\tc\né f",
		"ctrl+left alt+left alt+b x":       "xa;\tb;\tc\né f",
		"ctrl+end alt+b alt+d ctrl+right":  "a;\tb;\tc\né ",
		"down right ctrl+u ctrl+u ctrl+k":  "a;\tb;\tc",
		"end down up x":                    "a;\tb;\tcx\né f",
		"right ctrl+t ctrl+end ctrl+t":     ";a\tb;\tc\néf ",
		"one ; two alt+u":                  "one;a;\tb;\tc\né f",
		"one ; ctrl+_ ctrl+_ alt+e ctrl+y": "one;a;\tb;\tc\né f",
	} {
		opening(t, "a;\tb;\tc\né f").press("e "+keys+" ctrl+s").holds("p.kr", want)
	}
	debugging(t, Options{}, "a").press("g 1 left alt+d ctrl+left enter").shows(`not ""`)
}

func TestTheEditorOpensAtTheChosenInstruction(t *testing.T) {
	opening(t, "a;b;c;!").press("right down e x ctrl+s").holds("p.kr", "a;b;xc;!")
}

func TestAReloadSaysIfTheRunStartsAgain(t *testing.T) {
	s := opening(t, "a;b;!").press("right")
	s.write("p.kr", "a;b;! // why").comesToShow("Reloaded").shows("step 1 ").lacks("starts again").press("esc")
	s.write("p.kr", "a;c;!").comesToShow("Reloaded").shows("step 0 ", "The run starts again.")
}

func TestBreakpointsStayWithTheirText(t *testing.T) {
	onD := func(stored string, steps int) *screen {
		return opening(t, stored).press(strings.Repeat("down ", steps) + "b esc")
	}
	onD("a;#2;b;c;d;!", 4).press("e right right right delete 1 esc c").shows("breakpoint  · next: do d")
	onD("a;b;c;d;e;!", 3).write("p.kr", "x;a;b;c;d;e;f;!").comesToShow("Reloaded").
		press("c").shows("breakpoint  · next: do d")
	onD("d;d;d;!", 1).press("e d; esc c").shows("breakpoint", "step 2 ")
	onD("a;d^3;!", 2).write("p.kr", "b\na\nd^3\n!").comesToShow("Reloaded").press("c").shows("breakpoint", "step 3 ")
	onD("a;d;!", 1).press("e ctrl+k b alt+u alt+u b; esc c").shows("breakpoint  · next: do d")
	onD("a;d;e;!", 1).press("down e delete delete esc").shows("breakpoint on `d` is gone").
		press("c").shows("terminated")
	// By way of a text that is no program, and one that is another.
	s := onD("a;d;!", 1).write("p.kr", "a;;").comesToShow("Error").write("p.kr", "a").comesToShow("is gone")
	s.write("p.kr", "a;b;d;!").comesToShow("Tape · a;b;d").press("c").shows("breakpoint  · next: do d")
}

func TestTheRunSurvivesAnEditThatIsTakenBack(t *testing.T) {
	opening(t, "a;b;c;!").press("right right e x").shows("step 0 ").press("backspace esc").shows("step 2 ")
	opening(t, "n = 1; {* incr n *}").press("g 9 enter e x backspace esc").shows("step 9 ")
}

func TestAPasteIsOfferedAsAProgram(t *testing.T) {
	for _, what := range []string{"", "retry"} {
		debugging(t, Options{}, what).paste("+x;y;!\n").shows("Open the pasted text").
			press("y").shows("Tape · +x;y;!", "untitled*")
	}
	debugging(t, Options{}, "").paste("turnstile").press("enter").shows("reply to coin?")
}

func TestAKeyThatDoesNothingSaysSo(t *testing.T) {
	s := debugging(t, Options{}, "+a;+b;+c").press("T F").shows("step 2 ")
	s.press("G").shows("caps lock").press("е").shows("layout").press("Q").quits()
}

func TestWhatIsSavedIsTheFileThatWasRead(t *testing.T) {
	s := opening(t, "outer").must(os.MkdirAll("real/sub", 0o755)).write("real/p.kr", "inner")
	if runtime.GOOS == "windows" || os.Symlink("real/sub", "link") != nil {
		t.Skip("here .. does not follow a symbolic link")
	}
	s.press("o up enter link/../p.kr enter e end ;b ctrl+s").holds("real/p.kr", "inner;b").holds("p.kr", "outer")
}

func TestWatchingOutlivesTheFolderAndTheLink(t *testing.T) {
	s := opening(t, "a").must(os.Mkdir("d", 0o755)).write("d/q.kr", "one")
	if os.Symlink("d/q.kr", "link.kr") != nil {
		t.Skip("this file system has no symbolic links")
	}
	s.press("o up enter link.kr enter").must(os.RemoveAll("d")).comesToShow("cannot be read again")
	s.must(os.Mkdir("d", 0o755)).write("d/q.kr", "two").comesToShow("Tape · two")
	s.must(os.Remove("link.kr")).must(os.Symlink("p.kr", "link.kr")).comesToShow("Tape · a")
	s.write("p.kr", "b").comesToShow("Tape · b")
}
