package canvas

import (
	"strings"

	"krdbg/internal/words"

	"github.com/charmbracelet/x/ansi"
)

// Wrap breaks prose into lines.
func Wrap(ink Ink, prose string, width int) []Line {
	if prose == "" || width < 1 {
		return nil
	}
	wrapped := ansi.Wrap(words.Printable(prose), width, "")
	var rows []Line
	for row := range strings.SplitSeq(wrapped, "\n") {
		rows = append(rows, Text(ink, row))
	}
	return rows
}

// Fold breaks a line between its spans, into at most so many rows. Those after the first are indented.
func (l Line) Fold(width, most int) []Line {
	const indent = 4
	var rows []Line
	var row Line
	for _, s := range l {
		// A row of one span may be nothing but its indent, so it takes another whatever the width.
		isFull := row.Width()+s.Width > width && len(row) > 1
		if isFull && len(rows)+1 < most {
			rows = append(rows, row)
			row = Blank(indent)
		}
		row = append(row, s)
	}
	return append(rows, row)
}

// Indent moves rows to the right, in place.
func Indent(rows []Line, by int) []Line {
	for i := range rows {
		rows[i] = Blank(by).Join(rows[i])
	}
	return rows
}

// Beside puts two blocks of the same height side by side. It overwrites and returns left, whose rows must all be
// equally wide.
func Beside(left, right []Line) []Line {
	for i := range min(len(left), len(right)) {
		left[i] = left[i].Join(right[i])
	}
	return left
}
