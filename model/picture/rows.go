package picture

import (
	"image"
	"slices"
)

// This file lays out what people draw as a row: a list, a doubly linked chain, a ring. Each atom points
// straight at the next, all other edges hang below, and the foci point in from above.

const mostTracks = 3

// layRows returns nil if some part of the graph does not read as a row. It also reports whether any edge hangs below.
func layRows(g Graph, o Options) (p *Picture, hangs bool) {
	p = &Picture{Graph: g, Places: make([]image.Point, len(g)), Routes: make([][]Route, len(g)), noteRows: 1}
	if o.Roomy {
		p.noteRows = 2
	}
	for _, part := range parts(g) {
		row, ok := inOrder(g, part)
		if !ok {
			return nil, false
		}
		tracks, ok := p.layRow(row)
		if !ok {
			return nil, false
		}
		hangs = hangs || tracks > 0
	}
	return p, hangs
}

// A hanging is an edge that hangs below a row, between two of its places.
type hanging struct {
	node, edge int
	from, to   int    // places in the row
	x          [2]int // the columns in which it leaves and arrives
}

func (h *hanging) length() int { return max(h.from-h.to, h.to-h.from) }

// layRow adds a row below all that is there, and returns how many tracks its hanging edges take.
func (p *Picture) layRow(row []int) (tracks int, ok bool) {
	g := p.Graph
	var arcs []*hanging
	straight, gaps := slices.Repeat([]int{-1}, len(row)), slices.Repeat([]int{3}, len(row))
	for i, n := range row {
		p.Routes[n] = make([]Route, len(g[n].Edges))
		for k, e := range g[n].Edges {
			to := slices.Index(row, int(e.To))
			if to == i+1 && straight[i] < 0 {
				straight[i] = k
			} else {
				arcs = append(arcs, &hanging{node: n, edge: k, from: i, to: to})
			}
			if left := min(i, to); to != i {
				gaps[left] = max(gaps[left], width(e.Label)+3)
			} else {
				gaps[i] = max(gaps[i], width(e.Label)+2)
			}
		}
	}
	y := p.Size.Y + min(p.Size.Y, 1)
	if slices.ContainsFunc(row, func(n int) bool { return g[n].Note != "" }) {
		y += p.noteRows
	}
	x, noteEnd := 0, 0
	for i, n := range row {
		text, before := g[n].text()
		if g[n].Note != "" {
			x = max(x, noteEnd-p.noteStart(n, before))
			noteEnd = x + p.noteStart(n, before) + width(g[n].Note) + 4
		}
		p.Places[n], p.Size.X = image.Pt(x+before, y), max(p.Size.X, x+width(text), noteEnd-2*p.noteRows)
		x += width(text) + gaps[i]
	}
	for i, k := range straight {
		if k >= 0 {
			_, right := g[row[i]].extent()
			left, _ := g[row[i+1]].extent()
			start := p.Places[row[i]].Add(image.Pt(right, 0))
			p.Routes[row[i]][k] = Route{Corners: []image.Point{start, p.Places[row[i+1]].Sub(image.Pt(left+1, 0))}, Label: start.Add(image.Pt(2, 0))}
		}
	}
	slices.SortStableFunc(arcs, func(a, b *hanging) int { return a.length() - b.length() })
	if !p.givePorts(row, arcs) {
		return 0, false
	}
	tracks = p.hang(arcs, y)
	p.Size.Y = y + 1 + tracks + min(tracks, 1)
	return tracks, tracks <= mostTracks
}

// givePorts lets the shortest edges use the outermost columns of a node, so that longer ones pass round them.
func (p *Picture) givePorts(row []int, arcs []*hanging) bool {
	used := make([][2]int, len(row)) // from the left, and from the right
	for _, a := range arcs {
		for end, places := range [2][2]int{{a.from, a.to}, {a.to, a.from}} {
			i, n := places[0], row[places[0]]
			left, right := p.Graph[n].extent()
			inset, step := min(left, 1), 1+min((left+right)/8, 1)
			if places[1] < i {
				a.x[end], used[i][0] = p.Places[n].X-left+inset+used[i][0], used[i][0]+step
			} else {
				a.x[end], used[i][1] = p.Places[n].X+right-inset-used[i][1], used[i][1]+step
			}
			if used[i][0]+used[i][1] > left+right+1-2*inset+step-1 {
				return false
			}
		}
	}
	return true
}

// hang gives each edge the highest track that lies below all shorter ones in its way.
func (p *Picture) hang(arcs []*hanging, y int) (tracks int) {
	type taken struct{ left, right, track int }
	var all []taken
	for _, a := range arcs {
		size := width(p.Graph[a.node].Edges[a.edge].Label)
		t := taken{left: min(a.x[0], a.x[1]), right: max(a.x[0], a.x[1])}
		label := (t.left + t.right + 1 - size) / 2
		if t.right-t.left <= size { // as for an atom that points at itself
			label, t.right = t.right+1, t.right+size
		}
		for _, other := range all {
			if other.left <= t.right && t.left <= other.right {
				t.track = max(t.track, other.track+1)
			}
		}
		all, tracks, p.Size.X = append(all, t), max(tracks, t.track+1), max(p.Size.X, t.right+1)
		low := y + 2 + t.track
		p.Routes[a.node][a.edge] = Route{Corners: []image.Point{{a.x[0], y}, {a.x[0], low}, {a.x[1], low}, {a.x[1], y + 1}}, Label: image.Pt(label, low)}
	}
	return tracks
}
