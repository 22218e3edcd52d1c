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
func Text(ink Ink, text string) Line { return Line{NewSpan(ink, text)} }

// Inked splits a text into spans, and starts a new one wherever inkAt changes. Offsets are in bytes.
// What is seen as one character is never split: it takes the ink of its first byte.
func Inked(text string, inkAt func(offset int) Ink) Line {
	var line Line
	start := 0
	ink := inkAt(0)
	characters := uniseg.NewGraphemes(text)
	for characters.Next() {
		offset, _ := characters.Positions()
		if next := inkAt(offset); next != ink {
			line = append(line, NewSpan(ink, text[start:offset]))
			start = offset
			ink = next
		}
	}
	return append(line, NewSpan(ink, text[start:]))
}

// Blank returns so many spaces.
func Blank(width int) Line { return Repeat(Plain, " ", width) }

// Repeat returns a glyph n times over. The glyph is not checked or measured: it must be printable and one cell wide.
func Repeat(ink Ink, glyph string, n int) Line {
	n = max(n, 0)
	return Line{{Text: strings.Repeat(glyph, n), Width: n, Ink: ink}}
}

// Add returns a new line that is l with one more span.
func (l Line) Add(ink Ink, text string) Line {
	return append(slices.Clip(l), NewSpan(ink, text))
}

// Join returns a new line that is l and others side by side. It is nil if they are all empty.
func (l Line) Join(others ...Line) Line {
	spans := len(l)
	for _, other := range others {
		spans += len(other)
	}
	joined := slices.Grow(Line(nil), spans)
	joined = append(joined, l...)
	for _, other := range others {
		joined = append(joined, other...)
	}
	return joined
}

// Width counts cells.
func (l Line) Width() int {
	width := 0
	for _, s := range l {
		width += s.Width
	}
	return width
}

// Cut shortens a line that is wider than width, and ends it with an ellipsis.
func (l Line) Cut(width int) Line {
	if l.Width() <= width {
		return l
	}
	if width <= 0 {
		return nil
	}
	var short Line
	for _, s := range l {
		if s.Width >= width {
			return short.Add(s.Ink, picture.Head(s.Text, width-1)).Add(Dim, "…")
		}
		short = append(short, s)
		width -= s.Width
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
func (l Line) Centre(width int) Line {
	margin := (width - l.Width() + 1) / 2
	return Blank(margin).Join(l).Fit(width)
}

// Spread returns a line of a width, with left at its start and right at its end. If both do not fit, left is cut.
func Spread(left, right Line, width int) Line {
	return left.Fit(width - right.Width()).Join(right)
}

// OnClick gives all of l a target, in place.
func (l Line) OnClick(t Target) Line {
	for i := range l {
		l[i].Target = t
	}
	return l
}

// At returns the span in a column, or the zero span past the line's end.
func (l Line) At(x int) Span {
	for _, s := range l {
		if x < s.Width {
			return s
		}
		x -= s.Width
	}
	return Span{}
}

// Underlining returns a line to put below l, with ^ under its Changed spans and ▔ under its Matched ones.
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
