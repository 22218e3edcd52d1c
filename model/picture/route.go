package picture

import (
	"image"
	"slices"
)

// assignRows gives each channel and each rank its rows. From the top, these repeat: the tracks of a channel,
// a row for arrowheads, the nodes of a rank, and their forks and labels.
func (p *plan) assignRows() {
	p.countForkRows()
	p.y = make([]int, p.ranks)
	for rank := range p.ranks {
		p.addChannelRows(rank)
		if rank > 0 || p.channels[rank].tracks > 0 { // otherwise nothing comes from above
			p.height++
		}
		p.y[rank] = p.height
		p.height += 1 + p.forkRows[rank]
	}
	p.addChannelRows(p.ranks)
}

// countForkRows finds how many rows each rank needs between its nodes and the channel below.
func (p *plan) countForkRows() {
	p.forkRows = make([]int, p.ranks)
	if p.roomy {
		for rank := range p.ranks - 1 {
			p.forkRows[rank] = 1
		}
	}
	for n, node := range p.graph {
		rank := p.rankOf(n)
		p.forkRows[rank] = max(p.forkRows[rank], node.forkRows())
	}
}

// forkRows returns how many rows a node's fork and the labels of its edges take.
func (n Node) forkRows() int {
	switch {
	case len(n.Edges) > 2: // the labels stand below the fork
		return 2
	case len(n.Edges) == 2: // they stand at its ends
		return 1
	case len(n.Edges) == 1 && n.Edges[0].Label != "":
		return 1
	default:
		return 0
	}
}

// addChannelRows gives a channel the next free rows, and adds them to p.height.
func (p *plan) addChannelRows(index int) {
	c := &p.channels[index]

	// The ? of an open edge stands in the row after the forks. That row must be there, and have no line in its way.
	lacksRow := index == p.ranks && c.tracks == 0 && len(c.ports) > 0
	if p.openEdges && (lacksRow || c.isCrowded()) {
		p.height++
	}
	c.top = p.height
	p.height += c.tracks
}

// middle returns the place of a node.
func (p *plan) middle(node int) image.Point { return image.Pt(p.x[node], p.y[p.rankOf(node)]) }

// route returns the route of an edge. Its corners need only say where each horizontal line starts and ends: one line
// ends in the column in which the next starts, so that the line between them is vertical.
func (p *plan) route(node, edge int) Route {
	next := p.next[node][edge]
	start := p.middle(node)
	port := image.Pt(p.portX[node][edge], start.Y)

	corners := []image.Point{start}
	if len(p.graph[node].Edges) > 1 {
		port.Y++ // on the fork
		corners = append(corners, image.Pt(start.X, port.Y), port)
	}

	afterForks := image.Pt(port.X, start.Y+p.forkRows[p.rankOf(node)]+1)
	stub := append(slices.Clone(corners), afterForks)

	if p.leavesSideways(node, edge) {
		corners = append(corners, image.Pt(p.x[next], port.Y))
	}
	for _, pass := range p.passages(node, edge) {
		corners = append(corners, p.channels[pass.channel].corners(pass)...)
	}
	corners = append(corners, p.lastCorners(next)...)

	return Route{Corners: slices.Compact(corners), Label: p.labelStart(node, edge), stub: stub}
}

// labelStart returns where the label of an edge starts.
func (p *plan) labelStart(node, edge int) image.Point {
	edges := p.graph[node].Edges
	x := p.portX[node][edge]
	y := p.middle(node).Y + 1
	switch {
	case len(edges) > 2:
		return image.Pt(x+1, y+1)
	case len(edges) == 2 && edge == p.ports[node][0]:
		return image.Pt(x-widthOf(edges[edge].Label), y)
	default:
		return image.Pt(x+1, y)
	}
}

// lastCorners returns the arrowhead of the edges that go by a post.
// If they enter from the side, the corner at which they turn comes before it.
func (p *plan) lastCorners(post int) []image.Point {
	target := p.posts[post].target
	middle := p.middle(target)
	side := p.sideOf(target, post)
	if side == neitherSide {
		return []image.Point{{middle.X, middle.Y - 1}}
	}

	turn := image.Pt(p.x[post], middle.Y)
	left, right := p.graph[target].extent()
	if side == leftSide {
		return []image.Point{turn, {middle.X - left - 1, middle.Y}}
	}
	return []image.Point{turn, {middle.X + right + 1, middle.Y}}
}
