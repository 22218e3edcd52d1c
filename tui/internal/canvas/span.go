package canvas

import (
	"github.com/charmbracelet/x/ansi"

	"krdbg/internal/words"
)

// A Target is what a click on some text means to whoever drew that text.
type Target interface{ IsTarget() }

// A Span is text in one ink.
type Span struct {
	Text   string
	Width  int // in cells
	Ink    Ink
	Target Target // may be nil
}

// NewSpan measures a text and makes it printable. A user's text has no other way onto the screen.
func NewSpan(ink Ink, text string) Span {
	if isPlain(text) {
		return Span{Text: text, Width: len(text), Ink: ink}
	}
	text = words.Printable(text)
	return Span{Text: text, Width: measure(text), Ink: ink}
}

// Width returns how many cells a text would take as a span.
func Width(text string) int { return NewSpan(Plain, text).Width }

// wideGlyphs is whether the environment says that our symbols take two cells. Then they are drawn in ASCII.
var wideGlyphs = ansi.StringWidth("─") > 1

// measure returns how many cells a text takes, once it is drawn.
func measure(text string) int {
	if wideGlyphs {
		text = asciiGlyphs.Replace(text)
	}
	return ansi.StringWidth(text)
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
