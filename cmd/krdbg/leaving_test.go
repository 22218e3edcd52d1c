//go:build unix

package main

import (
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"
)

const withPID = `sh -c 'echo $$ >pid; exec krdbg -e a'`

func (t *terminal) edit() *terminal {
	t.Helper()
	return t.shows("q quit").press("e"+end+";b", "Tape · a;b")
}

func (t *terminal) signal(signals ...syscall.Signal) *terminal {
	t.Helper()
	text, _ := os.ReadFile(filepath.Join(t.cmd.Dir, "pid"))
	pid, err := strconv.Atoi(strings.TrimSpace(string(text)))
	if err != nil {
		t.Fatal(err)
	}
	for _, s := range signals {
		_ = syscall.Kill(pid, s) // it may be gone after the first
	}
	return t
}

// copies returns the temporary files that hold a text.
func (t *terminal) copies(content string) []string {
	all, _ := filepath.Glob(filepath.Join(t.cmd.Dir, "krdbg-*.kr"))
	return slices.DeleteFunc(all, func(path string) bool {
		stored, _ := os.ReadFile(path)
		return string(stored) != content
	})
}

func (t *terminal) rescues() *terminal {
	t.Helper()
	t.shows("unsaved edits are in")
	if len(t.copies("a;b")) == 0 {
		t.Fatal("no file holds the edits")
	}
	return t
}

func hasOpenedAgain(_, raw string) bool { return strings.Count(raw, mouseOn) > 1 }

func TestSignalsRestoreTheTerminalAndKeepEdits(t *testing.T) {
	cases := [][]syscall.Signal{{syscall.SIGTERM}, {syscall.SIGINT}, {syscall.SIGHUP}, {syscall.SIGQUIT}}
	for _, signals := range append(cases, slices.Repeat([][]syscall.Signal{{syscall.SIGTERM, syscall.SIGHUP}}, 6)...) {
		status := strconv.Itoa(128 + int(signals[0]))
		if len(signals) == 2 {
			status = "1" // the first digit, since either signal may win
		}
		openTerminal(t, 80, 24, withPID).edit().signal(signals...).rescues().isRestoredWith(status)
	}
}

func TestASignalKeepsTheStepsOfADerivation(t *testing.T) {
	const steps = "  #1;#0\n= #0;#0   by (4)\n"
	term := openTerminal(t, 80, 24, `sh -c 'echo $$ >pid; exec krdbg derive -e "#1;#0"'`)
	term.shows("your move").press("4\r", "derived").signal(syscall.SIGHUP).shows("= #0;#0   by (4)")
	if len(term.copies(steps)) == 0 {
		t.Error("no file holds the steps")
	}
	term.isRestoredWith("129")
}

// An editor that ignores the signal leaves Update stuck.
func TestASignalRescuesWhileTheScreenIsStuck(t *testing.T) {
	term := openTerminal(t, 80, 24, `export EDITOR='trap "" TERM; echo stuck; sleep 30; :'; `+withPID)
	term.edit().press(esc, "q quit").press("E", "stuck").signal(syscall.SIGTERM).rescues().isRestoredWith("143")
}

func TestSuspending(t *testing.T) {
	term := openTerminal(t, 80, 24, `set -m; krdbg --sample retry; echo suspended; read -r go; fg`).shows("q quit")
	term.press(ctrlZ, "suspended").press(enter, "q quit").await("the mouse", hasMouse).
		press("t", "S: terminated").press("q").isRestored()
}

func TestSuspendingWithNoShellAboveCarriesOn(t *testing.T) {
	term := openTerminal(t, 80, 24, "krdbg --sample retry").shows("q quit").press(ctrlZ)
	term.await("the screen again", hasOpenedAgain).press("t", "S: terminated")
}

func TestKillingASuspendedKrdbgEndsIt(t *testing.T) {
	term := openTerminal(t, 80, 24, "set -m; "+withPID+"; echo suspended").edit()
	term.press(ctrlZ, "suspended").signal(syscall.SIGTERM, syscall.SIGCONT).rescues().isRestored()
}

func TestTheUsersEditor(t *testing.T) {
	const editor = `echo 'echo "$1 $TERM" >>"$2"; exit $STATUS' >edit; export VISUAL='sh edit on'; `
	openTerminal(t, 80, 24, editor+`echo a >p.kr; krdbg p.kr`).shows("q quit").
		press("E", "Tape · a;on xterm-256color", "p.kr ").await("the mouse", hasMouse)
	// Unsaved edits go to the editor, and come back unsaved.
	openTerminal(t, 80, 24, editor+`echo a >p.kr; krdbg p.kr`).edit().press(esc, "q quit").
		press("E", "Tape · a;b;on xterm", "p.kr*")
	const behindLink = `mkdir -p real/sub; ln -s real/sub link; echo a >real/p.kr; cd link; `
	openTerminal(t, 80, 24, editor+behindLink+`VISUAL="sh $OLDPWD/edit on" krdbg ../p.kr`).
		shows("q quit").press("E", "Tape · a;on xterm")

	openTerminal(t, 80, 24, `EDITOR=false krdbg -e a`).shows("q quit").
		press("E", "The editor failed: `false`", "Tape · a")
	openTerminal(t, 80, 24, `EDITOR='no-such-editor -w' krdbg -e a`).shows("q quit").
		press("E", "`no-such-editor -w` was not found")
	openTerminal(t, 80, 24, editor+`echo a >p.kr; STATUS=1 krdbg p.kr`).shows("q quit").
		press("E", "exit status 1", "Take its changes", "Tape · a ").press("y", "Tape · a;on xterm")
}

func TestAnEditorThatReturnsAtOnceLosesNothing(t *testing.T) {
	term := openTerminal(t, 80, 24, `EDITOR=true krdbg -e a`).shows("q quit").press("E", "returned at once", "--wait")
	copies := term.copies("a")
	if len(copies) != 1 {
		t.Fatalf("the copies are %v", copies)
	}
	term.write(filepath.Base(copies[0]), "a;later").shows("Tape · a;later")
}

func TestEditsHereAndInALaterCopyBothSurvive(t *testing.T) {
	term := openTerminal(t, 80, 24, `EDITOR=true krdbg -e a`).shows("q quit").press("E", "returned at once")
	term.press("e"+end+";b", "Tape · a;b")
	term.write(filepath.Base(term.copies("a")[0]), "a;later").shows("The copy", "Tape · a;b")
	term.press(esc, "q quit").press("q", "Save them first?").press("n", "is still in")
	if len(term.copies("a;later")) != 1 {
		t.Error("the copy is gone")
	}
}

func TestBeingStoppedFromOutside(t *testing.T) {
	for _, s := range []syscall.Signal{syscall.SIGTSTP, syscall.SIGSTOP} {
		const afterwards = `; [ "$(stty -g)" = "$before" ] && echo sound; stty "$before"; echo stopped; read -r go; fg`
		term := openTerminal(t, 80, 24, "set -m; "+withPID+afterwards)
		term.shows("q quit").signal(s).shows("stopped")
		if s == syscall.SIGTSTP {
			term.shows("sound").await("autowrap", wraps)
		}
		term.press(enter).await("the screen again", hasOpenedAgain)
		term.press(right, "step 1 ").await("no autowrap", func(screen, raw string) bool { return !wraps(screen, raw) })
		term.press("q").isRestored()
		if t.Failed() {
			t.Log(s)
		}
	}
}

func TestRescuedEditsAreOffered(t *testing.T) {
	const twice = `echo a >p.kr; sh -c 'echo $$ >pid; exec krdbg p.kr'; krdbg p.kr; ls krdbg-*`
	term := openTerminal(t, 80, 24, twice).edit()
	term.signal(syscall.SIGTERM).shows("were rescued").
		press("y", "Tape · a;b", "p.kr*").press(ctrlS, "Saved").press("q", "krdbg-*")
}

func TestASaveWithNoRoomLeavesTheFile(t *testing.T) {
	for _, link := range []string{":", "ln p.kr other"} {
		term := openTerminal(t, 80, 24, `yes a | head -n 5000 >p.kr; `+link+`; (ulimit -f 8; krdbg p.kr); wc -c p.kr`)
		term.shows("q quit").press("ez"+ctrlS, "Could not save", "Nothing on disk has changed").
			press(ctrlC, "10000 p.kr")
	}
}

func TestWhatCameFromStandardInputHasNoName(t *testing.T) {
	openTerminal(t, 80, 24, `echo a >p.kr; krdbg /dev/stdin <p.kr`).edit().press(ctrlS, "Save as")
}

func TestASlowLauncherLosesNothing(t *testing.T) {
	term := openTerminal(t, 80, 24, `EDITOR='echo launched; sleep 2.1; :' krdbg -e a`).shows("q quit").
		press("E", "launched", "q quit")
	term.write(filepath.Base(term.copies("a")[0]), "a;later").shows("Tape · a;later")
}

func TestAFileThatIsSwappedOrDeleted(t *testing.T) {
	term := openTerminal(t, 80, 24, `echo a >p.kr; echo b >q.kr; touch -t 200001010000 p.kr q.kr; krdbg p.kr`).
		shows("Tape · a")
	shell(term.cmd.Dir, "cp -p q.kr p.kr")
	term.shows("Tape · b")
	shell(term.cmd.Dir, "rm p.kr")
	term.shows("p.kr*").press("q", "Save them first?")
}

func TestSlowAndStrangeKeysInTheEditor(t *testing.T) {
	term := openTerminal(t, 80, 24, withPID).edit()
	for _, part := range []string{esc, "[", "D"} {
		term.press(part)
		time.Sleep(100 * time.Millisecond)
	}
	term.press("x", "Tape · a;xb").press(esc+"[", "alt+[ does nothing").
		press("y", "Tape · a;xyb").press("\x1b[8^z", "Tape · a;xybz")
	term.press(esc+down, "q quit").press(esc+"n", "step 1 ").press(esc+"\t", "▸ Source")
}

func TestAJobInTheBackgroundLeavesTheTerminalAlone(t *testing.T) {
	const started = `set -m; krdbg -e a & until jobs >jobs; grep -q Stopped jobs; do sleep 0.05; done; `
	openTerminal(t, 80, 24, started+`kill %1; kill -CONT %1; sleep 0.2`).isRestored()
	openTerminal(t, 80, 24, started+`fg`).shows("q quit").press("q").isRestored()
}
