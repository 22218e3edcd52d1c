package canvas

import (
	"github.com/charmbracelet/x/ansi"

	"krdbg/model/notation"
)

// A Target is what a click on some text means, to whoever drew that.
type Target interface{ IsTarget() }

// A Span is text in one ink.
type Span struct {
	Text   string
	Width  int
	Ink    Ink
	Target Target // may be nil
}

// NewSpan is the only way onto the screen, so no escape code gets there.
func NewSpan(i Ink, s string) Span {
	if isPlain(s) {
		return Span{Text: s, Width: len(s), Ink: i}
	}
	s = notation.Printable(s)
	return Span{Text: s, Width: measure(s), Ink: i}
}

// wideGlyphs is whether the environment says that our symbols take two cells. Then they are drawn in ASCII.
var wideGlyphs = ansi.StringWidth("─") > 1

func measure(s string) int {
	if wideGlyphs {
		s = asciiGlyphs.Replace(s)
	}
	return ansi.StringWidth(s)
}

// isPlain reports whether s is printable ASCII, which needs neither guarding nor measuring.
func isPlain(s string) bool {
	for _, c := range []byte(s) {
		if c < ' ' || c > '~' {
			return false
		}
	}
	return true
}
