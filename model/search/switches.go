package search

import (
	"context"
	"math"
	"math/bits"
)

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

// anyLast returns one of the programs that may take the last turn of a best path.
func (g *graph) anyLast(node int) int { return bits.Len32(uint32(g.last[node])) - 1 }
