package picture

// A passage is the part of an edge that lies in one channel.
type passage struct {
	channel  int
	net      net
	from, to pin
}

// passages returns the passages of an edge, from its node to its arrowhead.
func (p *plan) passages(node, edge int) []passage {
	next := p.next[node][edge]
	rank := p.rankOf(node)

	var all []passage
	if !p.leavesSideways(node, edge) {
		all = append(all, passage{
			channel: rank + 1,
			net:     p.netOf(next),
			from:    pinAbove(p.portX[node][edge]),
			to:      pin{x: p.x[next], isAbove: p.posts[next].rises},
		})
	}

	switch {
	case p.isNode(next):
		return all
	case p.posts[next].rises:
		return p.appendRise(all, next, rank)
	default:
		return p.appendDescent(all, next, rank+1)
	}
}

// appendDescent appends the passages from a rank down a lane, and on to its target.
func (p *plan) appendDescent(all []passage, lane, rank int) []passage {
	x := p.x[lane]
	bottom := p.posts[lane].bottom
	for channel := rank + 1; channel <= bottom; channel++ {
		all = append(all, passage{channel: channel, net: p.netOf(lane), from: pinAbove(x), to: pinBelow(x)})
	}
	return append(all, p.arrival(pinAbove(x), p.posts[lane].target))
}

// appendRise appends the passages from a rank up a lane, and over the top of its target if it cannot enter at the side.
func (p *plan) appendRise(all []passage, lane, rank int) []passage {
	x := p.x[lane]
	top := p.posts[lane].top
	for channel := rank; channel > top; channel-- {
		all = append(all, passage{channel: channel, net: p.netOf(lane), from: pinBelow(x), to: pinAbove(x)})
	}
	if p.entersFromAbove(lane) {
		all = append(all, p.arrival(pinBelow(x), p.posts[lane].target))
	}
	return all
}

// arrival returns the passage from a lane's end to the top of a node.
func (p *plan) arrival(from pin, node int) passage {
	return passage{channel: p.rankOf(node), net: downTo(node), from: from, to: pinBelow(p.x[node])}
}
