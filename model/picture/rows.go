package picture

import (
	"cmp"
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

// parts returns the sets of nodes that edges join.
func parts(g Graph) (all [][]int) {
	neighbours := make([][]int, len(g))
	for n, node := range g {
		for _, e := range node.Edges {
			neighbours[n], neighbours[e.To] = append(neighbours[n], int(e.To)), append(neighbours[e.To], n)
		}
	}
	seen := make([]bool, len(g))
	for n := range g {
		if seen[n] {
			continue
		}
		part := []int{n}
		seen[n] = true
		for i := 0; i < len(part); i++ {
			for _, m := range neighbours[part[i]] {
				if !seen[m] {
					seen[m], part = true, append(part, m)
				}
			}
		}
		all = append(all, part)
	}
	return all
}

// spine returns the label that most edges of a part have. Of two that point both ways, it is the one that leads to later atoms.
func spine(g Graph, part []int) (label string) {
	scores := map[string]int{}
	for _, n := range part {
		for _, e := range g[n].Edges {
			if scores[e.Label] += 4; g[e.To].Key > g[n].Key {
				scores[e.Label]++
			}
			if slices.Contains([]string{"prev", "previous", "back", "parent"}, e.Label) {
				scores[e.Label] -= 3
			}
			if scores[e.Label] > scores[label] {
				label = e.Label
			}
		}
	}
	return label
}

// inOrder strings a part into chains. It is a row if that makes one, or a few that only run together; a tree is none.
func inOrder(g Graph, part []int) (row []int, ok bool) {
	label, pointedAt, forks := spine(g, part), map[int]int{}, false
	for _, n := range part {
		onward := map[Key]bool{}
		for _, e := range g[n].Edges {
			if int(e.To) == n {
				continue
			}
			if pointedAt[int(e.To)] = max(pointedAt[int(e.To)], 1); e.Label == label {
				pointedAt[int(e.To)] = 2
			}
			if g[e.To].Shape != Beyond && !slices.ContainsFunc(g[e.To].Edges, func(back Edge) bool {
				return int(back.To) == n && back.Label != e.Label && (e.Label == label || back.Label == label)
			}) {
				onward[e.To] = true
			}
		}
		forks = forks || len(onward) > 1
	}
	starts := slices.SortedStableFunc(slices.Values(part), func(a, b int) int {
		return cmp.Or(cmp.Compare(min(len(g[b].Edges), 1), min(len(g[a].Edges), 1)), pointedAt[a]-pointedAt[b], cmp.Compare(g[a].Key, g[b].Key))
	})
	chains := 0
	for _, n := range starts {
		if slices.Contains(row, n) {
			continue
		}
		if g[n].Shape == Beyond && slices.ContainsFunc(g[row[0]].Edges, func(e Edge) bool { return int(e.To) == n }) {
			row = slices.Insert(row, 0, n)
			continue
		}
		for chains++; n >= 0; {
			row = append(row, n)
			edges, next := g[n].Edges, -1
			for _, e := range edges {
				if !slices.Contains(row, int(e.To)) && (next < 0 || e.Label == label) {
					next = int(e.To)
				}
			}
			n = next
		}
	}
	return row, chains == 1 || chains <= mostTracks && !forks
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

// noteStart returns where a node's note starts, from the node's own left end.
func (p *Picture) noteStart(n, middle int) int {
	if p.noteRows == 1 {
		return middle
	}
	return max(middle-width(p.Graph[n].Note)/2, 0)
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

// note returns the pieces of a node's note, and where each starts.
func (p *Picture) note(n int) map[image.Point]string {
	node, at := p.Graph[n], p.Places[n]
	text, before := node.text()
	switch {
	case node.Note == "":
		return nil
	case p.noteRows == 0:
		return map[image.Point]string{at.Add(image.Pt(width(text)-before, 0)): noteArrow + node.Note}
	case p.noteRows == 1:
		return map[image.Point]string{at.Sub(image.Pt(0, 1)): "▼ " + node.Note}
	}
	return map[image.Point]string{at.Sub(image.Pt(0, 1)): "▼", at.Add(image.Pt(p.noteStart(n, before)-before, -2)): node.Note}
}
