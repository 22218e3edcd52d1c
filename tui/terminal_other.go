//go:build !unix

package tui

import (
	"io"
	"os"

	tea "github.com/charmbracelet/bubbletea"

	"krdbg/tui/internal/keys"
)

// Here Bubble Tea reads the console's events, which need mending but no decoding.

func (t *terminal) input(func(tea.Msg)) io.Reader { return t.keyboard }

func (t *terminal) filter() func(tea.Model, tea.Msg) tea.Msg {
	var console keys.Console
	return func(_ tea.Model, msg tea.Msg) tea.Msg {
		sent, isKey := msg.(tea.KeyMsg)
		if !isKey {
			return msg
		}
		meant, ok := console.Mend(sent, t.typing.Load())
		if !ok {
			return nil
		}
		return meant
	}
}

// And there are no jobs to stop.

var jobSignals []os.Signal

func (t *terminal) handleJobSignal(os.Signal) loan { return nil }

func (t *terminal) inForeground() bool { return true }

func (t *terminal) suspend() error { return nil }
