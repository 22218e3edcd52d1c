package picture

import (
	"image"
	"slices"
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

// String draws the whole picture as lines of text.
func (p *Picture) String() string {
	return p.Draw(func(_, _ int) Look { return Plain }, p.Whole()).String()
}
