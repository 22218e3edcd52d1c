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
	"krdbg/tui/internal/desk"
	"krdbg/tui/internal/document"
	"krdbg/tui/internal/mode"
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
	return a.run(func() mode.Request { return a.start(p, o) })
}

// Compare steps two programs together, until the user quits.
func Compare(left, right Program, o Options) error {
	a := newApp(o)
	return a.run(func() mode.Request { return mode.Compare(&a.stage, left.side(), right.side()) })
}

func (p Program) side() mode.Side {
	return mode.Side{Source: p.Source, Named: p.Sample || p.Path != ""}
}

// start opens the first screen.
func (a *app) start(p *Program, o Options) mode.Request {
	if p == nil {
		return mode.Pick
	}
	return a.desk.Begin(desk.Start{
		Doc: document.New(p.Source.Text, p.Path, p.Sample), Source: p.Source, Setup: p.Setup, Toggles: o.Toggles, Replies: o.Replies,
		Reading: notation.Options{Language: p.Language, Dialect: p.Dialect, Use: p.Use},
	})
}

func (a *app) run(start mode.Then) error {
	if !term.IsTerminal(int(os.Stdout.Fd())) || !hasKeyboard() {
		return ErrNoTerminal
	}
	// Bubble Tea restores the terminal on SIGINT and SIGTERM only.
	ctx, stop := signal.NotifyContext(context.Background(), syscall.SIGHUP, syscall.SIGQUIT)
	defer stop()
	a.first = a.do(start)
	_, err := tea.NewProgram(a, tea.WithContext(ctx), tea.WithAltScreen(), tea.WithMouseCellMotion()).Run()
	if errors.Is(err, tea.ErrInterrupted) || ctx.Err() != nil {
		err = nil
	}
	fmt.Print(a.desk.Farewell())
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
