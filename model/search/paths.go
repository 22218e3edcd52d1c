package search

import (
	"context"
	"math"
	"math/bits"
	"slices"

	"krdbg/model/parallel"
)

// The best path to a node has the fewest turns, and of those the fewest switches between programs.

// after returns the switches of the best path through a node that goes on with a program's turn.
func (g *graph) after(node, program int) uint16 {
	if g.last[node].Has(program) || g.switches[node] == math.MaxUint16 {
		return g.switches[node]
	}
	return g.switches[node] + 1
}

// countSwitches does so for all nodes up to a level, unless it has before. It needs only the best
// paths to each node: one with a switch more can at best draw level on the next turn.
func (g *graph) countSwitches(ctx context.Context, deepest int) error {
	nodes := g.levelStart(deepest + 1)
	if len(g.last) >= nodes {
		return nil
	}
	g.switches = make([]uint16, nodes)
	g.last = make([]Programs, nodes)
	g.last[0] = math.MaxUint32
	for level := range deepest {
		nextLevel := g.levelStart(level + 1)
		for node := g.levelStart(level); node < nextLevel; node++ {
			if err := poll(ctx, node); err != nil {
				g.last = nil
				return err
			}
			for i, end := g.span(node); i < end; i++ {
				if e := g.edge(i); e.to() >= nextLevel {
					g.offer(e, g.after(node, e.program()))
				}
			}
		}
	}
	return nil
}

// offer tells a node of a path with so many switches that comes to it by an edge.
func (g *graph) offer(e edge, switches uint16) {
	to := e.to()
	switch {
	case g.last[to] == 0 || switches < g.switches[to]:
		g.switches[to] = switches
		g.last[to] = 1 << e.program()
	case switches == g.switches[to]:
		g.last[to] |= 1 << e.program()
	}
}

// better reports whether a node that comes later than another has as few turns, and fewer switches. Those must have been counted.
func (g *graph) better(later, earlier int) bool {
	return g.switches[later] < g.switches[earlier] && g.level(later) == g.level(earlier)
}

// noNode stands where none is found.
const noNode = -1

// earliest returns the node with the best path among those that are wanted, from one on.
func (g *graph) earliest(ctx context.Context, from int, wanted func(node int) bool) (int, error) {
	best := from
	for best < g.len() && !wanted(best) {
		if err := poll(ctx, best); err != nil {
			return noNode, err
		}
		best++
	}
	if best == g.len() {
		return noNode, nil
	}
	level := g.level(best)
	if err := g.countSwitches(ctx, level); err != nil {
		return noNode, err
	}
	for node := best + 1; node < g.levelStart(level+1); node++ {
		if g.switches[node] < g.switches[best] && wanted(node) {
			best = node
		}
	}
	return best, nil
}

// path returns the best one to a node.
func (g *graph) path(ctx context.Context, node int) (Path, error) {
	paths, err := g.paths(ctx, []int{node})
	if err != nil {
		return Path{}, err
	}
	return paths[0], nil
}

// A move is a turn in one byte: an edge's label, and whether it asks.
type move = uint8

const asking move = 1 << labelBits

func (g *graph) move(from int, e edge) move {
	m := move(e) & (asking - 1)
	if g.asks(from, e.program()) {
		m |= asking
	}
	return m
}

// pathOf uses up some moves.
func pathOf(moves []move) Path {
	var replies []bool
	for i, m := range moves {
		if m&asking != 0 {
			replies = append(replies, edge(m).reply())
		}
		moves[i] = uint8(edge(m).program())
	}
	return Path{parallel.Schedule(moves), replies}
}

// A trail is a path that is being traced back to its start.
type trail struct {
	moves  []move // filled in from the end
	joined *trail // that has the same first moves, and traces them for both; or nil
	shared int    // how many those are
}

// An arrival is a node, and the program whose turn has led to it.
type arrival struct{ node, program int }

// A tracer finds the best paths to many nodes. No node knows those before it, so all trails
// go back together, a level at a time, in one pass over the edges.
type tracer struct {
	*graph
	trails  map[arrival]*trail // by how far back they have come
	reached nodeSet
	joiners []*trail
}

// paths returns the best one to each of some nodes.
func (g *graph) paths(ctx context.Context, targets []int) ([]Path, error) {
	if len(targets) == 0 {
		return nil, nil
	}
	deepest := g.level(slices.Max(targets))
	if err := g.countSwitches(ctx, deepest); err != nil {
		return nil, err
	}
	t := tracer{graph: g, trails: map[arrival]*trail{}, reached: g.newSet()}
	trails := make([]trail, len(targets))
	for i, node := range targets {
		trails[i].moves = make([]move, g.level(node))
		t.put(&trails[i], node, g.anyLast(node))
	}
	for level := deepest - 1; level >= 0; level-- {
		if err := t.goBackTo(ctx, level); err != nil {
			return nil, err
		}
	}
	// A trail is only joined while it is still being traced, so whatever it joins in turn comes later in the list.
	for _, joiner := range slices.Backward(t.joiners) {
		copy(joiner.moves, joiner.joined.moves[:joiner.shared])
	}
	paths := make([]Path, len(trails))
	for i := range trails {
		paths[i] = pathOf(trails[i].moves)
	}
	return paths, nil
}

// anyLast returns one of the programs that may take the last turn of a best path.
func (g *graph) anyLast(node int) int { return bits.Len32(uint32(g.last[node])) - 1 }

// put notes how far back a trail has come. If another is there already, that goes on for both.
func (t *tracer) put(tr *trail, node, program int) {
	at := arrival{node, program}
	if other := t.trails[at]; other != nil {
		tr.joined = other
		tr.shared = t.level(node)
		t.joiners = append(t.joiners, tr)
		return
	}
	t.trails[at] = tr
	t.reached.add(node)
}

// goBackTo takes each trail from the next level to this one.
func (t *tracer) goBackTo(ctx context.Context, level int) error {
	nextLevel := t.levelStart(level + 1)
	for node := t.levelStart(level); node < nextLevel; node++ {
		if err := poll(ctx, node); err != nil {
			return err
		}
		for i, end := t.span(node); i < end; i++ {
			if e := t.edge(i); e.to() >= nextLevel && t.reached.has(e.to()) {
				t.goBackAlong(level, node, e)
			}
		}
	}
	return nil
}

// goBackAlong takes a trail back along an edge, if one has come to its end and the edge lies on its best path.
func (t *tracer) goBackAlong(level, from int, e edge) {
	program := e.program()
	at := arrival{e.to(), program}
	tr := t.trails[at]
	if tr == nil || t.after(from, program) != t.switches[e.to()] {
		return
	}
	delete(t.trails, at)
	tr.moves[level] = t.move(from, e)
	if !t.last[from].Has(program) {
		program = t.anyLast(from)
	}
	t.put(tr, from, program)
}
