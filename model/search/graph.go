package search

// An edge is a turn: the node that it leads to, its program, and its reply if it asks.
type edge uint32

const (
	labelBits = 6
	mostNodes = 1<<(32-labelBits) - 1
)

func edgeBy(program int, reply bool) edge {
	if reply {
		return edge(program<<1 | 1)
	}
	return edge(program << 1)
}

func (e edge) to() int      { return int(e >> labelBits) }
func (e edge) program() int { return int(e >> 1 & 31) }
func (e edge) reply() bool  { return e&1 == 1 }

// A nodeSet has a bit for each node.
type nodeSet []uint64

func (s nodeSet) has(node int) bool { return s[uint(node)/64]>>(uint(node)%64)&1 == 1 }
func (s nodeSet) add(node int)      { s[uint(node)/64] |= 1 << (uint(node) % 64) }

// A graph has its nodes numbered breadth first from 0, and so in levels by the fewest turns that lead to them.
type graph struct {
	nodes    int
	edges    list
	starts   list // by node: of its edges; and then the end of the last one's
	levels   list // the first node of each
	expanded int  // the nodes from here on may lack edges
	asks     func(node, program int) bool

	// These are by node, for as many levels as have been needed.
	switches []uint16   // the fewest on any path with the fewest turns
	last     []Programs // that take the last turn of such a path
}

func (g *graph) begin() {
	g.nodes = 1
	g.starts.add(0)
	g.levels.add(0)
}

// open starts the edges of the next node. If that is the first of its level, the whole level is known by now.
func (g *graph) open() {
	if g.expanded == int(g.levels.at(g.levels.len-1)) {
		g.levels.add(uint32(g.nodes))
	}
}

func (g *graph) link(by edge, to int) { g.edges.add(uint32(by) | uint32(to)<<labelBits) }

// close ends the edges of the node that was opened.
func (g *graph) close() { g.starts.add(uint32(g.edges.len)) }

func (g *graph) len() int { return g.nodes }

func (g *graph) bytes() int { return g.edges.bytes() + g.starts.bytes() + g.levels.bytes() }

func (g *graph) newSet() nodeSet { return make(nodeSet, g.nodes/64+1) }

// span returns the numbers of a node's edges.
func (g *graph) span(node int) (from, to int) {
	if node+1 >= g.starts.len {
		return 0, 0
	}
	return int(g.starts.at(node)), int(g.starts.at(node + 1))
}

func (g *graph) edge(i int) edge { return edge(g.edges.at(i)) }

func (g *graph) level(node int) int { return g.levels.below(node+1) - 1 }

// levelStart returns the first node of a level, or past the last level the number of nodes.
func (g *graph) levelStart(level int) int {
	if level >= g.levels.len {
		return g.nodes
	}
	return int(g.levels.at(level))
}
