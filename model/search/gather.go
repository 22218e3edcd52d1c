package search

import "context"

// lowBits returns a number whose lowest n bits are set, for n up to 32.
func lowBits(n int) uint32 { return uint32(uint64(1)<<n - 1) }

// gather gives each node, beside the bits that it has, those of every node that it leads to.
// So it answers up to 32 questions of the form "can such a node be reached?" at once.
// Full must have every bit that any node has, since the work on a node stops once its bits equal full.
//
// A node only ever takes bits from the targets of its edges, so it gets none wrongly. And it lacks none once
// every node has the bits of its targets. Most edges lead to later nodes, so a few sweeps from the back mostly
// get there, and they go through memory in order. If they do not, components finish the work in linear time.
func (g *graph) gather(ctx context.Context, bits []uint32, full uint32) error {
	const mostSweeps = 5
	for range mostSweeps {
		changed, err := g.sweep(ctx, bits, full)
		if err != nil {
			return err
		}
		if !changed {
			return nil
		}
	}
	return g.gatherByComponents(ctx, bits, full)
}

// sweep gives each node the bits of its targets, from the last node to the first. It reports whether any got more.
func (g *graph) sweep(ctx context.Context, bits []uint32, full uint32) (changed bool, err error) {
	for node := g.len() - 1; node >= 0; node-- {
		if err := poll(ctx, node); err != nil {
			return false, err
		}
		before := bits[node]
		if before == full {
			continue
		}
		bits[node] |= g.bitsOfTargets(node, bits, full)
		if bits[node] != before {
			changed = true
		}
	}
	return changed, nil
}

// gatherByComponents does the work of gather in one pass over the components. The nodes of a component all lead
// to the same nodes, so they get the same bits. Any other node that their edges lead to is settled, since it is
// full or was reported before.
func (g *graph) gatherByComponents(ctx context.Context, bits []uint32, full uint32) error {
	lacksSome := func(node int) bool { return bits[node] != full }
	return g.components(ctx, lacksSome, anyEdge, func(c component) bool {
		all := uint32(0)
		for _, member := range c.members {
			all |= bits[member] | g.bitsOfTargets(int(member), bits, full)
		}
		for _, member := range c.members {
			bits[member] = all
		}
		return true
	})
}

// bitsOfTargets joins the bits of the nodes that a node's edges lead to.
func (g *graph) bitsOfTargets(node int, bits []uint32, full uint32) uint32 {
	all := uint32(0)
	for e := range g.edgesOf(node) {
		all |= bits[e.to()]
		if all == full {
			break
		}
	}
	return all
}

// NodeFlags are a set of nodes in the form that gather works on: 1 for a node that is in it, and 0 for another.
type nodeFlags []uint32

func (f nodeFlags) has(node int) bool { return f[node] == 1 }

func (f nodeFlags) add(node int) { f[node] = 1 }

// addAncestors adds to a set every node that leads to a node of the set.
func (g *graph) addAncestors(ctx context.Context, f nodeFlags) error { return g.gather(ctx, f, 1) }
