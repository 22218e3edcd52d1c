package canvas

import (
	"regexp"
	"strings"

	"github.com/charmbracelet/x/ansi"

	"krdbg/model/notation"
	"krdbg/model/picture"
)

// An Ink is the role of a piece of text.
type Ink uint8

// The inks.
const (
	Plain Ink = iota
	Dim
	Strong
	Accent  // keys, the focus, the way that the run took
	Current // what is due
	Yes     // true, S, a relation that holds
	No      // false, D, one that does not
	Alarm   // errors and breakpoints
	Matched // what an axiom matches
	Changed // what differs
	Padded  // what PGLA added
	Chosen  // at a cursor
	Faulty  // the place of an error
	Suspect // the place of a warning
	inks
)

// A Theme turns lines into what the terminal gets.
type Theme struct {
	notation.Symbols
	Sign     string // the sign of work, as it stands just now
	SevenBit bool   // whether even the user's own text must be ASCII
	Rich     bool   // whether there are 256 colours
	ascii    bool
	styles   [inks]string // the sequence that starts each ink
}

// NewTheme returns the theme for what a terminal can show.
func NewTheme(ascii, noColor bool) Theme {
	// Without colour there is still bold, underline and reverse: the cursor needs them.
	coloured := func(colour ansi.BasicColor, style ansi.Style) ansi.Style {
		if noColor {
			return style
		}
		return style.ForegroundColor(colour)
	}
	bold := ansi.Style{}.Bold
	// Of the terminal's 16 colours, these read well on both light and dark.
	// Grey is not among them: in Solarized, colour 8 is the background.
	const blue, green, red, magenta = ansi.BrightBlue, ansi.Green, ansi.BrightRed, ansi.BrightMagenta
	t := Theme{Symbols: notation.Unicode(), ascii: ascii}
	for ink, style := range [inks]ansi.Style{
		Dim:     ansi.Style{}.Faint(),
		Strong:  bold(),
		Accent:  coloured(blue, bold()),
		Current: coloured(blue, bold().Reverse(true)),
		Yes:     coloured(green, nil), // bold would make it too bright for white
		No:      coloured(red, nil),
		Alarm:   coloured(red, bold()),
		Matched: coloured(blue, nil),
		Changed: coloured(magenta, bold().Underline(true)),
		Padded:  coloured(magenta, nil),
		Chosen:  bold().Underline(true),
		Faulty:  coloured(red, ansi.Style{}.Reverse(true)),
		Suspect: coloured(magenta, ansi.Style{}.Underline(true)),
	} {
		if len(style) > 0 {
			t.styles[ink] = style.String()
		}
	}
	if ascii {
		t.Symbols = notation.ASCII()
	}
	return t
}

// Working returns the sign of work, with what is being done.
func (t *Theme) Working(what string) Line { return Text(Accent, t.Sign).Add(Dim, " "+what+"…") }

// asciiGlyphs swaps each glyph for a character as wide, so it can come after layout.
var asciiGlyphs = strings.NewReplacer(append(picture.ToASCII(),
	"└", "`", "·", ":", "●", "*", "✓", "v", "✗", "x", "↺", "@", "▸", ">", "▔", "-", "ℓ", "l",
)...)

var asciiKeys = strings.NewReplacer("→", "right", "←", "left", "↑", "up", "↓", "down")

// KeyName spells arrows out where they cannot be drawn.
func (t *Theme) KeyName(name string) string {
	if t.ascii {
		return asciiKeys.Replace(name)
	}
	return name
}

// Render returns the text of a whole screen.
func (t *Theme) Render(rows []Line) string {
	var screen strings.Builder
	for i, row := range rows {
		if i > 0 {
			screen.WriteByte('\n')
		}
		for k, s := range row {
			if k == 0 || row[k-1].Ink != s.Ink {
				screen.WriteString(t.styles[s.Ink])
				if t.Rich && (s.Ink == Accent || s.Ink == Current || s.Ink == Matched) {
					screen.WriteString(trueBlue)
				}
			}
			screen.WriteString(s.Text)
			if t.styles[s.Ink] != "" && (k+1 == len(row) || row[k+1].Ink != s.Ink) {
				screen.WriteString(reset)
			}
		}
	}
	text := screen.String()
	if t.ascii {
		text = asciiGlyphs.Replace(text)
	}
	if t.SevenBit {
		text = notASCII.ReplaceAllStringFunc(text, func(s string) string { return strings.Repeat("?", ansi.StringWidth(s)) })
	}
	return text
}

// trueBlue follows the accent's own colour, which is a grey in Solarized. A terminal that lacks it keeps that one.
const trueBlue = "\x1b[38;5;33m"

const reset = "\x1b[0m"

var notASCII = regexp.MustCompile(`[^\x00-\x7f]+`)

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
