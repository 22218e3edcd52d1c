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

// A leave is time in which something else has the terminal.
type leave func() error

func (l leave) Run() error        { return l() }
func (leave) SetStdin(io.Reader)  {}
func (leave) SetStdout(io.Writer) {}
func (leave) SetStderr(io.Writer) {}

// lend gives the terminal up for a while. Bubble Tea forgets the mouse over that.
func (t *terminal) lend(l leave, then tea.ExecCallback) tea.Cmd {
	return tea.Sequence(tea.Exec(leave(func() error {
		t.away.Store(true)
		defer t.away.Store(false)
		fmt.Print(ansi.SetModeAutoWrap)
		defer fmt.Print(ansi.ResetModeAutoWrap)
		return l()
	}), then), tea.EnableMouseCellMotion)
}

func (t *terminal) host(guest *exec.Cmd) leave {
	return func() error {
		guest.Stdin, guest.Stdout, guest.Stderr = t.keyboard, os.Stdout, os.Stderr
		if err := guest.Start(); err != nil {
			return err
		}
		t.guest.Store(guest.Process)
		// A signal that ended the guest must not be taken for ours, if it is seen a moment late.
		defer time.AfterFunc(100*time.Millisecond, func() { t.guest.CompareAndSwap(guest.Process, nil) })
		return guest.Wait()
	}
}
