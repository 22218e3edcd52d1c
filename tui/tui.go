// Package tui is krdbg's screen: a Bubble Tea program round the executor.
package tui

import (
	"cmp"
	"fmt"
	"os"
	"sync"
	"time"

	"github.com/sourcegraph/conc/panics"
	"golang.org/x/term"

	"krdbg/debugger"
	"krdbg/model"
	"krdbg/model/load"
	"krdbg/model/notation"
	"krdbg/tui/internal/desk"
	"krdbg/tui/internal/mode"
	"krdbg/tui/internal/mode/waiting"
	"krdbg/tui/internal/session"
)

// SearchBytes is how much memory the process may take while the screen tries every schedule of a system.
const SearchBytes = session.SearchBytes

// A Program is what to debug, and where it came from.
type Program = load.Program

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

	Parallel bool           // whether several programs are one system, and not two to compare
	Schedule *string        // cyclic, random, or the turns of a run to step through; nil is cyclic
	Flags    notation.Flags // what to look for on every schedule, beside what the text asks
}

// Debug opens the debugger on a program, or on the picker if that is nil, until the user quits.
func Debug(p *Program, o Options) error {
	if p == nil {
		return Open(func() ([]Program, error) { return nil, nil }, o)
	}
	return Open(func() ([]Program, error) { return []Program{*p}, nil }, o)
}

// Compare steps two programs together, until the user quits.
func Compare(left, right Program, o Options) error {
	return Open(func() ([]Program, error) { return []Program{left, right}, nil }, o)
}

// Open is [Debug] for no program or one, and [Compare] for two unless they are to run in parallel, where reading them may take long. The
// screen shows a sign of work meanwhile. If read fails, Open returns its error. Without a terminal it does not call read.
func Open(read func() ([]Program, error), o Options) error {
	keyboard, err := openKeyboard()
	if err != nil {
		return err
	}
	if keyboard != os.Stdin {
		defer keyboard.Close()
	}
	// A quick failure should not flash the screen.
	read = sync.OnceValues(read)
	failed := make(chan error, 1)
	go func() {
		// A panic comes again with the second call, which is under the screen's guard.
		_ = panics.Try(func() {
			_, err := read()
			failed <- err
		})
	}()
	select {
	case err := <-failed:
		if err != nil {
			return err
		}
	case <-time.After(2 * patience):
	}
	a := newApp(o, os.Getenv)
	a.terminal.keyboard = keyboard
	width, height, _ := term.GetSize(int(os.Stdout.Fd()))
	a.resize(width, height)
	a.first = a.do(a.start(read, o))
	atRest, err := a.terminal.run(a)
	if !atRest {
		return err
	}
	fmt.Print(a.desk.Farewell())
	return cmp.Or(err, a.failure)
}

// start opens the first screen.
func (a *app) start(read func() ([]Program, error), o Options) mode.Request {
	return waiting.Show(&a.stage, func() mode.Then {
		switch programs, err := read(); {
		case err != nil:
			return func() mode.Request {
				a.failure = err
				return mode.Exit{}
			}
		case len(programs) == 0:
			return func() mode.Request { return mode.ShowPicker{} }
		default:
			plan := session.Plan{Programs: programs, Compared: len(programs) == 2 && !o.Parallel, Seed: o.Seed, Flags: o.Flags}
			return a.desk.Prepare(desk.Start{Plan: plan, Toggles: o.Toggles, Replies: o.Replies, Schedule: o.Schedule})
		}
	})
}
