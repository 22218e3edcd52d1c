package thread

import (
	"slices"
)

// fits reports whether the links chosen so far can stand in one program.
func (s *searcher) fits() bool {
	if s.tail.state == none && s.cycle == none {
		return true
	}
	_, ok := s.order(s.inPrefix())
	return ok
}

// inPrefix marks the states that must stand in the prefix.
func (s *searcher) inPrefix() []bool {
	marked := make([]bool, len(s.states))
	if s.tail.finite || s.cycle != none {
		for _, id := range s.actions {
			marked[id] = true
		}
		for at := s.cycle; at != none && marked[at]; at = s.next[at] {
			marked[at] = false
		}
		return marked
	}
	for queue := []ID{s.tail.state}; len(queue) > 0; queue = queue[1:] {
		if id := queue[0]; id != none && !marked[id] {
			marked[id], queue = true, append(append(queue, s.next[id]), s.predecessors[id]...)
		}
	}
	return marked
}

// order returns the heads of the prefix's chains of links, each after all that lead to it, and the tail's last.
func (s *searcher) order(inPrefix []bool) (heads []ID, ok bool) {
	last := s.tail.state
	if last == none && !slices.Contains(inPrefix, true) {
		return nil, true
	} else if !inPrefix[0] || last != none && !inPrefix[last] || s.tail.finite && s.cycle != none {
		return nil, false
	}
	chains := 0
	for _, head := range s.actions {
		if s.due[head] = 0; inPrefix[head] && s.prev[head] == none {
			chains++
			for at, n := head, 0; at != none; at, n = s.next[at], n+1 {
				s.chain[at], s.rank[at] = int(head), n
			}
		}
	}
	final := -1
	if last != none {
		final = s.chain[last]
	}
	for _, id := range s.actions {
		for _, from := range s.predecessors[id] {
			switch {
			case !inPrefix[id]:
			case !inPrefix[from], s.chain[from] == s.chain[id] && s.rank[from] >= s.rank[id], s.chain[from] == final && s.chain[id] != final:
				return nil, false
			case s.chain[from] != s.chain[id]:
				s.due[s.chain[id]]++
			}
		}
	}
	if s.prev[0] != none || s.due[0] > 0 {
		return nil, false
	}
	heads = s.sortChains(inPrefix)
	if i := slices.Index(heads, ID(final)); i >= 0 {
		heads = append(slices.Delete(heads, i, i+1), ID(final))
	}
	return heads, len(heads) == chains
}

// sortChains is Kahn's topological sort, from the root.
func (s *searcher) sortChains(inPrefix []bool) []ID {
	heads := []ID{0}
	for i := 0; i < len(heads); i++ {
		for at := heads[i]; at != none; at = s.next[at] {
			for _, to := range s.states[at].Successors() {
				if !inPrefix[to] || s.chain[to] == s.chain[at] {
					continue
				}
				if s.due[s.chain[to]]--; s.due[s.chain[to]] == 0 {
					heads = append(heads, ID(s.chain[to]))
				}
			}
		}
	}
	return heads
}
