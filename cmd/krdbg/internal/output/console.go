package output

import (
	"fmt"
	"io"
	"os"

	"golang.org/x/term"

	"krdbg/model/notation"
)

// A Console is where a command prints, and with which characters.
type Console struct {
	Out   io.Writer // for the answer
	Err   io.Writer // for warnings and notes
	ASCII bool
}

// Symbols returns the symbols with which to write threads and terms.
func (c Console) Symbols() notation.Symbols {
	if c.ASCII {
		return notation.ASCII()
	}
	return notation.Unicode()
}

// Warnf prints a line on something that may be a mistake.
func (c Console) Warnf(format string, args ...any) {
	fmt.Fprintln(c.Err, "krdbg: warning:", fmt.Sprintf(format, args...))
}

// Notef prints a line on something that the user may want to know.
func (c Console) Notef(format string, args ...any) {
	fmt.Fprintln(c.Err, "krdbg: note:", fmt.Sprintf(format, args...))
}

// WarnAbout prints warnings that each point to a place in a text.
func (c Console) WarnAbout(places []notation.Diagnostic) {
	for _, warning := range places {
		fmt.Fprintln(c.Err, warning)
	}
}

// IsTerminal reports whether standard output is a terminal.
func IsTerminal() bool { return term.IsTerminal(int(os.Stdout.Fd())) }

// TerminalWidth returns the width of standard output in columns, or 0 if that is no terminal.
func TerminalWidth() int {
	width, _, err := term.GetSize(int(os.Stdout.Fd()))
	if err != nil {
		return 0
	}
	return width
}
