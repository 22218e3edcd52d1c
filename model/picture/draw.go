package picture

import (
	"image"
	"regexp"
	"slices"
	"strings"

	"github.com/charmbracelet/x/ansi"
)

// A Look is how a node or an edge is drawn.
type Look uint8

// The looks. Where edges share a line, the later look wins.
const (
	Hidden Look = iota
	Open        // of an edge: it ends at once, in a ?
	Plain
	Taken  // on the way that a run took
	Bright // the present state, or the edge just taken, which has heavy lines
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

const (
	up = 1 << iota
	down
	left
	right
)

var (
	lightLines = strings.Split(" │││─╯╮┤─╰╭├─┴┬┼", "")
	heavyLines = strings.Split(" ┃┃┃━┛┓┫━┗┏┣━┻┳╋", "")
	arrowheads = map[image.Point]string{{0, 1}: "▼", {1, 0}: "▶", {-1, 0}: "◀", {0, -1}: "▲"}
)

// A Sheet is part of a picture's cells, row by row, and on which sides more is drawn.
type Sheet struct {
	Rows                 [][]Cell
	Above, Below, Beside bool
	part                 image.Rectangle
	outside              Cell
}

// Whole returns all of the picture, as a part.
func (p *Picture) Whole() image.Rectangle { return image.Rectangle{Max: p.Size} }

// Draw draws a part of the picture, each node and edge with its look. The edge is -1 for a node itself.
func (p *Picture) Draw(look func(node, edge int) Look, part image.Rectangle) *Sheet {
	s := &Sheet{part: part.Intersect(p.Whole())}
	cells := make([]Cell, s.part.Dx()*s.part.Dy())
	s.Rows = slices.Collect(slices.Chunk(cells, max(s.part.Dx(), 1)))
	for n, node := range p.Graph {
		for edge := range node.Edges {
			s.line(p.Routes[n][edge], look(n, edge))
		}
	}
	for i, c := range cells {
		if c.joins == up|down|left|right && !c.bends {
			c.joins = up | down
		}
		if c.Text == "" && c.Look == Bright {
			cells[i].Text = heavyLines[c.joins]
		} else if c.Text == "" {
			cells[i].Text = lightLines[c.joins]
		}
	}
	for n, node := range p.Graph {
		for edge, e := range node.Edges {
			s.write(p.Routes[n][edge].Label, Cell{Text: e.Label, Part: OfLabel, Look: look(n, edge)})
		}
		text, before := node.text()
		at := p.Places[n].Sub(image.Pt(before, 0))
		s.write(at, Cell{Text: text, Part: OfNode, Look: look(n, -1)})
		for at, piece := range p.note(n) {
			s.write(at, Cell{Text: piece, Part: OfNote, Look: look(n, -1)})
		}
	}
	return s
}

// Extent returns the least part that holds all that is drawn with these looks.
func (p *Picture) Extent(look func(node, edge int) Look) (extent image.Rectangle) {
	see := func(at image.Point, columns int) {
		extent = extent.Union(image.Rectangle{at, at.Add(image.Pt(columns, 1))})
	}
	for n, node := range p.Graph {
		if text, before := node.text(); look(n, -1) != Hidden {
			see(p.Places[n].Sub(image.Pt(before, 0)), width(text))
			for at, piece := range p.note(n) {
				see(at, width(piece))
			}
		}
		for edge, e := range node.Edges {
			way := p.Routes[n][edge].Corners
			if look(n, edge) == Hidden {
				continue
			} else if look(n, edge) == Open {
				way = p.Routes[n][edge].stub
			}
			for _, corner := range way {
				see(corner, 1)
			}
			see(p.Routes[n][edge].Label, width(e.Label))
		}
	}
	return extent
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

func sideOf(way image.Point) uint8 {
	switch {
	case way.Y < 0:
		return up
	case way.Y > 0:
		return down
	case way.X < 0:
		return left
	}
	return right
}

func (s *Sheet) line(r Route, look Look) {
	corners := r.Corners
	if look == Hidden {
		return
	}
	if look == Open {
		corners = r.stub
	}
	at, way := corners[0], image.Point{}
	for _, corner := range corners[1:] {
		for at != corner {
			step := image.Pt(min(max(corner.X-at.X, -1), 1), min(max(corner.Y-at.Y, -1), 1))
			c := s.cell(at)
			c.joins, c.bends, c.Look = c.joins|sideOf(step), c.bends || step != way, max(c.Look, look)
			at, way = at.Add(step), step
			s.cell(at).joins |= sideOf(way.Mul(-1))
		}
	}
	if last := len(corners) - 1; last > 0 && corners[last] == corners[last-1] { // its way down was squeezed out
		way = image.Pt(0, 1)
	}
	c := s.cell(at)
	if c.Text, c.Look = arrowheads[way], max(c.Look, look); look == Open {
		c.Text = "?"
	}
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

// ToASCII swaps each of a picture's own symbols for a character as wide.
func ToASCII() []string {
	pairs := []string{"│", "|", "┃", "|", "─", "-", "━", "=", "▼", "v", "▲", "^", "▶", ">", "◀", "<", "…", "~"}
	for _, r := range "╯╮┤╰╭├┴┬┼┛┓┫┗┏┣┻┳╋" {
		pairs = append(pairs, string(r), "+")
	}
	return pairs
}

// String draws the whole picture as lines of text.
func (p *Picture) String() string {
	return p.Draw(func(_, _ int) Look { return Plain }, p.Whole()).String()
}
