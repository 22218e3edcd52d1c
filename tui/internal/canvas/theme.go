package canvas

import (
	"strings"

	"github.com/charmbracelet/x/ansi"

	"krdbg/internal/lazy"
	"krdbg/model/notation"
	"krdbg/model/picture"
)

// A Theme turns lines into what the terminal gets.
type Theme struct {
	notation.Symbols
	Spinner  string // the spinner that shows work going on, as it stands just now
	SevenBit bool   // whether even the user's own text must be ASCII
	ascii    bool   // whether our own symbols must be
	pens     [inks]Pen
}

// NewTheme returns the theme for what a terminal can show.
func NewTheme(ascii bool, colours Colours) Theme {
	t := Theme{Symbols: notation.Unicode(), ascii: ascii, pens: Pens(colours)}
	if ascii {
		t.Symbols = notation.ASCII()
	}
	return t
}

// Working returns the spinner, with what is being done.
func (t *Theme) Working(what string) Line {
	return Text(Accent, t.Spinner).Add(Dim, " "+what+"…")
}

// asciiGlyphs swaps each glyph for an ASCII character of the same width, so it can be applied after layout.
var asciiGlyphs = strings.NewReplacer(append(picture.ToASCII(),
	"└", "`", "·", ":", "●", "*", "✓", "v", "✗", "x", "↺", "@", "▸", ">", "▔", "-", "ℓ", "l",
)...)

var asciiWords = strings.NewReplacer(
	"→", "right", "←", "left", "↑", "up", "↓", "down",
	"⊴", "<|", "⊵", "|>", "∘", "o", "^ω", "^w", "ω", "w",
)

// Spell spells out the arrow keys and the paper's symbols where they cannot be drawn. That changes a text's width.
func (t *Theme) Spell(text string) string {
	if t.ascii {
		return asciiWords.Replace(text)
	}
	return text
}

// Render returns the text of a whole screen.
func (t *Theme) Render(rows []Line) string {
	var screen strings.Builder
	for i, row := range rows {
		if i > 0 {
			screen.WriteByte('\n')
		}
		t.renderRow(&screen, row)
	}

	text := screen.String()
	if t.ascii {
		text = asciiGlyphs.Replace(text)
	}
	if t.SevenBit {
		text = notASCII().ReplaceAllStringFunc(text, questionMarks)
	}
	return text
}

// renderRow writes one pair of escape codes for each run of spans in the same ink.
func (t *Theme) renderRow(screen *strings.Builder, row Line) {
	for i, s := range row {
		if i == 0 || row[i-1].Ink != s.Ink {
			screen.WriteString(t.pens[s.Ink].start)
		}
		screen.WriteString(s.Text)
		if i+1 == len(row) || row[i+1].Ink != s.Ink {
			screen.WriteString(t.pens[s.Ink].end)
		}
	}
}

var notASCII = lazy.Regexp(`[^\x00-\x7f]+`)

// questionMarks returns a question mark for each cell that a text takes.
func questionMarks(text string) string {
	return strings.Repeat("?", ansi.StringWidth(text))
}

// ReplyInk is the ink of true or false.
func ReplyInk(reply bool) Ink {
	if reply {
		return Yes
	}
	return No
}

// ReplyLetter is t or f.
func ReplyLetter(reply bool) string {
	if reply {
		return "t"
	}
	return "f"
}
