package canvas

import (
	"strings"

	"github.com/charmbracelet/x/ansi"

	"krdbg/model/notation"
)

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
