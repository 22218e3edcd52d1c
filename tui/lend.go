package tui

import (
	"fmt"
	"io"
	"os"
	"os/exec"
	"time"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"
)

// A loan is a function that runs while something else has the terminal: another program, or the shell while we are
// stopped. It is a [tea.ExecCommand]. Sent as a message, it asks the app to run it.
type loan func() error

func (l loan) Run() error        { return l() }
func (loan) SetStdin(io.Reader)  {}
func (loan) SetStdout(io.Writer) {}
func (loan) SetStderr(io.Writer) {}

// lend returns a command that gives the terminal up, runs l, and takes the terminal back. ended may be nil.
func (t *terminal) lend(l loan, ended tea.ExecCallback) tea.Cmd {
	whileLent := func() error {
		t.lent.Store(true)
		defer t.lent.Store(false)
		fmt.Print(ansi.SetModeAutoWrap)
		defer fmt.Print(ansi.ResetModeAutoWrap)
		return l()
	}
	// Bubble Tea does not turn the mouse on again afterwards.
	return tea.Sequence(tea.Exec(loan(whileLent), ended), tea.EnableMouseCellMotion)
}

// runChild runs another program on the terminal, which must be lent.
func (t *terminal) runChild(child *exec.Cmd) error {
	child.Stdin = t.keyboard
	child.Stdout = os.Stdout
	child.Stderr = os.Stderr
	if err := child.Start(); err != nil {
		return err
	}
	t.child.Store(child.Process)
	err := child.Wait()

	// A ctrl+c at the child signals us too, and we may see that after the child has ended. So it is forgotten late.
	time.AfterFunc(100*time.Millisecond, func() { t.child.CompareAndSwap(child.Process, nil) })
	return err
}
