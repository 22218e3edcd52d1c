// Package canvas is what the screen is drawn with: spans, lines, boxes and the theme.
package canvas

import (
	"fmt"
	"slices"
	"strings"

	"github.com/charmbracelet/x/ansi"
	"github.com/rivo/uniseg"

	"krdbg/model/notation"
	"krdbg/model/picture"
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

// A Line is spans side by side.
type Line []Span

// Text returns a line of one span.
func Text(i Ink, s string) Line { return Line{NewSpan(i, s)} }

// Inked parts text into spans by the ink at each offset.
func Inked(s string, inkAt func(offset int) Ink) Line {
	var l Line
	start, ink := 0, inkAt(0)
	for characters := uniseg.NewGraphemes(s); characters.Next(); {
		if i, _ := characters.Positions(); inkAt(i) != ink {
			next := inkAt(i)
			l, start, ink = append(l, NewSpan(ink, s[start:i])), i, next
		}
	}
	return append(l, NewSpan(ink, s[start:]))
}

// Blank returns so many spaces.
func Blank(width int) Line { return Repeat(Plain, " ", width) }

// Repeat draws a glyph, one cell wide, n times.
func Repeat(i Ink, glyph string, n int) Line {
	return Line{{Text: strings.Repeat(glyph, max(n, 0)), Width: max(n, 0), Ink: i}}
}

// Add returns l with one more span.
func (l Line) Add(i Ink, s string) Line { return append(slices.Clip(l), NewSpan(i, s)) }

// Join returns l and other lines side by side.
func (l Line) Join(others ...Line) Line { return slices.Concat(append([]Line{l}, others...)...) }

// Width counts cells.
func (l Line) Width() int {
	width := 0
	for _, s := range l {
		width += s.Width
	}
	return width
}

// Cut ends a line that is too wide with an ellipsis.
func (l Line) Cut(width int) Line {
	if l.Width() <= width {
		return l
	}
	var short Line
	for _, s := range l {
		if s.Width >= width {
			if width > 0 {
				short = short.Add(s.Ink, picture.Head(s.Text, width-1)).Add(Dim, "…")
			}
			break
		}
		short, width = append(short, s), width-s.Width
	}
	return short
}

// Fit cuts or pads a line to a width.
func (l Line) Fit(width int) Line {
	l = l.Cut(width)
	if short := width - l.Width(); short > 0 {
		return l.Join(Blank(short))
	}
	return l
}

// Centre fits a line to a width, in the middle.
func (l Line) Centre(width int) Line { return Blank((width - l.Width() + 1) / 2).Join(l).Fit(width) }

// Spread puts one line on the left and another on the right. The left one gives way.
func Spread(left, right Line, width int) Line { return left.Fit(width - right.Width()).Join(right) }

// OnClick gives all of l a target.
func (l Line) OnClick(t Target) Line {
	for i := range l {
		l[i].Target = t
	}
	return l
}

// At returns the span in a column.
func (l Line) At(x int) Span {
	for _, s := range l {
		if x -= s.Width; x < 0 {
			return s
		}
	}
	return Span{}
}

// Underlining repeats as a mark what the line picks out by ink.
func (l Line) Underlining() Line {
	var marks Line
	for _, s := range l {
		switch s.Ink {
		case Changed:
			marks = append(marks, Repeat(Padded, "^", s.Width)...)
		case Matched:
			marks = append(marks, Repeat(Accent, "▔", s.Width)...)
		default:
			marks = append(marks, Blank(s.Width)...)
		}
	}
	return marks
}

// Clip shortens the user's text to a width, however long it is, in time for that width.
func Clip(s string, width int) string {
	if len(s) <= width && isPlain(s) {
		return s
	}
	return picture.Clip(s, width)
}

// ClipName shortens a name in its middle, since names that start alike often end differently.
func ClipName(s string, width int) string {
	if short := Clip(s, width); short == s || width < 5 {
		return short
	}
	tail := strings.ToValidUTF8(s[max(len(s)-4*width, 0):], "")
	tail = ansi.TruncateLeft(notation.Printable(tail), measure(notation.Printable(tail))-width/3, "")
	return Clip(s, width-measure(tail)) + tail
}

// Wrap breaks prose into lines.
func Wrap(i Ink, s string, width int) []Line {
	if s == "" || width < 1 {
		return nil
	}
	var rows []Line
	for row := range strings.SplitSeq(ansi.Wrap(notation.Printable(s), width, ""), "\n") {
		rows = append(rows, Text(i, row))
	}
	return rows
}

// Fold breaks a line between its spans, into at most so many rows. Those after the first are indented.
func (l Line) Fold(width, most int) []Line {
	rows := []Line{nil}
	for _, s := range l {
		if last := rows[len(rows)-1]; last.Width()+s.Width > width && len(last) > 1 && len(rows) < most {
			rows = append(rows, Blank(4))
		}
		rows[len(rows)-1] = append(rows[len(rows)-1], s)
	}
	return rows
}

// Indent moves rows to the right.
func Indent(rows []Line, by int) []Line {
	for i := range rows {
		rows[i] = Blank(by).Join(rows[i])
	}
	return rows
}

// Beside joins two blocks of the same height, the left one of even width.
func Beside(left, right []Line) []Line {
	for i := range min(len(left), len(right)) {
		left[i] = left[i].Join(right[i])
	}
	return left
}

// Count writes a number of things.
func Count[N int | int64](n N, thing string) string {
	if n == 1 {
		return "1 " + thing
	}
	return fmt.Sprintf("%d %ss", n, thing)
}
