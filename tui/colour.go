package tui

import (
	"os"

	"github.com/muesli/termenv"
	"golang.org/x/term"

	"krdbg/tui/internal/canvas"
)

// Highlighter returns a function that makes text stand out on standard output, as what
// has changed does on the screen. It returns nil where there is to be no colour.
func Highlighter() func(text string) string {
	colours := canvas.ColoursOf(os.Getenv)
	if colours == canvas.NoColours || !term.IsTerminal(int(os.Stdout.Fd())) {
		return nil
	}
	_, err := termenv.EnableVirtualTerminalProcessing(termenv.DefaultOutput()) // Windows' older console must be asked
	if err != nil {
		return nil
	}
	return canvas.Pens(colours)[canvas.Changed].Write
}
