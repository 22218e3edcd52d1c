package picture

import "slices"

// A plan is a graph on its way to being a picture in ranks. Each phase fills in some fields.
//
// A rank is a row of nodes, and a channel is the room between two ranks: channel r lies above rank r, and
// the last one below all ranks. Each edge leaves its node in a column of its own, its port. The horizontal
// line that leads from a node to several ports is its fork.
type plan struct {
	graph     Graph
	roomy     bool
	openEdges bool

	// From assignRanks and addLanes.
	ranks    int
	posts    []post  // the nodes, by their indices, and then the lanes
	next     [][]int // by node and edge: the post at which the edge goes on
	incoming []int   // by node: how many edges come down to it

	// From assignOrder.
	position []int   // by post: its place in the order from left to right
	inRank   [][]int // by rank: its posts in that order
	ports    [][]int // by node: its edges in that order

	// From assignColumns.
	x     []int   // by post
	portX [][]int // by node and edge

	// From layChannels and assignRows.
	channels []channel
	y        []int // by rank
	forkRows []int // by rank: how many rows its forks and labels take
	height   int
}

// A post is what takes up a column over some ranks: a node, or a lane, which
// is the vertical line that long edges to one node share.
type post struct {
	top, bottom int  // ranks; of a node they are the same
	target      int  // the node itself, or the one that the lane leads to
	rises       bool // whether it is a lane that leads upwards
}

// sharesRankWith reports whether two posts stand in some rank together.
func (p post) sharesRankWith(other post) bool { return other.top <= p.bottom && p.top <= other.bottom }

func (p *plan) isNode(post int) bool { return post < len(p.graph) }

func (p *plan) rankOf(node int) int { return p.posts[node].top }

// A net is all the joined lines that end in one arrowhead, or two at one node. Lines of different nets may only cross.
type net int

// downTo returns the net that ends above a node.
func downTo(node int) net { return net(node) }

// netOf returns the net of the lines that lead to a post. Those that rise to a node are not those that come down to it.
func (p *plan) netOf(post int) net {
	if p.posts[post].rises {
		return net(-1 - p.posts[post].target)
	}
	return downTo(p.posts[post].target)
}

// A side is where a lane stands, as seen from a node.
type side int

const (
	neitherSide side = iota
	leftSide
	rightSide
)

// sideOf returns on which side of a node a post stands, if it is a rising lane that a horizontal line can join to the
// node. Nothing may stand between the two: no other post, and no note.
func (p *plan) sideOf(node, post int) side {
	if !p.posts[post].rises {
		return neitherSide
	}
	rank := p.inRank[p.rankOf(node)]
	i := slices.Index(rank, node)
	switch {
	case i > 0 && rank[i-1] == post:
		return leftSide
	case i+1 < len(rank) && rank[i+1] == post && p.graph[node].Note == "":
		return rightSide
	default:
		return neitherSide
	}
}

// entersFromAbove reports whether a rising lane must go over the top of its target, since it is not beside it.
func (p *plan) entersFromAbove(lane int) bool {
	return p.sideOf(p.posts[lane].target, lane) == neitherSide
}

// leavesSideways reports whether an edge goes straight to a rising lane beside its node, with no turn below the node.
func (p *plan) leavesSideways(node, edge int) bool {
	side := p.sideOf(node, p.next[node][edge])
	if side == neitherSide {
		return false
	}

	ports := p.ports[node]
	switch {
	case len(ports) == 1:
		// It leaves on the node's own row. There is no room for a label there, nor for a loop back to the node.
		e := p.graph[node].Edges[edge]
		return e.Label == "" && int(e.To) != node
	case len(ports) == 2 && side == leftSide:
		return edge == ports[0]
	case len(ports) == 2:
		return edge == ports[1]
	default:
		return false
	}
}
