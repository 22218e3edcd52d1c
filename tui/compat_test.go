//go:build unix

package tui

import (
	"io"
	"os"
	"os/exec"
	"strings"
	"testing"

	"github.com/creack/pty"
)

func TestCompareOpensBothPrograms(t *testing.T) {
	const child = "KRDBG_TEST_COMPARE"
	if os.Getenv(child) != "" {
		if err := Compare(program(t, "left;!"), program(t, "right;!"), Options{}); err != nil {
			t.Fatal(err)
		}
		return
	}

	cmd := exec.Command(os.Args[0], "-test.run", "^"+t.Name()+"$", "-test.timeout", "1m")
	cmd.Env = append(os.Environ(), child+"=1", "TERM=xterm", "CI=1")
	terminal, err := pty.Start(cmd)
	if err != nil {
		t.Fatal(err)
	}
	defer terminal.Close()

	const want = "A does left, B does right"
	var shown strings.Builder
	for !strings.Contains(shown.String(), want) {
		if _, err := io.CopyN(&shown, terminal, 1); err != nil {
			t.Fatalf("the screen never shows %q: %q", want, shown.String())
		}
	}
	if _, err := terminal.WriteString("q"); err != nil {
		t.Fatal(err)
	}
	rest, _ := io.ReadAll(terminal) // which ends in an error, once the child has gone
	if err := cmd.Wait(); err != nil {
		t.Errorf("after q: %v: %q", err, rest)
	}
}
