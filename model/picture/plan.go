package picture

import "slices"

// A post is what takes up a column over some ranks: a node, or a lane, which
// is the upright line that long edges to one node share.
type post struct {
	top, bottom int // ranks
	target      int // the node itself, or the one that the lane leads to
	rises       bool
}

// A net is all the joined lines that end in one arrowhead, or two at one node.
type net = int

// A plan is a graph on its way to being a picture. Its first posts are the nodes.
type plan struct {
	graph   Graph
	posts   []post
	next    [][]int // by node and edge: the post at which the edge goes on
	sources []int   // by node: how many edges come down to it
	roomy   bool
	ranks   int

	key   []int   // by post: its place in the order from left to right
	rows  [][]int // by rank: its posts in that order
	ports [][]int // by node: its edges in that order
}

func newPlan(g Graph) *plan {
	p := &plan{graph: g, posts: make([]post, len(g)), next: make([][]int, len(g)), ports: make([][]int, len(g)), sources: make([]int, len(g))}
	// Depth first, an edge to a node that is not finished closes a cycle. All the others go down.
	finished := make([]int, len(g))
	var order []int
	var visit func(n int)
	visit = func(n int) {
		finished[n] = -1
		for _, e := range g[n].Edges {
			if finished[e.To] == 0 {
				visit(int(e.To))
			}
		}
		order = append(order, n)
		finished[n] = len(order)
	}
	for n := range g {
		if finished[n] == 0 {
			visit(n)
		}
	}
	for _, n := range slices.Backward(order) {
		rank := p.posts[n].top
		p.posts[n].target = n
		for _, e := range g[n].Edges {
			if finished[e.To] < finished[n] {
				p.posts[e.To].top = max(p.posts[e.To].top, rank+1)
			}
		}
	}
	p.stackParts()
	p.addLanes()
	p.key, p.rows = make([]int, len(p.posts)), make([][]int, p.ranks)
	return p
}

func (p *plan) isNode(post int) bool { return post < len(p.graph) }

// netOf tells lines apart that may not touch. Those that rise to a node are not those that come down to it.
func (p *plan) netOf(post int) net {
	if p.posts[post].rises {
		return -1 - p.posts[post].target
	}
	return p.posts[post].target
}

// side returns on which side of a node a rising lane stands, if a level line can join the two, and otherwise 0.
func (p *plan) side(node, lane int) int {
	row := p.rows[p.posts[node].top]
	i := slices.Index(row, node)
	switch {
	case !p.posts[lane].rises:
	case i > 0 && row[i-1] == lane:
		return -1
	case i+1 < len(row) && row[i+1] == lane && p.graph[node].Note == "":
		return 1
	}
	return 0
}

// leavesSideways reports whether an edge needs no turn below its node.
func (p *plan) leavesSideways(node, edge int) bool {
	ports, side := p.ports[node], p.side(node, p.next[node][edge])
	switch len(ports) {
	case 1:
		return side != 0 && p.graph[node].Edges[edge].Label == "" && int(p.graph[node].Edges[edge].To) != node
	case 2:
		return side != 0 && ports[(side+1)/2] == edge
	}
	return false
}
