//go:build unix

package main

import (
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"syscall"
	"testing"
	"time"

	"github.com/charmbracelet/x/vt"
	"github.com/creack/pty"
)

// A terminal runs a shell command on a pty. It answers no queries, as some real ones do not.
type terminal struct {
	*testing.T
	cmd *exec.Cmd
	pty *os.File

	mu       sync.Mutex
	emulator *vt.Emulator
	raw      strings.Builder
}

// openTerminal runs a command in an empty folder.
// Then it reports its exit status and whether the terminal's modes are as before.
func openTerminal(t *testing.T, width, height uint16, command string) *terminal {
	t.Helper()
	script := `before=$(stty -g); ` + command + `
		status=$?; [ "$(stty -g)" = "$before" ] && echo "exit $status, restored"; read -r end`
	term := &terminal{
		T:        t,
		cmd:      exec.Command("sh", "-c", script),
		emulator: vt.NewEmulator(max(int(width), 80), max(int(height), 24)),
	}
	term.cmd.Dir = t.TempDir()
	term.cmd.Env = []string{"PATH=" + os.Getenv("PATH"), "TERM=xterm-256color", "TMPDIR=" + term.cmd.Dir}
	var err error
	term.pty, err = pty.StartWithSize(term.cmd, &pty.Winsize{Cols: width, Rows: height})
	if err != nil {
		t.Fatal(err)
	}
	// Both copies end in an error, when the terminal is closed.
	go func() { _, _ = io.Copy(io.Discard, term.emulator) }()
	go func() { _, _ = io.Copy(term, term.pty) }()
	t.Cleanup(func() {
		_ = syscall.Kill(-term.cmd.Process.Pid, syscall.SIGKILL)
		_ = term.pty.Close()
		_ = term.cmd.Wait()
	})
	return term
}

func (t *terminal) Write(output []byte) (int, error) {
	t.mu.Lock()
	defer t.mu.Unlock()
	t.raw.Write(output)
	return t.emulator.Write(output)
}

func (t *terminal) state() (screen, raw string, altScreen bool) {
	t.mu.Lock()
	defer t.mu.Unlock()
	return t.emulator.String(), t.raw.String(), t.emulator.IsAltScreen()
}

func (t *terminal) await(what string, holds func(screen, raw string) bool) *terminal {
	t.Helper()
	for deadline := time.Now().Add(time.Minute); ; time.Sleep(5 * time.Millisecond) {
		screen, raw, _ := t.state()
		if holds(screen, raw) {
			return t
		}
		if time.Now().After(deadline) {
			t.Fatalf("gave up waiting for %q:\n%s", what, screen)
		}
	}
}

func (t *terminal) shows(texts ...string) *terminal {
	t.Helper()
	for _, text := range texts {
		t.await(text, func(screen, _ string) bool { return strings.Contains(screen, text) })
	}
	return t
}

// press sends keys in one write, and waits for their effect.
func (t *terminal) press(keys string, effect ...string) *terminal {
	t.Helper()
	if _, err := t.pty.WriteString(keys); err != nil {
		t.Fatal(err)
	}
	return t.shows(effect...)
}

const mouseOn, mouseOff = "\x1b[?1002h", "\x1b[?1002l"

func hasMouse(_, raw string) bool {
	return strings.LastIndex(raw, mouseOn) > strings.LastIndex(raw, mouseOff)
}

func (t *terminal) isRestored() {
	t.Helper()
	t.isRestoredWith("0")
}

const wrapOn, wrapOff = "\x1b[?7h", "\x1b[?7l"

func wraps(_, raw string) bool {
	return strings.LastIndex(raw, wrapOn) >= strings.LastIndex(raw, wrapOff)
}

func (t *terminal) isRestoredWith(status string) {
	t.Helper()
	t.shows("exit "+status, ", restored").await("autowrap", wraps)
	screen, raw, altScreen := t.state()
	hidesCursor := strings.LastIndex(raw, "\x1b[?25l") > strings.LastIndex(raw, "\x1b[?25h")
	if altScreen || hasMouse(screen, raw) || hidesCursor {
		t.Fatal("the screen, the mouse or the cursor was not restored")
	}
}

func (t *terminal) write(name, content string) *terminal {
	t.Helper()
	if err := os.WriteFile(filepath.Join(t.cmd.Dir, name), []byte(content), 0o644); err != nil {
		t.Fatal(err)
	}
	return t
}
