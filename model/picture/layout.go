package picture

import (
	"image"
)

// A Picture is a graph with a place for everything, in columns and rows.
type Picture struct {
	Graph  Graph
	Places []image.Point // of each node's middle
	Routes [][]Route     // by node and edge
	Size   image.Point

	noteRows int // that notes take above their nodes, or 0 if they stand beside them
}

// A Route is the way that an edge takes.
type Route struct {
	Corners []image.Point // from within its node to its arrowhead
	Label   image.Point   // where that starts

	stub []image.Point // its way, if it is not known where it leads
}

// Options say how a picture is laid out.
type Options struct {
	Effort    int  // bounds the work, in millions of simple steps
	Roomy     bool // whether to draw longer lines and wider forks
	OpenEdges bool // whether to leave room for a ? at the start of every edge

	// InRows is for a molecule: chains and rings are laid out from left to right. A plain
	// list or ring that is too wide for the Room, if one is given, goes downwards if it then fits better.
	InRows bool
	Room   image.Point
}

// Lay lays a graph out. The same graph always gives the same picture.
func Lay(g Graph, o Options) *Picture {
	if len(g) == 0 {
		return &Picture{}
	}
	if !o.InRows {
		return layRanks(g, o)
	}
	rows, hangs := layRows(g, o)
	edges := 0
	for _, n := range g {
		edges += len(n.Edges)
	}
	if rows != nil && (hangs && edges > len(g) || rows.Size.X <= o.Room.X || o.Room.X == 0) {
		return rows
	}
	if ranks := layRanks(g, o); rows == nil || ranks.Size.X <= o.Room.X && ranks.Size.Y*o.Room.X < rows.Size.X*o.Room.Y {
		return ranks
	}
	return rows
}

func layRanks(g Graph, o Options) *Picture {
	r := router{plan: newPlan(g)}
	r.roomy = o.Roomy
	r.order(o.Effort * 250_000)
	r.x, r.portX = r.columns(o.Effort * 1_000_000)
	r.wire()
	p := &Picture{Graph: g, Places: make([]image.Point, len(g)), Routes: make([][]Route, len(g))}
	p.Size.Y = r.stack(o.OpenEdges)
	for n, node := range g {
		p.Places[n] = image.Pt(r.x[n], r.y[r.posts[n].top])
		for edge := range node.Edges {
			p.Routes[n] = append(p.Routes[n], r.route(n, edge))
		}
	}
	p.frame()
	return p
}

// frame moves the picture to the left edge, and measures its width.
func (p *Picture) frame() {
	least, most := p.Places[0].X, p.Places[0].X
	var points []*image.Point
	see := func(at *image.Point, left, right int) {
		points, least, most = append(points, at), min(least, at.X-left), max(most, at.X+right)
	}
	for n, node := range p.Graph {
		left, right := node.extent()
		if node.Note != "" {
			right += width(noteArrow + node.Note)
		}
		see(&p.Places[n], left, right)
		for edge := range node.Edges {
			route := &p.Routes[n][edge]
			see(&route.Label, 0, width(node.Edges[edge].Label)-1)
			for _, way := range [][]image.Point{route.Corners, route.stub} {
				for i := range way {
					see(&way[i], 0, 0)
				}
			}
		}
	}
	for _, at := range points {
		at.X -= least
	}
	p.Size.X = most - least + 1
}
