package picture

// What makes an order ugly.
const (
	crossingCost = 12
	overTopCost  = 3 // a rising lane that cannot come in from the side
	swappedCost  = 2 // true to the right of false
	turnCost     = 1 // an edge that turns below its node, to go up
)

// Crossings are counted before anything has a column. Think of a channel as a disc, whose rim runs along the
// upper rank to the right, and back along the lower one. Each line in the channel joins two places on that rim.
// Two such lines must cross exactly if one has just one of its ends between the ends of the other.
// That holds alike for lines that go down and for those that turn back to the rank that they came from.

// A chord is a line in a channel, between two places on its rim.
type chord struct {
	from, to int
	net      net
}

// crosses reports whether two chords must cross. Those that are joined anyway do not count.
func (c chord) crosses(other chord) bool {
	return c.net != other.net && c.encloses(other.from) != c.encloses(other.to) && c.to != other.to
}

func (c chord) encloses(place int) bool {
	return min(c.from, c.to) < place && place < max(c.from, c.to)
}

// placesPerPost leaves room on the rim for the ports of a node.
const placesPerPost = 1 << 10

// onUpperRim returns the place of a post in the rank above a channel.
func (o *orderer) onUpperRim(post int) int { return o.position[post] * placesPerPost }

// onLowerRim returns the place of a post in the rank below a channel.
func (o *orderer) onLowerRim(post int) int {
	return (2*len(o.posts) - o.position[post]) * placesPerPost
}

// cost arranges the posts in an order, and returns how ugly that is: the sum of the costs at the top of this file.
func (o *orderer) cost(order []int) int {
	o.arrange(order)
	cost := 0
	for channel := 0; channel <= o.ranks; channel++ {
		o.chords = o.chords[:0]
		if channel > 0 {
			cost += o.addChordsFrom(channel - 1)
		}
		if channel < o.ranks {
			cost += o.addChordsOver(channel)
		}
		cost += crossingCost * o.countCrossings()
	}
	return cost
}

func (o *orderer) addChord(from, to int, n net) {
	o.chords = append(o.chords, chord{from: from, to: to, net: n})
}

// countCrossings counts the crossings among o.chords, and charges the budget for each pair.
func (o *orderer) countCrossings() int {
	crossings := 0
	for i, c := range o.chords {
		for _, earlier := range o.chords[:i] {
			if c.crosses(earlier) {
				crossings++
			}
		}
		o.budget -= i
	}
	return crossings
}

// addChordsFrom adds the chords that start in the rank above a channel. It returns their cost, apart from crossings.
func (o *orderer) addChordsFrom(rank int) int {
	cost := 0
	for _, post := range o.inRank[rank] {
		switch {
		case o.isNode(post):
			cost += o.addEdgeChords(post)
		case rank < o.posts[post].bottom: // the lane goes on
			o.addChord(o.onUpperRim(post), o.onLowerRim(post), o.netOf(post))
		case !o.posts[post].rises: // the lane ends, above its target
			o.addChord(o.onUpperRim(post), o.onLowerRim(o.posts[post].target), o.netOf(post))
		}
	}
	return cost
}

// addEdgeChords adds a chord for each edge of a node. It returns their cost, apart from crossings.
func (o *orderer) addEdgeChords(node int) int {
	cost := 0
	for port, edge := range o.ports[node] {
		next := o.next[node][edge]
		to := o.onLowerRim(next)
		if o.posts[next].rises {
			to = o.onUpperRim(next)
			if !o.leavesSideways(node, edge) {
				cost += turnCost
			}
		}
		if port < edge {
			cost += swappedCost
		}
		o.addChord(o.onUpperRim(node)+port, to, o.netOf(next))
	}
	return cost
}

// addChordsOver adds the chords of the lanes that rise to the rank below a channel, and
// come in over the top. It returns their cost, apart from crossings.
func (o *orderer) addChordsOver(rank int) int {
	cost := 0
	for _, post := range o.inRank[rank] {
		lane := o.posts[post]
		if lane.rises && lane.top == rank && o.entersFromAbove(post) {
			o.addChord(o.onLowerRim(post), o.onLowerRim(lane.target), downTo(lane.target))
			cost += overTopCost
		}
	}
	return cost
}
