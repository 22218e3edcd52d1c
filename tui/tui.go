// Package tui is krdbg's screen: a Bubble Tea program round the executor.
package tui

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"syscall"

	tea "github.com/charmbracelet/bubbletea"
	"golang.org/x/term"

	"krdbg/debugger"
	"krdbg/model"
	"krdbg/model/notation"
)

// A Program is what to debug, and where it came from.
type Program struct {
	Source  *notation.Source
	Dialect notation.Dialect
	Path    string // of its file, which is watched and saved to; or ""
	Sample  bool   // whether it is the sample of its name

	// These are what the source was read with, and is read with again after an edit.
	Language notation.Language
	Use      notation.Use

	Setup debugger.Setup // of the services, if they are in use
}

// Options are the settings with which the screen opens.
type Options struct {
	ASCII    bool
	NoColor  bool
	Dialect  notation.Dialect  // of what is opened or written later
	Language notation.Language // the same, but for samples
	Use      notation.Use      // the same
	Seed     uint64
	Toggles  map[model.Action]debugger.Toggle
	Replies  debugger.Script // a run to step through
}

func (o Options) reading() notation.Options {
	return notation.Options{Language: o.Language, Dialect: o.Dialect, Use: o.Use}
}

// ErrNoTerminal says that there is no terminal to draw on or to read keys from.
var ErrNoTerminal = errors.New("the debugger needs a terminal; without one, use `krdbg run`")

// Debug opens the debugger on a program, or on the picker if that is nil, until the user quits.
func Debug(p *Program, o Options) error {
	a := newApp(o)
	return a.run(func() tea.Cmd { return a.start(p) })
}

// Compare steps two programs together, until the user quits.
func Compare(left, right Program, o Options) error {
	a := newApp(o)
	return a.run(func() tea.Cmd { return a.compare(left, right) })
}

func (a *app) run(start func() tea.Cmd) error {
	if !term.IsTerminal(int(os.Stdout.Fd())) || !hasKeyboard() {
		return ErrNoTerminal
	}
	// Bubble Tea restores the terminal on SIGINT and SIGTERM only.
	ctx, stop := signal.NotifyContext(context.Background(), syscall.SIGHUP, syscall.SIGQUIT)
	defer stop()
	a.first = start()
	_, err := tea.NewProgram(a, tea.WithContext(ctx), tea.WithAltScreen(), tea.WithMouseCellMotion()).Run()
	if errors.Is(err, tea.ErrInterrupted) || ctx.Err() != nil {
		err = nil
	}
	fmt.Print(a.farewell())
	return err
}

// hasKeyboard reports whether keys can be read: from the terminal itself, if the program came on standard input.
func hasKeyboard() bool {
	if term.IsTerminal(int(os.Stdin.Fd())) {
		return true
	}
	for _, name := range []string{"/dev/tty", "CONIN$"} {
		if f, err := os.Open(name); err == nil {
			return f.Close() == nil
		}
	}
	return false
}
