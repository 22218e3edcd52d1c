package picture

// stackParts puts the parts that no edge joins one below the other, which keeps a picture narrow.
func (p *plan) stackParts() {
	p.ranks = 0
	for _, part := range parts(p.graph) {
		below := p.ranks
		for _, n := range part {
			at := &p.posts[n]
			at.top += below
			at.bottom, p.ranks = at.top, max(p.ranks, at.top+1)
		}
	}
}

func (p *plan) addLanes() {
	lanes := map[post]int{}
	for n, node := range p.graph {
		for k, e := range node.Edges {
			from, to, at := p.posts[n].top, p.posts[e.To].top, int(e.To)
			if to > from {
				p.sources[at]++
			}
			if to != from+1 {
				kind, lane := post{target: at, rises: to <= from}, post{from + 1, to - 1, at, false}
				if kind.rises {
					lane = post{to, from, at, true}
				}
				if lanes[kind] == 0 {
					lanes[kind], p.posts = len(p.posts), append(p.posts, lane)
				}
				at = lanes[kind]
				p.posts[at].top, p.posts[at].bottom = min(p.posts[at].top, lane.top), max(p.posts[at].bottom, lane.bottom)
			}
			p.next[n], p.ports[n] = append(p.next[n], at), append(p.ports[n], k)
		}
	}
}
