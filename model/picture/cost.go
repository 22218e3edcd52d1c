package picture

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

func (c chord) holds(place int) bool { return min(c.from, c.to) < place && place < max(c.from, c.to) }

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
