// Package picture lays small graphs out on a grid, and draws them with box
// characters: threads as the paper draws them, and molecules.
//
// States stand in ranks from the top down. All edges to one state share their
// lines as far as they can, so lines that are joined have just one arrowhead.
// Where two lines cross, the upright one is drawn whole.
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
	Note  string // points in from the right
	Edges []Edge
	IsEnd bool // it is drawn anew for each edge that leads to it, which spares long lines
	Spare int  // more columns to leave free on each side
}

// An Edge leads to a node: by its key where a graph is described, and by its index in a [Graph].
type Edge struct {
	Label string
	To    Key
}

// A Graph is nodes that all can be reached from those that come first.
type Graph []Node

// Around returns the part of a graph that lies nearest some roots: at most so
// many nodes, other than ends. It asks only about those and their neighbours.
func Around(roots []Key, most int, describe func(Key) Node) Graph {
	var g Graph
	indices := map[Key]Key{}
	add := func(key Key) Key {
		if i, ok := indices[key]; ok {
			return i
		}
		n := describe(key)
		if n.Key = key; !n.IsEnd && len(indices) >= most {
			n = Node{Key: key, Shape: Beyond, Label: "…", IsEnd: true}
		}
		if g = append(g, n); !n.IsEnd {
			indices[key] = Key(len(g) - 1)
		}
		return Key(len(g) - 1)
	}
	for _, root := range roots[:min(len(roots), most)] {
		add(root)
	}
	for i := 0; i < len(g); i++ {
		for k, e := range g[i].Edges {
			g[i].Edges[k].To = add(e.To)
		}
	}
	return g
}

// Find returns the index of the first node with a key that is in the picture, or -1.
func (g Graph) Find(key Key) int {
	for i, n := range g {
		if n.Key == key && n.Shape != Beyond {
			return i
		}
	}
	return -1
}

// parts returns the sets of nodes that edges join.
func parts(g Graph) (all [][]int) {
	neighbours := make([][]int, len(g))
	for n, node := range g {
		for _, e := range node.Edges {
			neighbours[n], neighbours[e.To] = append(neighbours[n], int(e.To)), append(neighbours[e.To], n)
		}
	}
	seen := make([]bool, len(g))
	for n := range g {
		if seen[n] {
			continue
		}
		part := []int{n}
		seen[n] = true
		for i := 0; i < len(part); i++ {
			for _, m := range neighbours[part[i]] {
				if !seen[m] {
					seen[m], part = true, append(part, m)
				}
			}
		}
		all = append(all, part)
	}
	return all
}
