package picture

import "image"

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

// nodeItself is passed to a look function as the edge, to ask for the look of the node.
const nodeItself = -1

// drawnCorners returns the corners to draw for a look: those of the stub for Open, and otherwise all.
func (r Route) drawnCorners(look Look) []image.Point {
	if look == Open {
		return r.stub
	}
	return r.Corners
}

// Whole returns the rectangle that covers all of the picture.
func (p *Picture) Whole() image.Rectangle { return image.Rectangle{Max: p.Size} }

// Draw returns a sheet with a part of the picture. It calls look for each edge, and with the edge -1 for each node.
func (p *Picture) Draw(look func(node, edge int) Look, part image.Rectangle) *Sheet {
	s := newSheet(part.Intersect(p.Whole()))

	// A cell's character depends on all lines that pass it, so it is chosen when all are there.
	for n, node := range p.Graph {
		for edge := range node.Edges {
			s.trace(p.Routes[n][edge], look(n, edge))
		}
	}
	s.chooseLineCharacters()

	// Text goes over the lines.
	for n, node := range p.Graph {
		for edge, e := range node.Edges {
			s.write(piece{p.Routes[n][edge].Label, e.Label}, OfLabel, look(n, edge))
		}
		nodeLook := look(n, nodeItself)
		s.write(p.nodePiece(n), OfNode, nodeLook)
		for _, note := range p.notePieces(n) {
			s.write(note, OfNote, nodeLook)
		}
	}
	return s
}

// Extent returns the smallest rectangle that holds all that is drawn with these looks.
func (p *Picture) Extent(look func(node, edge int) Look) (extent image.Rectangle) {
	for n, node := range p.Graph {
		if look(n, nodeItself) != Hidden {
			extent = extent.Union(p.nodePiece(n).bounds())
			for _, note := range p.notePieces(n) {
				extent = extent.Union(note.bounds())
			}
		}

		for edge, e := range node.Edges {
			edgeLook := look(n, edge)
			if edgeLook == Hidden {
				continue
			}
			route := p.Routes[n][edge]
			for _, corner := range route.drawnCorners(edgeLook) {
				extent = extent.Union(cellsFrom(corner, 1))
			}
			extent = extent.Union(cellsFrom(route.Label, widthOf(e.Label)))
		}
	}
	return extent
}

func (p piece) bounds() image.Rectangle { return cellsFrom(p.at, widthOf(p.text)) }

// cellsFrom returns the rectangle of one row that begins at start and is columns wide.
func cellsFrom(start image.Point, columns int) image.Rectangle {
	return image.Rectangle{Min: start, Max: start.Add(image.Pt(columns, 1))}
}

// String draws the whole picture as lines of text.
func (p *Picture) String() string {
	allPlain := func(_, _ int) Look { return Plain }
	return p.Draw(allPlain, p.Whole()).String()
}
