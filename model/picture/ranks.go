package picture

import "slices"

// assignRanks gives each node a rank, and makes a post of it. A node stands as high as it can, given that all edges
// must go down except those that close a cycle.
//
// In a depth-first search, an edge leads to a node that finishes earlier than its own, unless it leads back to
// one on the search's path, and so closes a cycle. The other edges therefore have no cycle, and in the reverse
// order of finishing each node comes after all that point down at it. By then its rank is settled, and it
// can push its own successors down. An edge that closes a cycle leads to the same node, or to a higher one.
func (p *plan) assignRanks() {
	order := finishingOrder(p.graph)
	finished := make([]int, len(p.graph))
	for i, n := range order {
		finished[n] = i
	}

	depth := make([]int, len(p.graph))
	for _, n := range slices.Backward(order) {
		for _, e := range p.graph[n].Edges {
			if finished[e.To] < finished[n] {
				depth[e.To] = max(depth[e.To], depth[n]+1)
			}
		}
	}

	// Components stand one below the other, which keeps a picture narrow.
	p.posts = make([]post, len(p.graph))
	for _, component := range p.graph.components() {
		firstRank := p.ranks
		for _, n := range component {
			rank := firstRank + depth[n]
			p.posts[n] = post{top: rank, bottom: rank, target: n}
			p.ranks = max(p.ranks, rank+1)
		}
	}
}

// finishingOrder returns the nodes in the order in which a depth-first search is done with them.
func finishingOrder(g Graph) []int {
	order := make([]int, 0, len(g))
	seen := make([]bool, len(g))
	var visit func(n int)
	visit = func(n int) {
		if seen[n] {
			return
		}
		seen[n] = true
		for _, e := range g[n].Edges {
			visit(int(e.To))
		}
		order = append(order, n)
	}

	for n := range g {
		visit(n)
	}
	return order
}

// A laneKey tells the lanes apart. A node has at most two: one that comes down to it, and one that rises to it.
type laneKey struct {
	target int
	rises  bool
}

// addLanes gives a lane to each edge that does not lead to the next rank, and fills in p.next and p.incoming.
// After that, all horizontal lines lie within one channel, or join neighbours in one rank.
func (p *plan) addLanes() {
	p.next = make([][]int, len(p.graph))
	p.incoming = make([]int, len(p.graph))
	lanes := map[laneKey]int{}
	for n, node := range p.graph {
		for _, e := range node.Edges {
			target := int(e.To)
			from, to := p.rankOf(n), p.rankOf(target)
			if to > from {
				p.incoming[target]++
			}

			next := target
			switch {
			case to > from+1:
				next = p.shareLane(lanes, post{top: from + 1, bottom: to - 1, target: target})
			case to <= from:
				next = p.shareLane(lanes, post{top: to, bottom: from, target: target, rises: true})
			}
			p.next[n] = append(p.next[n], next)
		}
	}
}

// shareLane returns the post for the lane that an edge needs. If there is such a lane already, it is made long enough.
func (p *plan) shareLane(lanes map[laneKey]int, needed post) int {
	key := laneKey{needed.target, needed.rises}
	index, ok := lanes[key]
	if !ok {
		index = len(p.posts)
		lanes[key] = index
		p.posts = append(p.posts, needed)
	}

	lane := &p.posts[index]
	lane.top = min(lane.top, needed.top)
	lane.bottom = max(lane.bottom, needed.bottom)
	return index
}
