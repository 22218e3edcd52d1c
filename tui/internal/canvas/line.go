// Package canvas is what the screen is drawn with: spans, lines, boxes and the theme.
package canvas

import (
	"slices"
	"strings"

	"github.com/rivo/uniseg"

	"krdbg/model/picture"
)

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
