package search

import (
	"context"
	"slices"
)

// An edgeTest is about an edge and the node that it leaves.
type edgeTest func(from int, e edge) bool

func anyEdge(int, edge) bool { return true }

// route returns the fewest moves from a node that follow only some edges, and end with one that is wanted, or nil if there
// are none. It also returns that last edge.
func (g *graph) route(ctx context.Context, start int, follow, wanted edgeTest) ([]move, edge, error) {
	// The queue holds the edge by which each node was met, and parents the place in the queue of the node that this leaves.
	var queue, parents list
	queue.add(uint32(start) << labelBits)
	parents.add(0)
	met := g.newSet()
	met.add(start)
	for head := 0; head < queue.len; head++ {
		if err := poll(ctx, head); err != nil {
			return nil, 0, err
		}
		node := edge(queue.at(head)).to()
		for i, end := g.span(node); i < end; i++ {
			e := g.edge(i)
			if !follow(node, e) {
				continue
			}
			if wanted(node, e) {
				return append(g.movesTo(head, &queue, &parents), g.move(node, e)), e, nil
			}
			if !met.has(e.to()) {
				met.add(e.to())
				queue.add(uint32(e))
				parents.add(uint32(head))
			}
		}
	}
	return nil, 0, nil
}

// movesTo returns those that have led to a place in a route's queue.
func (g *graph) movesTo(place int, queue, parents *list) []move {
	var moves []move
	for place > 0 {
		parent := int(parents.at(place))
		from := edge(queue.at(parent)).to()
		moves = append(moves, g.move(from, edge(queue.at(place))))
		place = parent
	}
	slices.Reverse(moves)
	return moves
}
