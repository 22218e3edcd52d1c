package search

import (
	"math"
	"math/bits"
	"slices"
	"sort"

	"krdbg/model/parallel"
)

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

// A list grows without being copied.
type list struct {
	pages []*[pageSize]uint32
	len   int
}

const pageSize = 1 << 12

func (l *list) at(i uint32) uint32 { return l.pages[i/pageSize][i%pageSize] }

func (l *list) add(n uint32) {
	if l.len%pageSize == 0 {
		l.pages = append(l.pages, new([pageSize]uint32))
	}
	l.pages[l.len/pageSize][l.len%pageSize] = n
	l.len++
}

// A graph has its nodes numbered breadth first from 0, and so in levels by the fewest turns that lead to them.
type graph struct {
	edges    list
	starts   list  // by node: of its edges
	levels   []int // the first node of each, and then the number of nodes
	expanded int   // the nodes from here on may lack edges
	asks     func(node, program int) bool

	switches []uint16   // by node: the fewest on any path with the fewest turns
	last     []Programs // by node: that take the last turn of such a path
}

func (g *graph) begin() { g.levels = []int{0, 1} }

// open starts the edges of the next node, when so many are known.
func (g *graph) open(nodes int) {
	if g.starts.len == g.levels[len(g.levels)-1] {
		g.levels = append(g.levels, nodes)
	}
	g.starts.add(uint32(g.edges.len))
}

func (g *graph) link(by edge, to int) { g.edges.add(uint32(by) | uint32(to)<<labelBits) }

func (g *graph) end(nodes int) {
	if g.levels[len(g.levels)-1] < nodes {
		g.levels = append(g.levels, nodes)
	}
	for g.starts.len <= nodes {
		g.starts.add(uint32(g.edges.len))
	}
}

func (g *graph) len() int { return g.levels[len(g.levels)-1] }

// bytes counts what the graph takes, with what looking through it will.
func (g *graph) bytes(nodes int) int { return 4*g.edges.len + 8*len(g.levels) + 22*nodes }

// span returns the numbers of a node's edges.
func (g *graph) span(node int) (from, to uint32) {
	return g.starts.at(uint32(node)), g.starts.at(uint32(node) + 1)
}

func (g *graph) edge(i uint32) edge { return edge(g.edges.at(i)) }

func (g *graph) level(node int) int { return sort.SearchInts(g.levels, node+1) - 1 }

// after returns the switches of the best path through a node that goes on with a program's turn.
func (g *graph) after(node, program int) uint16 {
	if g.last[node].Has(program) || g.switches[node] == math.MaxUint16 {
		return g.switches[node]
	}
	return g.switches[node] + 1
}

// countSwitches needs only the best paths to each node: one with a switch more can at best draw level on the next turn.
func (g *graph) countSwitches() {
	g.switches, g.last = make([]uint16, g.len()), make([]Programs, g.len())
	g.last[0] = math.MaxUint32
	for level := 1; level < len(g.levels); level++ {
		for node := g.levels[level-1]; node < g.levels[level]; node++ {
			for i, end := g.span(node); i < end; i++ {
				e := g.edge(i)
				if e.to() < g.levels[level] {
					continue
				}
				if to, n := e.to(), g.after(node, e.program()); g.last[to] == 0 || n < g.switches[to] {
					g.switches[to], g.last[to] = n, 1<<e.program()
				} else if n == g.switches[to] {
					g.last[to] |= 1 << e.program()
				}
			}
		}
	}
}

// better reports whether a node that comes later than another has as few turns, and fewer switches.
func (g *graph) better(later, earlier int) bool {
	return g.switches[later] < g.switches[earlier] && g.level(later) == g.level(earlier)
}

// earliest returns the node with the best path among those that are wanted.
func (g *graph) earliest(wanted func(node int) bool) (best int, ok bool) {
	for node, end := 0, g.len(); node < end; node++ {
		if !wanted(node) {
			continue
		}
		if !ok {
			best, ok, end = node, true, g.levels[g.level(node)+1]
		} else if g.switches[node] < g.switches[best] {
			best = node
		}
	}
	return best, ok
}

// A trail is the best path to a node that ends in a program's turn.
type trail struct {
	node, program int
	by            edge
	before        *trail // nil at node 0
}

// paths returns the best path to each of some nodes. No node knows those before it, so
// all paths go back together, a level at a time, in one pass over the edges.
func (g *graph) paths(targets []int) []Path {
	trails, wanted := map[int][]*trail{}, make([]uint64, g.len()/64+1)
	trailTo := func(node, next int) *trail {
		if next < 0 || !g.last[node].Has(next) {
			next = bits.Len32(uint32(g.last[node])) - 1
		}
		i := slices.IndexFunc(trails[node], func(t *trail) bool { return t.program == next })
		if i < 0 {
			i, trails[node] = len(trails[node]), append(trails[node], &trail{node: node, program: next})
		}
		wanted[node/64] |= 1 << (node % 64)
		return trails[node][i]
	}
	ends, deepest := make([]*trail, len(targets)), 0
	for i, node := range targets {
		ends[i], deepest = trailTo(node, -1), max(deepest, g.level(node))
	}
	for level := deepest; level > 0; level-- {
		for node := g.levels[level-1]; node < g.levels[level]; node++ {
			for i, end := g.span(node); i < end; i++ {
				e := g.edge(i)
				if to := e.to(); to < g.levels[level] || wanted[to/64]>>(to%64)&1 == 0 || g.after(node, e.program()) != g.switches[to] {
					continue
				}
				for _, t := range trails[e.to()] {
					if t.before == nil && t.program == e.program() {
						t.by, t.before = e, trailTo(node, e.program())
					}
				}
			}
		}
	}
	paths := make([]Path, len(targets))
	for i, t := range ends {
		var backwards []*trail
		for ; t.before != nil; t = t.before {
			backwards = append(backwards, t)
		}
		paths[i].Schedule = parallel.Schedule{}
		for _, t := range slices.Backward(backwards) {
			g.extend(&paths[i], t.before.node, t.by)
		}
	}
	return paths
}

func (g *graph) extend(p *Path, from int, e edge) {
	if p.Schedule = append(p.Schedule, uint8(e.program())); g.asks(from, e.program()) {
		p.Replies = append(p.Replies, e.reply())
	}
}
