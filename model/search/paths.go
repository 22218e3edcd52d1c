package search

import (
	"context"
	"slices"

	"krdbg/model/parallel"
)

// The best path to a node has the fewest turns, and of those the fewest switches between programs.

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
