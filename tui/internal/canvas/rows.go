package canvas

import (
	"image"
	"slices"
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

// A Block is rows of equal width, in their place on a screen.
type Block struct {
	At   image.Point
	Rows []Line
}

// Tile adds blocks to the rows of a screen. Blocks that share a row must leave no gap between them.
func Tile(screen []Line, blocks []Block) {
	// From left to right, each block goes on where the rows so far have ended.
	slices.SortFunc(blocks, func(a, b Block) int { return a.At.X - b.At.X })
	var parts []Line
	for y := range screen {
		parts = parts[:0]
		for _, b := range blocks {
			if i := y - b.At.Y; 0 <= i && i < len(b.Rows) {
				parts = append(parts, b.Rows[i])
			}
		}
		screen[y] = screen[y].Join(parts...)
	}
}
