package thread

import (
	"slices"

	"krdbg/model"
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

// A position has a label and, if the state's own instruction stands there, the label that follows.
type position struct{ label, second ID }

// spell writes out a chain of links. A ring ends where it would start again.
func (s *searcher) spell(head ID) []position {
	var row []position
	for at := head; ; at = s.next[at] {
		second, next := s.second[at], s.next[at]
		if second == none {
			second = s.states[at].True
		}
		pattern := []position{{at, second}, {second, none}, {s.last(at, second), none}}[:1+len(s.states[at].Successors())]
		if next != none {
			pattern = pattern[:1+slices.IndexFunc(pattern[1:], func(p position) bool { return p.label == next })]
		}
		if row = append(row, pattern...); next == none || next == head {
			return row
		}
	}
}

// write returns the program for the links chosen, or nil if its period has no place for the tail.
//
// No shorter program is missed by that nil. The period is its chains in some circular order, and must
// start with the one or two labels that the tail lends it. One label stands in a chain or it does not.
// Two stand side by side in a chain, or end one chain and start another; to cut a chain open for them
// is to drop a link, which the search tries too. That leaves adding labels to the period, at one
// instruction each. Adding all that the tail lends gains nothing. Adding one of two gains one: if it is
// the first, the period already has the last, and the tail that lends just that gains as much. So the
// only case left is to add the last, after a chain that ends in the first.
func (s *searcher) write() model.Expression {
	inPrefix := s.inPrefix()
	heads, _ := s.order(inPrefix)
	var prefix []position
	for _, head := range heads {
		prefix = append(prefix, s.spell(head)...)
	}
	var chains [][]position
	for _, id := range s.actions {
		if !inPrefix[id] && s.prev[id] == none || id == s.cycle {
			chains = append(chains, s.spell(id))
		}
	}
	entry := []position{{label: 0}}
	if s.tail.gain > 0 {
		prefix, entry = prefix[:len(prefix)-s.tail.gain], prefix[len(prefix)-s.tail.gain:]
	} else if len(prefix) > 0 {
		entry[0].label = s.cycle
	}
	period := startingWith(entry, chains)
	if period == nil && s.tail.gain == 1 && !s.tail.finite && s.cycle == none && !s.states[s.tail.state].IsPrefix() {
		// Adding the tail's last label to a chain that ends in its second costs one, and gains two.
		second := prefix[len(prefix)-1]
		if i := slices.IndexFunc(chains, func(c []position) bool { return c[len(c)-1] == second }); i >= 0 {
			chains[i] = append(chains[i], entry[0])
			prefix, period = prefix[:len(prefix)-1], startingWith([]position{second, entry[0]}, chains)
		}
	}
	if period == nil && !s.tail.finite {
		return nil
	}
	return s.instructions(slices.Concat(prefix, period), len(period))
}

// startingWith joins chains into a period that starts with one or two labels, or returns nil.
func startingWith(entry []position, chains [][]position) []position {
	if len(entry) == 2 { // the two may be the end of one chain and the start of another
		for i, before := range chains {
			k := slices.IndexFunc(chains, func(after []position) bool { return after[0].label == entry[1].label })
			if k >= 0 && k != i && before[len(before)-1].label == entry[0].label && !slices.ContainsFunc(chains, func(c []position) bool { return find(entry, c, false) >= 0 }) {
				after := chains[k]
				chains = slices.DeleteFunc(slices.Clone(chains), func(c []position) bool { return c[0] == before[0] || c[0] == after[0] })
				chains = append(chains, before, after)
				break
			}
		}
	}
	period := slices.Concat(chains...)
	start := find(entry, period, true)
	if start < 0 {
		return nil
	}
	return slices.Concat(period[start:], period[:start])
}

// find returns where some labels stand in a row, which may be a ring, or -1.
func find(labels, row []position, ring bool) int {
	for i := range row {
		if row[i].label == labels[0].label && (len(labels) == 1 || (ring || i+1 < len(row)) && row[(i+1)%len(row)].label == labels[1].label) {
			return i
		}
	}
	return -1
}

func (s *searcher) instructions(row []position, period int) model.Expression {
	address := make([]int, len(s.states))
	for i, p := range row {
		if p.second != none {
			address[p.label] = i
		}
	}
	x := make(model.Expression, len(row))
	for i, p := range row {
		switch state := s.states[p.label]; {
		case state.Kind.Terminates():
			x[i] = state.Kind.Termination()
		case state.Kind == D:
			x[i] = model.Jump(0)
		case p.second == none && address[p.label] < i:
			x[i] = model.Jump(int64(address[p.label] - i + period))
		case p.second == none:
			x[i] = model.Jump(int64(address[p.label] - i))
		case state.IsPrefix():
			x[i] = model.Basic(state.Action)
		case p.second == state.True:
			x[i] = model.PositiveTest(state.Action)
		default:
			x[i] = model.NegativeTest(state.Action)
		}
	}
	if period > 0 {
		x = append(x, model.Repeater(int64(period)))
	}
	return x
}
