package search

import "context"

// gather gives each node, beside the bits that it has, those of every node that it leads to. No node has more than full.
func (g *graph) gather(ctx context.Context, bits []uint32, full uint32) error {
	following := func(node int) (all uint32) {
		for i, end := g.span(node); i < end && all != full; i++ {
			all |= bits[g.edge(i).to()]
		}
		return all
	}
	// Most edges lead to later nodes, so a few sweeps from the back mostly settle it, and go through memory in order.
	const sweeps = 5
	for range sweeps {
		settled := true
		for node := g.len() - 1; node >= 0; node-- {
			if err := poll(ctx, node); err != nil {
				return err
			}
			if was := bits[node]; was != full {
				bits[node] |= following(node)
				settled = settled && bits[node] == was
			}
		}
		if settled {
			return nil
		}
	}
	lacksSome := func(node int) bool { return bits[node] != full }
	return g.components(ctx, lacksSome, anyEdge, func(c component) bool {
		all := uint32(0)
		for _, m := range c.members {
			all |= bits[m] | following(int(m))
		}
		for _, m := range c.members {
			bits[m] = all
		}
		return true
	})
}
