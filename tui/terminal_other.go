//go:build !unix

package tui

import (
	"io"
	"os"

	"krdbg/tui/internal/keys"

	tea "github.com/charmbracelet/bubbletea"
)

// Here Bubble Tea reads the console's events, which need mending but no decoding, and there are no jobs.

func (t *terminal) input(func(tea.Msg)) io.Reader { return t.keyboard }

func (t *terminal) filter() func(tea.Model, tea.Msg) tea.Msg {
	var console keys.Console
	return func(_ tea.Model, msg tea.Msg) tea.Msg {
		if sent, isKey := msg.(tea.KeyMsg); isKey {
			if meant, ok := console.Mend(sent, t.typing.Load()); ok {
				return meant
			}
			return nil
		}
		return msg
	}
}

func (t *terminal) inForeground() bool { return true }

func (t *terminal) suspend() error { return nil }

var jobSignals []os.Signal

func (t *terminal) job(os.Signal) (leave, bool) { return nil, false }
