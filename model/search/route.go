package search

import (
	"context"
	"slices"
)

// A routeQueue is a breadth-first search's queue. It keeps all that it has held, so that the way back can be read.
type routeQueue struct {
	edges   pagedList // the edge by which each node was met
	parents pagedList // the place in the queue of the node that this edge leaves
}

func (q *routeQueue) len() int { return q.edges.len }

func (q *routeQueue) add(e edge, parent int) {
	q.edges.add(uint32(e))
	q.parents.add(uint32(parent))
}

func (q *routeQueue) edge(place int) edge { return edge(q.edges.at(place)) }

// route returns the fewest turns from start whose edges all pass follow, and whose last edge also passes wanted.
// It also returns that last edge. A route has at least one turn, and the turns are nil if there is no route.
func (g *graph) route(ctx context.Context, start int, follow, wanted edgeTest) ([]packedTurn, edge, error) {
	var queue routeQueue
	queue.add(edge(0).withTarget(start), 0)
	met := g.newSet()
	met.add(start)

	for head := 0; head < queue.len(); head++ {
		if err := poll(ctx, head); err != nil {
			return nil, 0, err
		}
		node := queue.edge(head).to()
		first, end := g.edgeRange(node) // edgesOf costs more in a loop that returns
		for i := first; i < end; i++ {
			e := g.edge(i)
			if !follow(node, e) {
				continue
			}
			if wanted(node, e) {
				turns := g.turnsTo(&queue, head)
				return append(turns, g.pack(node, e)), e, nil
			}
			if !met.has(e.to()) {
				met.add(e.to())
				queue.add(e, head)
			}
		}
	}
	return nil, 0, nil
}

// turnsTo returns the turns from the route's start to the node at a place in the queue.
func (g *graph) turnsTo(queue *routeQueue, place int) []packedTurn {
	var turns []packedTurn
	for place > 0 {
		parent := int(queue.parents.at(place))
		from := queue.edge(parent).to()
		turns = append(turns, g.pack(from, queue.edge(place)))
		place = parent
	}
	slices.Reverse(turns)
	return turns
}
