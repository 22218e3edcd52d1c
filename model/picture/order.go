package picture

import (
	"cmp"
	"slices"
)

// An orderer looks for a good order of the posts, within a budget.
type orderer struct {
	*plan
	budget  int
	flipped []bool  // by node: whether its last edge is followed first
	chords  []chord // of the channel that is being costed
}

// assignOrder orders the posts from left to right, and the edges of each node.
//
// There is one order for all ranks. So two lanes never change sides, and each can be one straight line.
// Any order can be drawn: this is a search for a cheap one, and need not find the best.
//
// It starts from the order in which a walk meets the posts, which draws a tree with no
// crossing. Then it moves single posts, and tries each fork the other way round.
func (p *plan) assignOrder(budget int) {
	o := newOrderer(p, budget)
	best, least := o.improve(o.walk())
	for n, node := range p.graph {
		// A flip usually adds a swappedCost itself, so it would gain nothing on an order that costs no more.
		if least <= swappedCost || o.budget <= 0 {
			break
		}
		if len(node.Edges) < 2 {
			continue
		}

		o.flipped[n] = true
		if order, cost := o.improve(o.walk()); cost < least {
			best, least = order, cost
		} else {
			o.flipped[n] = false
		}
	}
	o.arrange(best)
}

func newOrderer(p *plan, budget int) *orderer {
	p.position = make([]int, len(p.posts))
	p.inRank = make([][]int, p.ranks)
	p.ports = make([][]int, len(p.graph))
	for n, node := range p.graph {
		for edge := range node.Edges {
			p.ports[n] = append(p.ports[n], edge)
		}
	}
	return &orderer{plan: p, budget: budget, flipped: make([]bool, len(p.graph))}
}

// walk returns a first order: the rising lanes, and then the other posts as a depth-first walk meets them.
func (o *orderer) walk() []int {
	w := walker{orderer: o, seen: make([]bool, len(o.posts))}
	for n := range o.graph {
		w.visit(n)
	}

	// The longer loops go further left, round the shorter.
	length := func(lane int) int { return o.posts[lane].bottom - o.posts[lane].top }
	slices.SortStableFunc(w.rising, func(a, b int) int { return cmp.Compare(length(b), length(a)) })
	return append(w.rising, w.others...)
}

// A walker lists the posts as it meets them.
type walker struct {
	*orderer
	seen           []bool
	rising, others []int
}

func (w *walker) visit(post int) {
	if w.seen[post] {
		return
	}
	w.seen[post] = true
	if w.posts[post].rises {
		w.rising = append(w.rising, post)
		return
	}

	w.others = append(w.others, post)
	switch {
	case !w.isNode(post):
		w.visit(w.posts[post].target)
	case w.flipped[post]:
		for _, next := range slices.Backward(w.next[post]) {
			w.visit(next)
		}
	default:
		for _, next := range w.next[post] {
			w.visit(next)
		}
	}
}

// improve moves each post to its best place, lanes first, for as long as that helps. It returns the order and its cost.
// It ends, since each round but the last lowers the cost, which is a natural number.
func (o *orderer) improve(order []int) ([]int, int) {
	cost := o.cost(order)
	for {
		before := cost
		for post := len(o.posts) - 1; post >= 0 && cost > 0 && o.budget > 0; post-- {
			order, cost = o.move(post, order, cost)
		}
		if cost == before {
			return order, cost
		}
	}
}

// move tries one post at each place in an order with a known cost. It returns the cheapest order, and its cost.
func (o *orderer) move(post int, order []int, cost int) (best []int, least int) {
	best, least = order, cost
	from := slices.Index(order, post)
	others := slices.Concat(order[:from], order[from+1:])
	for to := 0; to <= len(others) && o.budget > 0; to++ {
		if to > 0 && !o.posts[post].sharesRankWith(o.posts[others[to-1]]) {
			continue // passing a post of other ranks changes nothing
		}
		tried := slices.Concat(others[:to], []int{post}, others[to:])
		if triedCost := o.cost(tried); triedCost < least {
			best, least = tried, triedCost
		}
	}
	return best, least
}

// arrange puts the posts in an order, and each node's edges to match.
func (o *orderer) arrange(order []int) {
	const stepsPerPlace = 4 // what the budget is charged for a post in a rank
	for rank := range o.inRank {
		o.inRank[rank] = o.inRank[rank][:0]
	}
	for i, post := range order {
		o.position[post] = i
		for rank := o.posts[post].top; rank <= o.posts[post].bottom; rank++ {
			o.inRank[rank] = append(o.inRank[rank], post)
			o.budget -= stepsPerPlace
		}
	}

	for node, ports := range o.ports {
		if len(ports) > 1 {
			o.sortPorts(node)
		}
	}
}

// sortPorts orders a node's edges from left to right, so that they do not cross each other as they leave it.
func (o *orderer) sortPorts(node int) {
	slices.SortFunc(o.ports[node], func(a, b int) int {
		return cmp.Or(o.portKey(node, a)-o.portKey(node, b), a-b)
	})
}

// portKey returns a sort key, which is less for an edge that should leave its node further to the left.
//
// The edges that go down are in the middle, in the order of their posts. Those that turn up again are on the
// side of their lanes. The one to the nearest lane is outermost, so that the others can pass below it.
func (o *orderer) portKey(node, edge int) int {
	next := o.next[node][edge]
	switch {
	case !o.posts[next].rises:
		return o.position[next]
	case o.position[next] < o.position[node]:
		return -1 - o.position[next]
	default:
		return 2*len(o.posts) - o.position[next]
	}
}
