package tui

import (
	"cmp"
	"fmt"
	"os"
	"sync"
	"time"

	"github.com/sourcegraph/conc/panics"
	"golang.org/x/term"

	"krdbg/model"
	"krdbg/model/load"
	"krdbg/model/notation"
	"krdbg/model/step"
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
	Language notation.Language // likewise, but not for samples
	Use      notation.Use      // likewise, but not for samples
	Seed     uint64
	Toggles  map[model.Action]step.Toggle
	Replies  step.Script // a run to step through

	Parallel bool           // whether several programs are one system, and not two to compare
	Schedule *string        // cyclic, random, or the turns of a run to step through; nil is cyclic
	Flags    notation.Flags // what to look for on every schedule, beside what the text asks
}

// Debug opens the debugger on a program, or on the picker if that is nil, until the user quits.
func Debug(p *Program, o Options) error {
	var programs []Program
	if p != nil {
		programs = append(programs, *p)
	}
	return Open(func() ([]Program, error) { return programs, nil }, o)
}

// Open shows the screen until the user quits. It opens on the picker for no program, and on the debugger for one.
// Two are compared, unless the options make them a system; more are always a system.
//
// Reading the programs may take long, and the screen shows a spinner meanwhile.
// If read fails, Open returns its error. Without a terminal it does not call read.
func Open(read func() ([]Program, error), o Options) error {
	keyboard, err := openKeyboard()
	if err != nil {
		return err
	}
	if keyboard != os.Stdin {
		defer keyboard.Close()
	}
	read = sync.OnceValues(read)
	if err := quickFailure(read); err != nil {
		return err
	}

	a := newApp(o, os.Getenv)
	a.terminal.keyboard = keyboard
	width, height, _ := term.GetSize(int(os.Stdout.Fd()))
	a.resize(width, height)
	a.firstCmd = a.do(a.start(read, o))

	atRest, err := a.terminal.run(a)
	if !atRest { // then Update may still be using the desk
		return err
	}
	fmt.Print(a.desk.Farewell())
	return cmp.Or(err, a.failure)
}

// quickFailure starts reading, and returns its error if that comes soon. Such an error should not flash the screen.
// It relies on read to give the same result when it is called again.
func quickFailure(read func() ([]Program, error)) error {
	done := make(chan error, 1)
	go func() {
		// A panic comes again with the second call, which is under the screen's guard.
		_ = panics.Try(func() {
			_, err := read()
			done <- err
		})
	}()
	select {
	case err := <-done:
		return err
	case <-time.After(2 * patience):
		return nil
	}
}

// start shows the waiting screen while the programs are read, and then opens them or, if there are none, the picker.
func (a *app) start(read func() ([]Program, error), o Options) mode.Request {
	return waiting.Show(&a.stage, func() mode.Then {
		programs, err := read()
		if err != nil {
			return func() mode.Request {
				a.failure = err
				return mode.Exit{}
			}
		}
		if len(programs) == 0 {
			return mode.Just(mode.ShowPicker{})
		}
		return a.desk.Prepare(startOf(programs, o))
	})
}

func startOf(programs []Program, o Options) desk.Start {
	return desk.Start{
		Plan: session.Plan{
			Programs: programs,
			Compared: len(programs) == 2 && !o.Parallel,
			Seed:     o.Seed,
			Flags:    o.Flags,
		},
		Toggles:  o.Toggles,
		Replies:  o.Replies,
		Schedule: o.Schedule,
	}
}
