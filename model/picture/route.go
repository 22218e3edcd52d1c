package picture

import (
	"image"
	"slices"
)

// A router takes edges through the channels. Channel r lies above rank r.
type router struct {
	*plan
	x        []int   // by post
	portX    [][]int // by node and edge
	channels []channel
	y        []int // by rank
	labelled []int // by rank: how many rows its forks and labels take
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
