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
	if t.shows("unsaved edits are in"); len(t.copies("a;b")) == 0 {
		t.Fatal("no file holds the edits")
	}
	return t
}

func TestSignalsRestoreTheTerminalAndKeepEdits(t *testing.T) {
	cases := [][]syscall.Signal{{syscall.SIGTERM}, {syscall.SIGINT}, {syscall.SIGHUP}, {syscall.SIGQUIT}}
	for _, signals := range append(cases, slices.Repeat([][]syscall.Signal{{syscall.SIGTERM, syscall.SIGHUP}}, 6)...) {
		openTerminal(t, 80, 24, withPID).edit().signal(signals...).rescues().isRestored()
	}
}

// An editor that ignores the signal leaves Update stuck.
func TestASignalRescuesWhileTheScreenIsStuck(t *testing.T) {
	term := openTerminal(t, 80, 24, `export EDITOR='trap "" TERM; echo stuck; sleep 30; :'; `+withPID)
	term.edit().press(esc, "q quit").press("E", "stuck").signal(syscall.SIGTERM).rescues().isRestored()
}

func TestSuspending(t *testing.T) {
	term := openTerminal(t, 80, 24, `set -m; krdbg --sample retry; echo suspended; read -r go; fg`).shows("q quit")
	term.press(ctrlZ, "suspended").press(enter, "q quit").await("the mouse", hasMouse).press("t", "S: terminated").press("q").isRestored()
}

func TestSuspendingWithNoShellAboveCarriesOn(t *testing.T) {
	term := openTerminal(t, 80, 24, "krdbg --sample retry").shows("q quit").press(ctrlZ)
	term.await("the screen again", func(_, raw string) bool { return strings.Count(raw, mouseOn) > 1 }).press("t", "S: terminated")
}

func TestKillingASuspendedKrdbgEndsIt(t *testing.T) {
	term := openTerminal(t, 80, 24, "set -m; "+withPID+"; echo suspended").edit()
	term.press(ctrlZ, "suspended").signal(syscall.SIGTERM, syscall.SIGCONT).rescues().isRestored()
}

func TestTheUsersEditor(t *testing.T) {
	const editor = `echo 'echo "$1 $TERM" >>"$2"; exit $STATUS' >edit; export VISUAL='sh edit on'; `
	openTerminal(t, 80, 24, editor+`echo a >p.kr; krdbg p.kr`).shows("q quit").press("E", "Tape · a;on xterm-256color", "p.kr ").await("the mouse", hasMouse)
	// Unsaved edits go to the editor, and come back unsaved.
	openTerminal(t, 80, 24, editor+`echo a >p.kr; krdbg p.kr`).edit().press(esc, "q quit").press("E", "Tape · a;b;on xterm", "p.kr*")
	openTerminal(t, 80, 24, editor+`mkdir -p real/sub; ln -s real/sub link; echo a >real/p.kr; cd link; VISUAL="sh $OLDPWD/edit on" krdbg ../p.kr`).
		shows("q quit").press("E", "Tape · a;on xterm")

	openTerminal(t, 80, 24, `EDITOR=false krdbg -e a`).shows("q quit").press("E", "The editor failed: `false`", "Tape · a")
	openTerminal(t, 80, 24, `EDITOR='no-such-editor -w' krdbg -e a`).shows("q quit").press("E", "`no-such-editor -w` was not found")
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
