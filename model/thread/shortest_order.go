package thread

import "slices"

// fits reports whether the tail and the links chosen so far can stand in one program.
// Another link only adds to the demands, so the search can give up a choice that does not fit.
func (s *searcher) fits() bool {
	if s.tail.state == none && s.ring == none {
		return true // all goes in the period, where any order will do
	}
	_, ok := s.orderPrefix(s.prefixStates())
	return ok
}

// prefixStates returns, by state, whether it must stand in the prefix.
func (s *searcher) prefixStates() []bool {
	inPrefix := make([]bool, len(s.states))

	// A finite program has no period, and a ring leaves no room in it for other states.
	if s.tail.finite || s.ring != none {
		for _, id := range s.actions {
			inPrefix[id] = true
		}
		for at := s.ring; at != none && inPrefix[at]; at = s.next[at] {
			inPrefix[at] = false
		}
		return inPrefix
	}

	// Otherwise the prefix has the tail, and with each state the rest of its chain and all that lead to it.
	for queue := []ID{s.tail.state}; len(queue) > 0; queue = queue[1:] {
		id := queue[0]
		if id == none || inPrefix[id] {
			continue
		}
		inPrefix[id] = true
		queue = append(queue, s.next[id])
		queue = append(queue, s.predecessors[id]...)
	}
	return inPrefix
}

// orderPrefix returns the heads of the prefix's chains, in an order in which no jump goes back.
// The root comes first and the tail last. It reports false if there is no such order.
func (s *searcher) orderPrefix(inPrefix []bool) (heads []ID, ok bool) {
	hasTail := s.tail.state != none
	switch {
	case !hasTail && !slices.Contains(inPrefix, true):
		return nil, true // there is no prefix
	case !inPrefix[root], hasTail && !inPrefix[s.tail.state]:
		return nil, false // the ring has taken a state that the prefix needs
	case s.tail.finite && s.ring != none:
		return nil, false
	}

	chains := s.findChains(inPrefix)
	tailHead := none
	if hasTail {
		tailHead = s.head[s.tail.state]
	}
	if !s.countStepsBetweenChains(inPrefix, tailHead) {
		return nil, false
	}
	if s.prev[root] != none || s.waiting[root] > 0 {
		return nil, false // something would have to stand before the root
	}

	heads = s.sortChains(inPrefix)
	// No chain has to follow the tail's, so that one can move to the end.
	if i := slices.Index(heads, tailHead); i >= 0 {
		heads = slices.Delete(heads, i, i+1)
		heads = append(heads, tailHead)
	}
	return heads, len(heads) == chains
}

// findChains gives each state of the prefix its head and its rank, and returns the number of chains.
func (s *searcher) findChains(inPrefix []bool) int {
	chains := 0
	for _, head := range s.actions {
		if !inPrefix[head] || s.prev[head] != none {
			continue
		}
		chains++
		rank := 0
		for at := head; at != none; at = s.next[at] {
			s.head[at] = head
			s.rank[at] = rank
			rank++
		}
	}
	return chains
}

// countStepsBetweenChains sets s.waiting, at the head of each chain of the prefix, to the number of steps into it from
// other chains. A step leads from a state to a successor. It reports false if some step into the prefix would need a
// jump back in every order of the chains.
func (s *searcher) countStepsBetweenChains(inPrefix []bool, tailHead ID) bool {
	clear(s.waiting)
	for _, to := range s.actions {
		if !inPrefix[to] {
			continue
		}
		for _, from := range s.predecessors[to] {
			sameChain := s.head[from] == s.head[to]
			switch {
			case !inPrefix[from]:
				return false // from the period
			case sameChain && s.rank[from] >= s.rank[to]:
				return false // back along a chain
			case !sameChain && s.head[from] == tailHead:
				return false // from the chain that comes last
			case !sameChain:
				s.waiting[s.head[to]]++
			}
		}
	}
	return true
}

// sortChains is Kahn's topological sort, from the root's chain. It returns the
// heads, and leaves some out if chains lead to each other in a cycle.
func (s *searcher) sortChains(inPrefix []bool) []ID {
	heads := []ID{root}
	for i := 0; i < len(heads); i++ {
		for at := heads[i]; at != none; at = s.next[at] {
			for _, to := range s.states[at].Successors() {
				if !inPrefix[to] || s.head[to] == s.head[at] {
					continue
				}
				head := s.head[to]
				s.waiting[head]--
				if s.waiting[head] == 0 {
					heads = append(heads, head)
				}
			}
		}
	}
	return heads
}
