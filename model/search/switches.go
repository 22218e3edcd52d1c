package search

import (
	"context"
	"math"
)

// The best path to a node has the fewest turns, and of those the fewest switches. A switch is
// a turn of another program than the one before. Such a path goes one level down at each turn.

// mostSwitches is where counting ends. Past it, paths still have the fewest turns.
const mostSwitches = math.MaxUint16

// countSwitches fills in g.switches and g.lastPrograms down to a level, unless that has been done.
//
// It goes a level at a time, so a node's counts are settled before its edges are followed. What a next turn costs
// depends on who took the last, yet it is enough to remember the best paths to a node. Any other has at least one
// switch more, and the most that it can save is the switch on the next turn. So it can at best draw level.
func (g *graph) countSwitches(ctx context.Context, deepest int) error {
	nodes := g.levelStart(deepest + 1)
	if len(g.lastPrograms) >= nodes {
		return nil
	}
	g.switches = make([]uint16, nodes)
	g.lastPrograms = make([]Programs, nodes)
	g.lastPrograms[0] = math.MaxUint32 // the first turn is no switch, whoever takes it

	for level := range deepest {
		if err := g.countFromLevel(ctx, level); err != nil {
			g.lastPrograms = nil // or half a count would pass for a whole one
			return err
		}
	}
	return nil
}

// countFromLevel follows the edges from one level to the next.
func (g *graph) countFromLevel(ctx context.Context, level int) error {
	nextLevel := g.levelStart(level + 1)
	for node := g.levelStart(level); node < nextLevel; node++ {
		if err := poll(ctx, node); err != nil {
			return err
		}
		for e := range g.edgesOf(node) {
			if e.to() >= nextLevel {
				g.offer(e, g.switchesAfter(node, e.program()))
			}
		}
	}
	return nil
}

// switchesAfter returns the switches of the best path through a node that goes on with a program's turn.
func (g *graph) switchesAfter(node, program int) uint16 {
	if g.lastPrograms[node].Has(program) || g.switches[node] == mostSwitches {
		return g.switches[node]
	}
	return g.switches[node] + 1
}

// offer updates the switches and lastPrograms of an edge's target, for a path that ends with that edge.
func (g *graph) offer(e edge, switches uint16) {
	to := e.to()
	last := only(e.program())
	switch {
	case g.lastPrograms[to] == 0, switches < g.switches[to]: // the first path, or a better one
		g.switches[to] = switches
		g.lastPrograms[to] = last
	case switches == g.switches[to]:
		g.lastPrograms[to] |= last
	}
}

// hasBetterPath reports whether a node that comes later than another has as few turns, and fewer switches.
// It panics unless countSwitches has covered both nodes.
func (g *graph) hasBetterPath(later, earlier int) bool {
	return g.switches[later] < g.switches[earlier] && g.level(later) == g.level(earlier)
}

// bestNode returns the wanted node that has the best path, or noNode. It skips the nodes before from.
// The first wanted node has the fewest turns, so only the rest of its level can do better.
func (g *graph) bestNode(ctx context.Context, from int, wanted nodeTest) (int, error) {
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
	nextLevel := g.levelStart(level + 1)
	for node := best + 1; node < nextLevel; node++ {
		if g.switches[node] < g.switches[best] && wanted(node) {
			best = node
		}
	}
	return best, nil
}
