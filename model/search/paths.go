package search

import (
	"context"
	"slices"

	"krdbg/model/parallel"
)

// A packedTurn is a turn of a path in one byte: its edge's label, and above that whether it asks.
// It is an alias so that some turns can become a schedule in place.
type packedTurn = uint8

const asksBit packedTurn = 1 << labelBits

// pack returns the turn of an edge that leaves a node.
func (g *graph) pack(from int, e edge) packedTurn {
	turn := packedTurn(e.label())
	if g.asks(from, e.program()) {
		turn |= asksBit
	}
	return turn
}

// pathOf unpacks some turns. It overwrites them, since their memory becomes the schedule.
func pathOf(turns []packedTurn) Path {
	var replies []bool
	for i, turn := range turns {
		label := edge(turn).label()
		if turn&asksBit != 0 {
			replies = append(replies, label.reply())
		}
		turns[i] = uint8(label.program())
	}
	return Path{Schedule: parallel.Schedule(turns), Replies: replies}
}

// path returns the best path to a node: the one with the fewest turns, and of those the fewest switches.
func (g *graph) path(ctx context.Context, node int) (Path, error) {
	paths, err := g.paths(ctx, []int{node})
	if err != nil {
		return Path{}, err
	}
	return paths[0], nil
}

// paths returns the best path to each of the targets.
func (g *graph) paths(ctx context.Context, targets []int) ([]Path, error) {
	if len(targets) == 0 {
		return nil, nil
	}
	deepest := g.level(slices.Max(targets))
	if err := g.countSwitches(ctx, deepest); err != nil {
		return nil, err
	}

	t := tracer{graph: g, waiting: map[arrival]*trail{}, reached: g.newSet()}
	trails := make([]trail, len(targets))
	for i, node := range targets {
		trails[i].turns = make([]packedTurn, g.level(node))
		t.waitAt(&trails[i], arrival{node, g.lastPrograms[node].highest()})
	}
	for level := deepest - 1; level >= 0; level-- {
		if err := t.goBackTo(ctx, level); err != nil {
			return nil, err
		}
	}
	t.completeJoiners()

	paths := make([]Path, len(trails))
	for i := range trails {
		paths[i] = pathOf(trails[i].turns)
	}
	return paths, nil
}

// A tracer finds the best paths to many nodes, from their ends back. No node knows the edges
// that lead to it, so all trails go back together, a level at a time, in one pass over the edges.
//
// A trail always waits at a node for an edge of one of that node's lastPrograms. countSwitches put the program
// there for an edge from the level before, with just the node's count of switches. So the pass over that level
// finds such an edge, and every trail comes to node 0 with the switches that were counted.
type tracer struct {
	*graph
	waiting map[arrival]*trail // the trails, by the point that each has been traced back to
	reached nodeSet            // where any trail has been; it spares most edges a look in the map
	joiners []*trail           // in the order in which they joined another
}

// A trail is a path that is being traced back to its start.
type trail struct {
	turns  []packedTurn // filled in from the end
	joined *trail       // another trail that has the same first turns, and traces them for both; or nil
	shared int          // how many turns those are
}

// An arrival is a node, and the program whose turn leads to it.
type arrival struct{ node, program int }

// waitAt records that a trail has been traced back to an arrival. If another trail
// already waits there, this one joins it, and only the other is traced further.
func (t *tracer) waitAt(tr *trail, at arrival) {
	if other := t.waiting[at]; other != nil {
		tr.joined = other
		tr.shared = t.level(at.node)
		t.joiners = append(t.joiners, tr)
		return
	}
	t.waiting[at] = tr
	t.reached.add(at.node)
}

// goBackTo takes each trail from the next level to this one.
func (t *tracer) goBackTo(ctx context.Context, level int) error {
	nextLevel := t.levelStart(level + 1)
	for node := t.levelStart(level); node < nextLevel; node++ {
		if err := poll(ctx, node); err != nil {
			return err
		}
		for e := range t.edgesOf(node) {
			if e.to() >= nextLevel && t.reached.has(e.to()) {
				t.goBackAlong(level, node, e)
			}
		}
	}
	return nil
}

// goBackAlong takes a trail back along an edge, if one waits at its target and the edge lies on a best path.
func (t *tracer) goBackAlong(level, from int, e edge) {
	program := e.program()
	at := arrival{e.to(), program}
	tr := t.waiting[at]
	if tr == nil || t.switchesAfter(from, program) != t.switches[e.to()] {
		return
	}
	delete(t.waiting, at)
	tr.turns[level] = t.pack(from, e)

	// The same program takes the turn before, if it can. If not, a switch was counted here, and any other will do.
	if !t.lastPrograms[from].Has(program) {
		program = t.lastPrograms[from].highest()
	}
	t.waitAt(tr, arrival{from, program})
}

// completeJoiners copies the first turns of each trail that has joined another. A trail is joined only while it
// is still being traced, so if it joins one in turn, that comes later in the list. Hence the list is read backwards.
func (t *tracer) completeJoiners() {
	for _, joiner := range slices.Backward(t.joiners) {
		copy(joiner.turns, joiner.joined.turns[:joiner.shared])
	}
}
