package thread

import (
	"slices"

	"krdbg/model"
)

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
