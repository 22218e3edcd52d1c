package picture

import (
	"cmp"
	"slices"
)

// What makes an order ugly.
const (
	crossingCost = 12
	overTopCost  = 3 // a rising lane that cannot come in from the side
	swappedCost  = 2 // true to the right of false
	turnCost     = 1 // an edge that turns below its node
)

// A chord joins two places on the rim of the channel between two ranks.
type chord struct {
	from, to int
	net      net
}

// An orderer looks for a good order of the posts, within a budget.
type orderer struct {
	*plan
	budget  int
	flipped []bool // by node: whether its last edge is followed first
	chords  []chord
}

// order starts from the order in which a walk meets the posts, which draws a
// tree with no crossing. Then it moves single posts, and tries each fork the other way round.
func (p *plan) order(budget int) {
	o := orderer{plan: p, budget: budget, flipped: make([]bool, len(p.graph))}
	best, least := o.improve(o.walk())
	for n, node := range p.graph {
		if len(node.Edges) < 2 || least <= swappedCost || o.budget <= 0 {
			continue
		}
		o.flipped[n] = true
		if order, cost := o.improve(o.walk()); cost < least {
			best, least = order, cost
		} else {
			o.flipped[n] = false
		}
	}
	o.cost(best)
}

func (o *orderer) walk() []int {
	var order, rising []int
	seen := make([]bool, len(o.posts))
	var visit func(post int)
	visit = func(post int) {
		if seen[post] {
			return
		}
		if seen[post] = true; o.posts[post].rises {
			rising = append(rising, post)
			return
		}
		if order = append(order, post); !o.isNode(post) {
			visit(o.posts[post].target)
			return
		}
		next := slices.Clone(o.next[post])
		if o.flipped[post] {
			slices.Reverse(next)
		}
		for _, n := range next {
			visit(n)
		}
	}
	for n := range o.graph {
		visit(n)
	}
	// Loops start on the left, the longer round the shorter.
	slices.SortStableFunc(rising, func(a, b int) int { return (o.posts[b].bottom - o.posts[b].top) - (o.posts[a].bottom - o.posts[a].top) })
	return append(rising, order...)
}

// improve moves each post to its best place, lanes first, for as long as that helps.
func (o *orderer) improve(order []int) ([]int, int) {
	least := o.cost(order)
	for before := least + 1; least < before; {
		before = least
		for post := len(o.posts) - 1; post >= 0 && least > 0; post-- {
			rest := slices.DeleteFunc(slices.Clone(order), func(other int) bool { return other == post })
			for at := 0; at <= len(rest) && o.budget > 0; at++ {
				if at > 0 && (o.posts[rest[at-1]].top > o.posts[post].bottom || o.posts[rest[at-1]].bottom < o.posts[post].top) {
					continue // passing a post of other ranks changes nothing
				}
				tried := slices.Insert(slices.Clone(rest), at, post)
				if cost := o.cost(tried); cost < least {
					order, least = tried, cost
				}
			}
		}
	}
	return order, least
}

// cost puts the posts in an order, and says how ugly that is.
func (o *orderer) cost(order []int) (cost int) {
	for r := range o.rows {
		o.rows[r] = o.rows[r][:0]
	}
	for i, post := range order {
		o.key[post] = i
		for r := o.posts[post].top; r <= o.posts[post].bottom; r++ {
			o.rows[r] = append(o.rows[r], post)
			o.budget -= 4
		}
	}
	for r := -1; r < o.ranks; r++ {
		o.chords = o.chords[:0]
		cost += o.leaving(r) + o.entering(r+1)
		for i, a := range o.chords {
			for _, b := range o.chords[:i] {
				if a.net != b.net && a.holds(b.from) != a.holds(b.to) && a.to != b.to {
					cost += crossingCost
				}
			}
			o.budget -= i
		}
	}
	return cost
}

func (c chord) holds(place int) bool { return min(c.from, c.to) < place && place < max(c.from, c.to) }

// The rim runs along the upper rank to the right, and back along the lower one.
const portRoom = 1 << 10

func (o *orderer) above(post int) int { return o.key[post] * portRoom }
func (o *orderer) below(post int) int { return (2*len(o.posts) - o.key[post]) * portRoom }

// leaving adds the chords that start in a rank.
func (o *orderer) leaving(rank int) (cost int) {
	if rank < 0 {
		return 0
	}
	for _, post := range o.rows[rank] {
		if lane := o.posts[post]; !o.isNode(post) {
			if rank < lane.bottom {
				o.chords = append(o.chords, chord{o.above(post), o.below(post), o.netOf(post)})
			} else if !lane.rises {
				o.chords = append(o.chords, chord{o.above(post), o.below(lane.target), o.netOf(post)})
			}
			continue
		}
		o.sortPorts(post)
		for i, edge := range o.ports[post] {
			next := o.next[post][edge]
			to := o.below(next)
			if o.posts[next].rises {
				if to = o.above(next); !o.leavesSideways(post, edge) {
					cost += turnCost
				}
			}
			if o.chords = append(o.chords, chord{o.above(post) + i, to, o.netOf(next)}); i < edge {
				cost += swappedCost
			}
		}
	}
	return cost
}

// entering adds the chords of the lanes that rise to a rank, and come in over the top.
func (o *orderer) entering(rank int) (cost int) {
	if rank == o.ranks {
		return 0
	}
	for _, post := range o.rows[rank] {
		if lane := o.posts[post]; lane.rises && lane.top == rank && o.side(lane.target, post) == 0 {
			o.chords, cost = append(o.chords, chord{o.below(post), o.below(lane.target), lane.target}), cost+overTopCost
		}
	}
	return cost
}

// sortPorts lets a node's edges leave it so that they do not cross each other.
func (o *orderer) sortPorts(node int) {
	place := func(edge int) int {
		switch next, n := o.next[node][edge], len(o.posts); {
		case !o.posts[next].rises:
			return o.key[next]
		case o.key[next] < o.key[node]:
			return -1 - o.key[next]
		default:
			return 2*n - o.key[next]
		}
	}
	slices.SortFunc(o.ports[node], func(a, b int) int { return cmp.Or(place(a)-place(b), a-b) })
}
