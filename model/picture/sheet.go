package picture

import (
	"image"
	"regexp"
	"slices"
	"strings"

	"github.com/charmbracelet/x/ansi"
)

// A Part is what a piece of a picture belongs to.
type Part uint8

// The parts.
const (
	OfLine Part = iota
	OfNode
	OfLabel
	OfNote
)

// A Cell is one column of one row. The cells that a long text runs over have none of their own.
type Cell struct {
	Text string
	Part Part
	Look Look

	joins uint8 // the sides at which lines leave it
	bends bool  // whether a line turns or ends here; where none does, two that meet only cross
}

// A Sheet is part of a picture's cells, row by row, and on which sides more is drawn.
type Sheet struct {
	Rows                 [][]Cell
	Above, Below, Beside bool
	part                 image.Rectangle
	outside              Cell
}

// cell returns the cell at a place, or one that is not kept if that lies outside the part.
func (s *Sheet) cell(at image.Point) *Cell {
	if at.In(s.part) {
		return &s.Rows[at.Y-s.part.Min.Y][at.X-s.part.Min.X]
	}
	above, below := at.Y < s.part.Min.Y, at.Y >= s.part.Max.Y
	s.Above, s.Below, s.Beside = s.Above || above, s.Below || below, s.Beside || !above && !below
	return &s.outside
}

func (s *Sheet) write(at image.Point, c Cell) {
	if c.Look == Hidden || c.Text == "" {
		return
	}
	end := at.X + width(c.Text)
	s.cell(at)
	s.cell(image.Pt(end-1, at.Y))
	from, to := max(at.X, s.part.Min.X), min(end, s.part.Max.X)
	if from >= to || at.Y < s.part.Min.Y || at.Y >= s.part.Max.Y {
		return
	}
	if from > at.X || to < end { // a wide character on the border is lost
		if c.Text = ansi.Cut(withoutCutNumbers(c.Text, from-at.X, to-at.X), from-at.X, to-at.X); width(c.Text) > to-from {
			c.Text = ansi.Truncate(c.Text, to-from, "")
		}
		c.Text += strings.Repeat(" ", to-from-width(c.Text))
	}
	row := s.Rows[at.Y-s.part.Min.Y][from-s.part.Min.X : to-s.part.Min.X]
	clear(row)
	row[0] = c
}

var number = regexp.MustCompile(`\d+`)

// withoutCutNumbers puts dots for each number that does not lie wholly between two columns.
func withoutCutNumbers(text string, from, to int) string {
	for _, at := range slices.Backward(number.FindAllStringIndex(text, -1)) {
		if start, size := width(text[:at[0]]), at[1]-at[0]; start < from || start+size > to {
			text = text[:at[0]] + strings.Repeat("…", size) + text[at[1]:]
		}
	}
	return text
}

// String returns the sheet as lines of text.
func (s *Sheet) String() string {
	var text strings.Builder
	for _, row := range s.Rows {
		var line strings.Builder
		for _, c := range row {
			line.WriteString(c.Text)
		}
		text.WriteString(strings.TrimRight(line.String(), " ") + "\n")
	}
	return text.String()
}
