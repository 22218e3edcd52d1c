package picture

import (
	"cmp"
	"image"
	"slices"
)

// This file lays out what people draw as a row: a list, a doubly linked chain, a ring. Each atom points
// straight at the next, all other edges hang below, and the foci point in from above.

// mostTracks is how many edges may hang below each other. With more, a graph is clearer in ranks.
const mostTracks = 3

// layRows lays each component out as a row, and reports whether any edge hangs below.
// It returns nil if some component does not read as a row.
func layRows(g Graph, o Options) (p *Picture, hangs bool) {
	p = newPicture(g)
	p.notes = noteInOneRow
	if o.Roomy {
		p.notes = noteInTwoRows
	}

	for _, component := range g.components() {
		nodes, ok := rowOrder(g, component)
		if !ok {
			return nil, false
		}
		r := row{Picture: p, nodes: nodes}
		if !r.lay() {
			return nil, false
		}
		hangs = hangs || len(r.hanging) > 0
	}
	return p, hangs
}

// A row is a component that is being added to a picture. A position is an index in its nodes.
type row struct {
	*Picture
	nodes    []int
	y        int
	straight []rowEdge // at most one from each position, to the next
	hanging  []rowEdge // all others, the shortest first
}

// A rowEdge is an edge between two positions in a row.
type rowEdge struct {
	node, edge int
	from, to   int
	fromX, toX int // the columns of its ends, if it hangs
}

func (e rowEdge) length() int { return max(e.from, e.to) - min(e.from, e.to) }

func (r *row) labelWidth(e rowEdge) int { return widthOf(r.Graph[e.node].Edges[e.edge].Label) }

// lay adds the row below all that is in the picture.
// It reports false if too many edges hang from one node, or below each other.
func (r *row) lay() bool {
	r.y = r.Size.Y
	if r.y > 0 {
		r.y++ // a blank line separates two rows
	}
	if slices.ContainsFunc(r.nodes, func(n int) bool { return r.Graph[n].Note != "" }) {
		r.y += int(r.notes)
	}

	r.divideEdges()
	r.placeNodes()
	r.routeStraight()
	if !r.assignPorts() {
		return false
	}
	tracks := r.routeHanging()

	r.Size.Y = r.y + 1
	if tracks > 0 {
		r.Size.Y += 1 + tracks // the arrowheads come first
	}
	return tracks <= mostTracks
}

// divideEdges sorts the row's edges into r.straight and r.hanging, and makes room for their routes.
func (r *row) divideEdges() {
	for from, n := range r.nodes {
		r.Routes[n] = make([]Route, len(r.Graph[n].Edges))
		hasStraight := false
		for k, e := range r.Graph[n].Edges {
			edge := rowEdge{node: n, edge: k, from: from, to: slices.Index(r.nodes, int(e.To))}
			if edge.to == from+1 && !hasStraight {
				r.straight = append(r.straight, edge)
				hasStraight = true
			} else {
				r.hanging = append(r.hanging, edge)
			}
		}
	}
	slices.SortStableFunc(r.hanging, func(a, b rowEdge) int { return cmp.Compare(a.length(), b.length()) })
}

// gaps returns the columns to leave after each position. The gap after an edge's left end has room for its label.
func (r *row) gaps() []int {
	const (
		arrowWidth = 3 // of ──▶, in which the label goes
		loopWidth  = 2 // the same, for an edge to the node itself
	)
	gaps := slices.Repeat([]int{arrowWidth}, len(r.nodes))
	for _, e := range slices.Concat(r.straight, r.hanging) {
		needed := r.labelWidth(e) + arrowWidth
		if e.from == e.to {
			needed = r.labelWidth(e) + loopWidth
		}
		left := min(e.from, e.to)
		gaps[left] = max(gaps[left], needed)
	}
	return gaps
}

// placeNodes puts each node as far to the left as its gap and its note allow.
func (r *row) placeNodes() {
	arrowWidth, noteGap := 0, 4
	if r.notes == noteInOneRow {
		arrowWidth, noteGap = widthOf(arrowAbove), 2
	}

	gaps := r.gaps()
	x := 0        // where the next node may start
	nextNote := 0 // where the next note may start
	for i, n := range r.nodes {
		node := r.Graph[n]
		if node.Note != "" {
			offset := r.noteStart(n)
			x = max(x, nextNote-offset)
			noteEnd := x + offset + arrowWidth + widthOf(node.Note)
			r.Size.X = max(r.Size.X, noteEnd)
			nextNote = noteEnd + noteGap
		}

		text, before := node.text()
		r.Places[n] = image.Pt(x+before, r.y)
		x += widthOf(text)
		r.Size.X = max(r.Size.X, x)
		x += gaps[i]
	}
}

// routeStraight leads each straight edge from its node's right end to just before the next node.
func (r *row) routeStraight() {
	for _, e := range r.straight {
		next := r.nodes[e.to]
		_, right := r.Graph[e.node].extent()
		left, _ := r.Graph[next].extent()
		start := image.Pt(r.Places[e.node].X+right, r.y)
		head := image.Pt(r.Places[next].X-left-1, r.y)
		r.Routes[e.node][e.edge] = Route{Corners: []image.Point{start, head}, Label: start.Add(image.Pt(2, 0))}
	}
}

// usedColumns says how much of a node's underside is taken, from each of its ends.
type usedColumns struct{ left, right int }

// assignPorts gives both ends of each hanging edge a column of their own under a node. It reports false if a node has
// too few. The shortest edges get the outermost columns, so that longer ones pass round them and need not cross.
func (r *row) assignPorts() bool {
	used := make([]usedColumns, len(r.nodes))
	for i := range r.hanging {
		e := &r.hanging[i]
		var fromFits, toFits bool
		e.fromX, fromFits = r.takePort(e.from, e.to, &used[e.from])
		e.toX, toFits = r.takePort(e.to, e.from, &used[e.to])
		if !fromFits || !toFits {
			return false
		}
	}
	return true
}

// takePort returns the outermost free column under the node at a position, on the side of an edge's other end, and
// counts it in used. It also reports whether the node is wide enough for all the ports taken so far.
func (r *row) takePort(position, otherEnd int, used *usedColumns) (x int, fits bool) {
	const wideNode = 9 // a node of at least this width has a blank column between two ports
	n := r.nodes[position]
	left, right := r.Graph[n].extent()
	blank := 0
	if left+1+right >= wideNode {
		blank = 1
	}

	// No line starts at a bracket.
	inset := min(left, 1)
	first := r.Places[n].X - left + inset
	last := r.Places[n].X + right - inset

	if otherEnd < position {
		x = first + used.left
		used.left += 1 + blank
	} else {
		x = last - used.right
		used.right += 1 + blank
	}
	needed := used.left + used.right - blank // the innermost port needs none
	return x, needed <= last-first+1
}

// A stretch is the columns that a hanging edge and its label take on a track.
type stretch struct{ left, right, track int }

// routeHanging gives each hanging edge the highest track that lies below all shorter ones in its way.
// It returns how many tracks that takes.
func (r *row) routeHanging() (tracks int) {
	var taken []stretch
	for _, e := range r.hanging {
		s := stretch{left: min(e.fromX, e.toX), right: max(e.fromX, e.toX)}

		// The label is in the middle of the line. If that is too short, as for a loop, it comes after it.
		labelWidth := r.labelWidth(e)
		labelX := (s.left + s.right + 1 - labelWidth) / 2
		if s.right-s.left <= labelWidth {
			labelX = s.right + 1
			s.right += labelWidth
		}

		for _, other := range taken {
			if other.left <= s.right && s.left <= other.right {
				s.track = max(s.track, other.track+1)
			}
		}
		taken = append(taken, s)
		tracks = max(tracks, s.track+1)
		r.Size.X = max(r.Size.X, s.right+1)

		headY := r.y + 1
		trackY := headY + 1 + s.track
		r.Routes[e.node][e.edge] = Route{
			Corners: []image.Point{{e.fromX, r.y}, {e.fromX, trackY}, {e.toX, trackY}, {e.toX, headY}},
			Label:   image.Pt(labelX, trackY),
		}
	}
	return tracks
}
