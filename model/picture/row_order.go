package picture

import (
	"cmp"
	"slices"
)

// A chainer strings the nodes of a component into chains, and puts those one after the other in a row.
type chainer struct {
	graph Graph
	spine string // the label of the edges that should run along the row
	row   []int
}

// rowOrder returns the nodes of a component from left to right, and whether it reads as a row at all.
// It does if it makes one chain, or at most mostTracks chains that merge but never branch. A tree does not.
func rowOrder(g Graph, component []int) (row []int, ok bool) {
	c := chainer{graph: g, spine: spineLabel(g, component)}
	chains := 0
	for _, n := range c.startingOrder(component) {
		switch {
		case slices.Contains(c.row, n):
		case g[n].Shape == Beyond && g[c.row[0]].pointsAt(n): // the chain goes on to the left, outside the picture
			c.row = slices.Insert(c.row, 0, n)
		default:
			c.addChain(n)
			chains++
		}
	}

	if chains == 1 {
		return c.row, true
	}
	return c.row, chains <= mostTracks && !slices.ContainsFunc(component, c.branches)
}

func (n Node) pointsAt(index int) bool {
	return slices.ContainsFunc(n.Edges, func(e Edge) bool { return int(e.To) == index })
}

// backwardLabels are what people call a field that points against the run of a chain.
var backwardLabels = []string{"prev", "previous", "back", "parent"}

// spineLabel returns the label of the edges that should run along the row: roughly, the commonest in the component. An
// edge counts for a little more if it leads to a later atom, and for much less if it has one of backwardLabels. So in a
// doubly linked list, next wins over prev.
func spineLabel(g Graph, component []int) string {
	const (
		perEdge        = 4
		forLeadingOn   = 1
		forBackwardUse = -3
	)
	scores := map[string]int{}
	best := ""
	for _, n := range component {
		for _, e := range g[n].Edges {
			scores[e.Label] += perEdge
			if g[e.To].Key > g[n].Key {
				scores[e.Label] += forLeadingOn
			}
			if slices.Contains(backwardLabels, e.Label) {
				scores[e.Label] += forBackwardUse
			}
			if scores[e.Label] > scores[best] {
				best = e.Label
			}
		}
	}
	return best
}

// startingOrder sorts the nodes by how well they would start a chain.
// The best has an edge, is pointed at by nothing or at least by no edge of the spine, and is the oldest.
func (c *chainer) startingOrder(component []int) []int {
	const (
		byOtherEdge = 1
		bySpine     = 2
	)
	g := c.graph
	pointedAt := map[int]int{}
	for _, n := range component {
		for _, e := range g[n].Edges {
			to := int(e.To)
			switch {
			case to == n:
			case e.Label == c.spine:
				pointedAt[to] = bySpine
			case pointedAt[to] == 0:
				pointedAt[to] = byOtherEdge
			}
		}
	}

	order := slices.Clone(component)
	slices.SortStableFunc(order, func(a, b int) int {
		aHasEdges, bHasEdges := len(g[a].Edges) > 0, len(g[b].Edges) > 0
		switch {
		case aHasEdges && !bHasEdges:
			return -1
		case bHasEdges && !aHasEdges:
			return 1
		}
		return cmp.Or(cmp.Compare(pointedAt[a], pointedAt[b]), cmp.Compare(g[a].Key, g[b].Key))
	})
	return order
}

// addChain adds a node to the row, and those that follow it, until all that the last one points at are there.
func (c *chainer) addChain(n int) {
	for found := true; found; {
		c.row = append(c.row, n)
		n, found = c.follower(n)
	}
}

// follower returns a node that n points at, and that is not in the row yet. It prefers an edge of the spine.
func (c *chainer) follower(n int) (next int, found bool) {
	for _, e := range c.graph[n].Edges {
		if !slices.Contains(c.row, int(e.To)) && (!found || e.Label == c.spine) {
			next, found = int(e.To), true
		}
	}
	return next, found
}

// branches reports whether a node leads on to two different ones, as in a tree.
func (c *chainer) branches(n int) bool {
	onward := map[Key]bool{}
	for _, e := range c.graph[n].Edges {
		if int(e.To) != n && c.graph[e.To].Shape != Beyond && !c.isDoubleLink(n, e) {
			onward[e.To] = true
		}
	}
	return len(onward) > 1
}

// isDoubleLink reports whether the edge e from n has an edge back to n, as next has prev, and just one
// of the two is of the spine.
func (c *chainer) isDoubleLink(n int, e Edge) bool {
	return slices.ContainsFunc(c.graph[e.To].Edges, func(back Edge) bool {
		return int(back.To) == n && (e.Label == c.spine) != (back.Label == c.spine)
	})
}
