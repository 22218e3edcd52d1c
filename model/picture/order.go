package picture

import (
	"cmp"
	"slices"
)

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
