//go:build unix

package tui

import (
	"io"
	"os"
	"os/exec"
	"strings"
	"testing"
	"time"

	"github.com/creack/pty"
)

func TestAPanicInTheBackgroundLeavesTheTerminalSound(t *testing.T) {
	const child = "KRDBG_TEST_PANIC"
	if os.Getenv(child) != "" {
		_ = Open(func() ([]Program, error) {
			time.Sleep(4 * patience) // so that the screen is up
			panic("a fault in reading")
		}, Options{})
		return
	}
	cmd := exec.Command(os.Args[0], "-test.run", "^"+t.Name()+"$")
	// With CI set, Bubble Tea does not wait for the terminal to name its colour.
	cmd.Env = append(os.Environ(), child+"=1", "TERM=xterm", "CI=1")
	terminal, err := pty.Start(cmd)
	if err != nil {
		t.Fatal(err)
	}
	defer terminal.Close()
	output, _ := io.ReadAll(terminal) // which ends in an error, once the child has gone
	_ = cmd.Wait()
	raw := string(output)
	entered := strings.LastIndex(raw, "\x1b[?1049h")
	left := strings.LastIndex(raw, "\x1b[?1049l")
	if left < entered || !strings.Contains(raw[max(left, 0):], "a fault in reading") {
		t.Errorf("the alternate screen is still on, or the fault is not told after it: %q", raw)
	}
}
