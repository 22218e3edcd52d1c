//go:build !unix

package tui

import (
	"io"
	"os"

	tea "github.com/charmbracelet/bubbletea"
)

// Here Bubble Tea reads the console's events, which need no decoding, and there are no jobs.

func (t *terminal) input(func(tea.Msg)) io.Reader { return t.keyboard }

func (t *terminal) inForeground() bool { return true }

func (t *terminal) suspend() error { return nil }

var jobSignals []os.Signal

func (t *terminal) job(os.Signal) (leave, bool) { return nil, false }
