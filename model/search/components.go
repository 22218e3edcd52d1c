package search

import (
	"math"
)

// components is Tarjan's algorithm with no recursion, on the nodes and edges that are kept. It reports each strongly
// connected component after all that it leads to. Meanwhile inside says whether a node belongs to it.
func (g *graph) components(keep func(node int) bool, follow func(node int, e edge) bool, report func(members []uint32, inside func(node int) bool)) {
	const finished = math.MaxUint32
	type frame struct{ node, next, position uint32 }
	// By node: 0 until it is met; then the lowest position on the stack that it is known to reach, from 1.
	low := make([]uint32, g.len())
	inside := func(node int) bool { return low[node] == finished-1 }
	var stack []uint32
	var frames []frame
	enter := func(node int) {
		first, _ := g.span(node)
		stack = append(stack, uint32(node))
		low[node], frames = uint32(len(stack)), append(frames, frame{uint32(node), first, uint32(len(stack))})
	}
	for root := range low {
		if low[root] != 0 || !keep(root) {
			continue
		}
		for enter(root); len(frames) > 0; {
			f := &frames[len(frames)-1]
			node := int(f.node)
			if _, end := g.span(node); f.next < end {
				e := g.edge(f.next)
				if f.next++; !follow(node, e) {
					continue
				}
				if to := e.to(); low[to] != 0 {
					low[node] = min(low[node], low[to])
				} else if keep(to) {
					enter(to)
				}
				continue
			}
			if frames = frames[:len(frames)-1]; low[node] < f.position {
				parent := frames[len(frames)-1].node
				low[parent] = min(low[parent], low[node])
				continue
			}
			members := stack[f.position-1:]
			for _, m := range members {
				low[m] = finished - 1
			}
			report(members, inside)
			for _, m := range members {
				low[m] = finished
			}
			stack = stack[:f.position-1]
		}
	}
}

func anyEdge(int, edge) bool { return true }

// gather gives each node the bits of its own and those of every node that it leads to. No node has more than full.
func (g *graph) gather(bits []uint32, full uint32, own func(node int) uint32) {
	following := func(node int) (all uint32) {
		for i, end := g.span(node); i < end && all != full; i++ {
			all |= bits[g.edge(i).to()]
		}
		return all
	}
	for node := range bits {
		bits[node] = own(node)
	}
	// Most edges lead to later nodes, so a few sweeps from the back mostly settle it, and go through memory in order.
	const sweeps = 5
	for range sweeps {
		settled := true
		for node := g.len() - 1; node >= 0; node-- {
			if was := bits[node]; was != full {
				bits[node] |= following(node)
				settled = settled && bits[node] == was
			}
		}
		if settled {
			return
		}
	}
	g.components(func(node int) bool { return bits[node] != full }, anyEdge, func(members []uint32, _ func(int) bool) {
		all := uint32(0)
		for _, m := range members {
			all |= bits[m] | following(int(m))
		}
		for _, m := range members {
			bits[m] = all
		}
	})
}
