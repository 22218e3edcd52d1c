package picture

import (
	"image"
	"slices"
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

// A router takes edges through the channels. Channel r lies above rank r.
type router struct {
	*plan
	x        []int   // by post
	portX    [][]int // by node and edge
	channels []channel
	y        []int // by rank
	labelled []int // by rank: how many rows its forks and labels take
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

// wire notes where each net meets each channel.
func (r *router) wire() {
	r.channels = make([]channel, r.ranks+1)
	meet := func(columns *[]int, x int) {
		if !slices.Contains(*columns, x) {
			*columns = append(*columns, x)
		}
	}
	for n := range r.graph {
		for edge := range r.next[n] {
			c := &r.channels[r.posts[n].top+1]
			c.ports = append(c.ports, r.portX[n][edge])
			r.follow(n, edge, func(c *channel, net net, from, to int, fromAbove, toAbove bool) {
				w := c.wire(net)
				sides := map[bool]*[]int{true: &w.above, false: &w.below}
				meet(sides[fromAbove], from)
				meet(sides[toAbove], to)
			})
		}
	}
}

// follow reports each channel that an edge passes, and how.
func (r *router) follow(node, edge int, pass func(c *channel, n net, from, to int, fromAbove, toAbove bool)) {
	next := r.next[node][edge]
	lane, rank, x := r.posts[next], r.posts[node].top, r.x[next]
	if !r.leavesSideways(node, edge) {
		pass(&r.channels[rank+1], r.netOf(next), r.portX[node][edge], x, true, lane.rises)
	}
	switch {
	case r.isNode(next):
	case !lane.rises:
		for rank += 2; rank <= lane.bottom; rank++ {
			pass(&r.channels[rank], lane.target, x, x, true, false)
		}
		pass(&r.channels[rank], lane.target, x, r.x[lane.target], true, false)
	default:
		for ; rank > lane.top; rank-- {
			pass(&r.channels[rank], r.netOf(next), x, x, false, true)
		}
		if r.side(lane.target, next) == 0 {
			pass(&r.channels[rank], lane.target, x, r.x[lane.target], false, false)
		}
	}
}

// stack gives each rank and channel its rows, and returns the height.
func (r *router) stack(openEdges bool) (height int) {
	r.y, r.labelled = make([]int, r.ranks), make([]int, r.ranks)
	for n, node := range r.graph {
		if rows := &r.labelled[r.posts[n].top]; len(node.Edges) > 2 {
			*rows = 2
		} else if len(node.Edges) == 2 || len(node.Edges) == 1 && node.Edges[0].Label != "" {
			*rows = max(*rows, 1)
		}
	}
	for rank := 0; r.roomy && rank < r.ranks-1; rank++ {
		r.labelled[rank] = max(r.labelled[rank], 1)
	}
	for rank := range r.channels {
		c := &r.channels[rank]
		tracks := c.lay()
		if openEdges && (c.isCrowded() || rank == r.ranks && tracks == 0 && len(c.ports) > 0) {
			height++
		}
		if c.top, height = height, height+tracks; rank == r.ranks {
			break
		}
		if rank > 0 || tracks > 0 { // for arrowheads
			height++
		}
		r.y[rank] = height
		height += 1 + r.labelled[rank]
	}
	return height
}

func (r *router) route(node, edge int) Route {
	next, edges := r.next[node][edge], r.graph[node].Edges
	rank, x, target := r.posts[node].top, r.portX[node][edge], r.posts[next].target
	y := r.y[rank]
	route := Route{Corners: []image.Point{{r.x[node], y}}, Label: image.Pt(x+1, y+1)}
	if len(edges) > 1 {
		y++
		route.Corners = append(route.Corners, image.Pt(r.x[node], y), image.Pt(x, y))
	}
	if len(edges) > 2 {
		route.Label.Y++
	} else if len(edges) == 2 && r.ports[node][0] == edge {
		route.Label.X = x - width(edges[edge].Label)
	}
	route.stub = append(slices.Clone(route.Corners), image.Pt(x, r.y[rank]+r.labelled[rank]+1))
	if r.leavesSideways(node, edge) {
		route.Corners = append(route.Corners, image.Pt(r.x[next], y))
	}
	r.follow(node, edge, func(c *channel, n net, from, to int, fromAbove, toAbove bool) {
		route.Corners = append(route.Corners, c.cross(n, from, to, fromAbove, toAbove)...)
	})
	head := image.Pt(r.x[target], r.y[r.posts[target].top])
	if side := r.side(target, next); side == 0 {
		head.Y--
	} else {
		left, right := r.graph[target].extent()
		route.Corners = append(route.Corners, image.Pt(r.x[next], head.Y))
		head.X += map[int]int{-1: -left - 1, 1: right + 1}[side]
	}
	route.Corners = slices.Compact(append(route.Corners, head))
	return route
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
