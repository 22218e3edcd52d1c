package picture

import (
	"image"
	"slices"
	"strings"

	"github.com/charmbracelet/x/ansi"

	"krdbg/internal/lazy"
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

// A Cell is one column of one row. A text of several columns is all in its first cell, and the other cells that it
// covers have an empty Text.
type Cell struct {
	Text string
	Part Part
	Look Look

	joins directions // in which lines leave it
	bends bool       // whether a line starts or turns here; where none does, two that meet only cross
}

// A Sheet holds the cells of a part of a picture, row by row. Above, Below and Beside say on which
// sides of that part more is drawn.
type Sheet struct {
	Rows                 [][]Cell
	Above, Below, Beside bool

	bounds  image.Rectangle // in the picture
	outside Cell            // takes all that is drawn out of bounds
}

func newSheet(bounds image.Rectangle) *Sheet {
	s := &Sheet{bounds: bounds}
	if !bounds.Empty() {
		cells := make([]Cell, bounds.Dx()*bounds.Dy())
		s.Rows = slices.Collect(slices.Chunk(cells, bounds.Dx()))
	}
	return s
}

// cell returns the cell in which to draw at a place of the picture. For a place out of bounds, it records the
// overflow and returns a dummy.
func (s *Sheet) cell(at image.Point) *Cell {
	if !at.In(s.bounds) {
		s.recordOverflow(at)
		return &s.outside
	}
	return &s.Rows[at.Y-s.bounds.Min.Y][at.X-s.bounds.Min.X]
}

// recordOverflow sets Above, Below or Beside if a place lies outside the sheet on that side.
func (s *Sheet) recordOverflow(at image.Point) {
	switch {
	case at.Y < s.bounds.Min.Y:
		s.Above = true
	case at.Y >= s.bounds.Max.Y:
		s.Below = true
	case at.X < s.bounds.Min.X || at.X >= s.bounds.Max.X:
		s.Beside = true
	}
}

// write puts as much of a text on the sheet as is within its bounds.
func (s *Sheet) write(p piece, part Part, look Look) {
	if look == Hidden || p.text == "" {
		return
	}
	whole := p.bounds()
	s.recordOverflow(p.at)
	s.recordOverflow(image.Pt(whole.Max.X-1, p.at.Y))
	shown := whole.Intersect(s.bounds)
	if shown.Empty() {
		return
	}

	text := p.text
	if shown != whole {
		text = cutColumns(text, shown.Min.X-p.at.X, shown.Max.X-p.at.X)
	}
	onSheet := shown.Sub(s.bounds.Min)
	cells := s.Rows[onSheet.Min.Y][onSheet.Min.X:onSheet.Max.X]
	clear(cells)
	cells[0] = Cell{Text: text, Part: part, Look: look}
}

// cutColumns returns what a text has between two columns, at exactly that width.
// A wide character on the border is lost.
func cutColumns(text string, from, to int) string {
	width := to - from
	text = ansi.Cut(withoutCutNumbers(text, from, to), from, to)
	if widthOf(text) > width {
		text = ansi.Truncate(text, width, "")
	}
	return text + strings.Repeat(" ", width-widthOf(text))
}

var numbers = lazy.Regexp(`\d+`)

// withoutCutNumbers replaces each digit with … in every number that does not lie wholly between two columns.
func withoutCutNumbers(text string, from, to int) string {
	// From the right, so that the offsets of the others stay valid.
	for _, match := range slices.Backward(numbers().FindAllStringIndex(text, -1)) {
		before, after := text[:match[0]], text[match[1]:]
		column := widthOf(before)
		digits := match[1] - match[0]
		if column < from || column+digits > to {
			text = before + strings.Repeat("…", digits) + after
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
