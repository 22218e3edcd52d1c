//go:build unix

package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/creack/pty"
)

const (
	esc       = "\x1b"
	enter     = "\r"
	backspace = "\x7f"
	left      = "\x1b[D"
	right     = "\x1b[C"
	down      = "\x1b[B"
	home      = "\x1b[H"
	end       = "\x1b[F"
	ctrlC     = "\x03"
	ctrlS     = "\x13"
	ctrlZ     = "\x1a"
)

func TestAWalkThroughASample(t *testing.T) {
	term := openTerminal(t, 80, 24, "krdbg").shows("first-steps", "Preview")
	term.press("chained"+enter, "Try f f t", "reply to a?")
	term.press("H", "hidden")
	term.press("fft", "step 3 ", "j = 7", "|7,X| = ?")
	term.press("H", "|7,X| = |3,X| = |4,X| ⊴ b ⊵ |5,X|").press("H", "hidden")
	term.press(left+"f"+right, "deadlock, default rule")
	term.press("x", "Not yet taken: b is true")
	term.press("xxx", "complete, 4 states")
	term.press("H", `+a;#0;+b;#0;-c;\\#4`)
	term.press("d", "Axiom (3)").press("dd"+left, "Axiom (6)").press(esc, "Tape")
	term.press("\x1b[<0;54;20M", "[true]") // a click on a's toggle
	term.press("e"+home+"go;", "Tape · go;+a;#2")
	term.press("+", "last good").press(backspace, "editing")
	term.press(ctrlS, "Save as").press("lesson.kr"+enter, "Saved lesson.kr").press(esc, "[true]")
	term.press("+++p", "step 4 ", "deadlock").press("g2"+enter, "step 2 ")
	term.press("q", "krdbg lesson.kr --replies T").isRestored()
	saved, err := os.ReadFile(filepath.Join(term.cmd.Dir, "lesson.kr"))
	if err != nil || !strings.Contains(string(saved), "form.\n\ngo;+a;#2") {
		t.Errorf("saved %q: %v", saved, err)
	}
}

func TestFindingTheListsBugWithAWatch(t *testing.T) {
	term := openTerminal(t, 80, 24, "krdbg --sample list-bug --state n=4").shows("line 5", "q quit")
	term.press("c", "S: terminated", "list  null").press("\t"+down+down+"b", "●list")
	term.press("C", "watch", "next: do list=cell.next", "line 17", "@4.next null  was @3")
	term.press("q", "krdbg --sample list-bug --notation pglecw --state n=4").isRestored()
}

func TestComparingInATerminal(t *testing.T) {
	openTerminal(t, 80, 24, `krdbg compare --sample unchaining -e '+a;#5;+b;#2;c;d;e'`).shows("after a:t, d vs e").
		press("w", "they part: A does d, B does e").press("q").isRestored()
}

func TestTheTerminalIsNotAskedForItsColours(t *testing.T) {
	if _, raw, _ := openTerminal(t, 80, 24, "krdbg --version").shows("exit 0").state(); strings.Contains(raw, esc) {
		t.Errorf("printed %q", raw)
	}
	term := openTerminal(t, 80, 24, "krdbg --sample retry").shows("q quit")
	if _, raw, _ := term.state(); strings.Contains(raw, "\x1b]11;?") || !strings.Contains(raw, "94m") {
		t.Errorf("asked for a colour, or drew in none: %q", raw)
	}
}

func TestKeysThatArriveTogetherAllCount(t *testing.T) {
	openTerminal(t, 80, 24, "krdbg --sample forever").shows("q quit").press(strings.Repeat("tf", 100), "step 200 ")
}

func TestATerminalOfNoSizeIsTakenToBeTheUsualOne(t *testing.T) {
	term := openTerminal(t, 0, 0, "krdbg --sample retry").shows("q quit").press("t", "S: terminated")
	if err := pty.Setsize(term.pty, &pty.Winsize{Cols: 60, Rows: 18}); err != nil {
		t.Fatal(err)
	}
	term.shows("[Tape]")
}

func TestTheProgramMayComeFromStandardInput(t *testing.T) {
	openTerminal(t, 80, 24, "echo '+a;!' | krdbg -").shows("reply to a?").
		press("t", "S: terminated").press(ctrlC).isRestored()
}

func TestLongWorkBlocksNoKey(t *testing.T) {
	openTerminal(t, 80, 24, "krdbg --sample forever --set a=random").shows("q quit").
		press("c", "running").press(esc, "next: a is").press("c", "running").press("q").isRestored()
}

func TestALargeProgramStepsWhileItsFormsAreWorkedOut(t *testing.T) {
	openTerminal(t, 80, 24, "krdbg -e '(+a;#2;b)^1000000;!'").shows("q quit").
		press("f", "step 1 ").shows("of 2000001 states")
}

func TestALargeFileOpensTheScreenAtOnce(t *testing.T) {
	// Nothing is ever written to the pipe, so reading takes as long as it can.
	openTerminal(t, 80, 24, "mkfifo p.kr; krdbg p.kr").shows("reading").press("q").isRestored()
	term := openTerminal(t, 80, 24, "mkfifo p.kr; krdbg p.kr").shows("reading").press("t")
	term.write("p.kr", "+a;!").shows("S: terminated")
	openTerminal(t, 80, 24, "mkfifo p.kr; krdbg p.kr").shows("reading").
		write("p.kr", "a +").shows("`;` is missing", "exit 2, restored")
}

func TestAFileThatIsNoProgramOpensInTheEditor(t *testing.T) {
	openTerminal(t, 80, 24, "echo 'a +b' >p.kr; krdbg p.kr --set b=true").shows("1:3: a `;` is missing").
		press(";", "Tape · a;+b").press(esc, "[true]")
	openTerminal(t, 80, 24, ": >p.kr; krdbg p.kr").shows("editing").press("a"+ctrlS, "Saved p.kr")
}

func TestNoSequenceIsTakenForOtherKeys(t *testing.T) {
	term := openTerminal(t, 80, 24, "krdbg -e '+one; two'").shows("q quit").press("e", "editing")
	term.press("\x1b[1;5D\x1b[1;3D\x1bb\x1bf\x1b[3;3~", "Tape · +one ")
	wheel := strings.Repeat("\x1b[<65;20;12M", 2000)
	term.press(wheel + "\x1b[99;9~\x1bOQ\x1b]11;rgb:0/0/0\x07\x1bP1$r0m\x1b\\\x1b[?1;2c\x1bq\x1b[<65;2")
	term.press("0;12Mx", "Tape · +one;x ", "editing")
}

func TestPoorTerminalsGetWhatTheyHave(t *testing.T) {
	openTerminal(t, 80, 24, "TERM=dumb krdbg -e a").shows("use `krdbg run`", "exit 2")
	for _, env := range []string{"TERM=vt100 LC_ALL=C", "RUNEWIDTH_EASTASIAN=1 NO_COLOR=1"} {
		screen, raw, _ := openTerminal(t, 80, 24, env+" krdbg --sample retry").shows("as PGA", "q quit").state()
		if strings.ContainsFunc(raw, func(r rune) bool { return r > '~' }) || strings.Contains(raw, "94m") {
			t.Errorf("with %s it prints %q", env, raw)
		}
		for _, row := range strings.Split(screen, "\n")[3:23] {
			if len(row) != 80 || !strings.ContainsAny(row[79:], "|+") {
				t.Errorf("with %s a frame is ragged: %q", env, row)
			}
		}
	}
}

func TestAReasonWrapsUnderItself(t *testing.T) {
	openTerminal(t, 60, 24, `krdbg mark -e 'P = a o P' -e 'a;\\#1'; read x`).
		shows("-e  wrong  this is a program, and the exercise asks for a", "\n           thread specification,")
}
