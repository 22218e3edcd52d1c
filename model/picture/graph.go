package picture

// A Shape is the brackets round a node's label.
type Shape uint8

// The shapes.
const (
	Box     Shape = iota // an action prefix
	Diamond              // a test
	Round                // an end, or an atom
	Beyond               // what lies outside the picture
)

// A Key is a node's name in the graph from which a picture is taken.
type Key int64

// A Node is a state or an atom.
type Node struct {
	Key   Key
	Shape Shape
	Label string
	Note  string // a text whose arrow points at the node, from the right or from above
	Edges []Edge
	IsEnd bool // it is drawn anew for each edge that leads to it, which spares long lines
	Spare int  // more columns to leave free on each side
}

// An Edge leads to a node: by its key where a graph is described, and by its index in a [Graph].
type Edge struct {
	Label string
	To    Key
}

// A Graph is a list of nodes: first the roots, and then those that the roots reach.
type Graph []Node

// Around returns the part of a graph that lies nearest some roots: at most limit nodes, other than ends. It calls
// describe only for those and their successors, and overwrites the keys in the Edges that it gets with indices. A
// successor past the limit becomes a Beyond node.
func Around(roots []Key, limit int, describe func(Key) Node) Graph {
	c := collector{describe: describe, limit: limit, indices: map[Key]int{}}
	for _, root := range roots[:min(len(roots), limit)] {
		c.add(root)
	}

	// The graph is its own queue, so the nodes come breadth first.
	for n := 0; n < len(c.graph); n++ {
		edges := c.graph[n].Edges
		for k, e := range edges {
			edges[k].To = Key(c.add(e.To))
		}
	}
	return c.graph
}

// A collector gathers the nodes for [Around].
type collector struct {
	describe func(Key) Node
	limit    int
	graph    Graph
	indices  map[Key]int // of the nodes that are no ends
}

// add returns the index of the node for a key. It adds the node if it is new, or an end.
func (c *collector) add(key Key) int {
	if index, ok := c.indices[key]; ok {
		return index
	}
	node := c.describe(key)
	if !node.IsEnd && len(c.indices) >= c.limit {
		node = Node{Shape: Beyond, Label: "…", IsEnd: true}
	}
	node.Key = key

	index := len(c.graph)
	c.graph = append(c.graph, node)
	if !node.IsEnd {
		c.indices[key] = index
	}
	return index
}

// Find returns the index of the first node with a key, or -1. It ignores Beyond nodes.
func (g Graph) Find(key Key) int {
	for i, n := range g {
		if n.Key == key && n.Shape != Beyond {
			return i
		}
	}
	return -1
}

func (g Graph) edgeCount() int {
	count := 0
	for _, node := range g {
		count += len(node.Edges)
	}
	return count
}

// components returns the sets of nodes that edges join, whichever way those point.
func (g Graph) components() [][]int {
	neighbours := g.neighbours()
	seen := make([]bool, len(g))
	var all [][]int
	for start := range g {
		if seen[start] {
			continue
		}
		seen[start] = true
		component := []int{start}
		for i := 0; i < len(component); i++ {
			for _, n := range neighbours[component[i]] {
				if !seen[n] {
					seen[n] = true
					component = append(component, n)
				}
			}
		}
		all = append(all, component)
	}
	return all
}

// neighbours returns for each node those that it has an edge to or from.
func (g Graph) neighbours() [][]int {
	neighbours := make([][]int, len(g))
	for n, node := range g {
		for _, e := range node.Edges {
			neighbours[n] = append(neighbours[n], int(e.To))
			neighbours[e.To] = append(neighbours[e.To], n)
		}
	}
	return neighbours
}
