package command

import (
	"cmp"
	"errors"

	"krdbg/cmd/krdbg/internal/input"
	"krdbg/cmd/krdbg/internal/memory"
	"krdbg/model/load"
	"krdbg/tui"
)

func screenOptions(shared *sharedFlags) tui.Options {
	return tui.Options{ASCII: shared.ascii, Dialect: shared.dialect()}
}

func openPicker(o tui.Options) error {
	memory.Limit(tui.SearchBytes)
	return tui.Debug(nil, o)
}

// A readFunc reads a command's programs. OnScreen is true if a screen is open, which can show some errors itself.
type readFunc func(args []string, onScreen bool) ([]load.Program, error)

// openScreen opens the screen at once, and reads the programs meanwhile.
func openScreen(args []string, o tui.Options, read readFunc) error {
	if input.IsTyped(args) { // the program must be typed before the screen takes the keyboard
		programs, err := read(args, false)
		read = func([]string, bool) ([]load.Program, error) { return programs, err }
	}

	memory.Limit(tui.SearchBytes)
	err := tui.Open(func() ([]load.Program, error) { return read(args, true) }, o)
	if !errors.Is(err, tui.ErrNoTerminal) {
		return err
	}

	// With no terminal nothing has been read. An error in a program or its moment is the more useful one.
	programs, readErr := read(args, false)
	if readErr == nil && o.Moment.NeedsProgram() {
		readErr = tui.Check(programs, o)
	}
	return cmp.Or(readErr, err)
}
