package search

import (
	"iter"

	"krdbg/model/parallel"
)

// An edge is a turn. From its high bits to its low ones, it has the node that it leads to, its program,
// and its reply. The last two are its label. A turn that does not ask has the reply true.
type edge uint32

const (
	labelBits = 6 // five for the program, and one for the reply
	mostNodes = 1<<(32-labelBits) - 1
)

// labelOf returns an edge that has no target yet.
func labelOf(program int, reply bool) edge {
	label := edge(program << 1)
	if reply {
		label |= 1
	}
	return label
}

// withTarget gives a label the node that it leads to.
func (e edge) withTarget(node int) edge { return e | edge(node)<<labelBits }

func (e edge) label() edge  { return e % (1 << labelBits) }
func (e edge) to() int      { return int(e >> labelBits) }
func (e edge) program() int { return int((e >> 1) % parallel.MaxPrograms) }
func (e edge) reply() bool  { return e&1 == 1 }

// A nodeTest picks some nodes.
type nodeTest func(node int) bool

// An edgeTest picks some edges. It is also given the node that the edge leaves.
type edgeTest func(from int, e edge) bool

func anyNode(int) bool       { return true }
func anyEdge(int, edge) bool { return true }

// noNode is returned when no node is found.
const noNode = -1

// A nodeSet has a bit for each node.
type nodeSet []uint64

func (s nodeSet) has(node int) bool { return s[uint(node)/64]>>(uint(node)%64)&1 == 1 }

func (s nodeSet) add(node int) { s[uint(node)/64] |= 1 << (uint(node) % 64) }

// A graph has its nodes numbered breadth first from 0. So they lie in levels, by the fewest turns that lead to them,
// and an edge leads at most one level down.
//
// It is built a node at a time and in order: openNode, a link for each edge, and closeNode.
type graph struct {
	nodes    int
	edges    pagedList
	starts   pagedList // by node: where its edges start; and then where the last one's end
	levels   pagedList // by level: its first node
	expanded int       // the nodes from here on may lack edges

	// asks reports whether a program's turn at a node is a test that no service answers.
	asks func(node, program int) bool

	// These are by node, for as many levels as countSwitches has been asked for.
	switches     []uint16   // the fewest switches on any path with the fewest turns
	lastPrograms []Programs // those that take the last turn of such a path
}

// addRoot gives an empty graph its node 0.
func (g *graph) addRoot() {
	g.nodes = 1
	g.starts.add(0)
	g.levels.add(0)
}

// openNode starts the edges of the next node. If that node is the first of its level, all of the level before has
// been expanded, so no more nodes can join its own level. openNode then records where the next level starts.
func (g *graph) openNode() {
	if g.expanded == int(g.levels.last()) {
		g.levels.add(uint32(g.nodes))
	}
}

// link gives the node that is open an edge.
func (g *graph) link(label edge, to int) { g.edges.add(uint32(label.withTarget(to))) }

// closeNode ends the edges of the node that is open.
func (g *graph) closeNode() { g.starts.add(uint32(g.edges.len)) }

func (g *graph) len() int { return g.nodes }

func (g *graph) bytes() int { return g.edges.bytes() + g.starts.bytes() + g.levels.bytes() }

func (g *graph) newSet() nodeSet { return make(nodeSet, g.nodes/64+1) }

// edgeRange returns the range of indices of a node's edges. It is empty for a node that was never opened.
func (g *graph) edgeRange(node int) (start, end int) {
	if node+1 >= g.starts.len {
		return 0, 0
	}
	return int(g.starts.at(node)), int(g.starts.at(node + 1))
}

func (g *graph) edge(i int) edge { return edge(g.edges.at(i)) }

// edgesOf yields the edges that leave a node: by program, and true before false.
func (g *graph) edgesOf(node int) iter.Seq[edge] {
	return func(yield func(edge) bool) {
		start, end := g.edgeRange(node)
		for i := start; i < end; i++ {
			if !yield(g.edge(i)) {
				return
			}
		}
	}
}

// level returns the fewest turns that lead to a node.
func (g *graph) level(node int) int { return g.levels.countBelow(node+1) - 1 }

// levelStart returns the first node of a level, or past the last level the number of nodes.
func (g *graph) levelStart(level int) int {
	if level >= g.levels.len {
		return g.nodes
	}
	return int(g.levels.at(level))
}
