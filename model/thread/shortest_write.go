package thread

import (
	"slices"

	"krdbg/model"
)

// A position is a place in a program, with the state that it stands for.
type position struct {
	label  ID
	second ID // the label that follows, if the state's own instruction stands here; otherwise none
}

// reference returns a position that only stands for a state: a jump, ! or #0.
func reference(label ID) position { return position{label: label, second: none} }

// A row is positions side by side: a chain, a prefix, a period or a whole program.
type row []position

func (r row) last() position { return r[len(r)-1] }

// write returns the program for the links chosen, or nil if its period has no place for the tail. The labels of the
// tail's pattern that lie in the period are said to be lent to it.
//
// No shorter program is missed by that nil. The period is its chains in some circular order, and must
// start with the one or two labels that the tail lends it. One label stands in a chain or it does not.
// Two stand side by side in a chain, or end one chain and start another; to cut a chain open for them
// is to drop a link, which the search tries too. That leaves adding labels to the period, at one
// instruction each. Adding all that the tail lends gains nothing. Adding one of two gains one: if it is
// the first, the period already has the last, and the tail that lends just that gains as much. So the
// only case left is to add the last, after a chain that ends in the first.
func (s *searcher) write() model.Expression {
	inPrefix := s.prefixStates()
	prefix := s.prefixRow(inPrefix)

	// The labels that the tail lends leave the prefix.
	end := len(prefix) - s.tail.gain
	prefix, lent := prefix[:end], prefix[end:]
	if s.tail.finite {
		return s.instructions(prefix, 0)
	}

	chains := s.periodChains(inPrefix)
	period := periodStartingWith(s.entry(prefix, lent), chains)
	if period == nil && s.tailCouldLendMore() {
		// Adding the tail's last label to a chain that ends in its second costs one, and gains two.
		second, last := prefix.last(), lent[0]
		i := slices.IndexFunc(chains, func(chain row) bool { return chain.last() == second })
		if i >= 0 {
			chains[i] = append(chains[i], last)
			prefix = prefix[:len(prefix)-1]
			period = periodStartingWith(row{second, last}, chains)
		}
	}
	if period == nil {
		return nil
	}
	return s.instructions(slices.Concat(prefix, period), len(period))
}

// entry returns the one or two labels with which the period must start.
func (s *searcher) entry(prefix, lent row) row {
	switch {
	case len(lent) > 0:
		return lent
	case len(prefix) == 0:
		return row{reference(root)}
	}
	// A prefix that lends nothing is left by jumps alone, so the ring can start anywhere.
	return row{reference(s.ring)}
}

// tailCouldLendMore reports whether the tail is a test that lends only
// its last label, to a period that is no ring and so can take in more.
func (s *searcher) tailCouldLendMore() bool {
	return s.tail.gain == 1 && s.ring == none && !s.states[s.tail.state].IsPrefix()
}

// prefixRow writes out the chains of the prefix in their order, with the whole pattern of the tail.
func (s *searcher) prefixRow(inPrefix []bool) row {
	heads, _ := s.orderPrefix(inPrefix) // the search makes only choices that fit
	var prefix row
	for _, head := range heads {
		prefix = append(prefix, s.chainRow(head)...)
	}
	return prefix
}

// periodChains writes out each chain of the period, or its ring.
func (s *searcher) periodChains(inPrefix []bool) []row {
	var chains []row
	for _, id := range s.actions {
		isHead := !inPrefix[id] && s.prev[id] == none
		if isHead || id == s.ring {
			chains = append(chains, s.chainRow(id))
		}
	}
	return chains
}

// chainRow writes out a chain: each pattern as far as the next one starts.
// A ring ends where it would start again.
func (s *searcher) chainRow(head ID) row {
	chain := make(row, 0, patternLength(s.states[head]))
	for at := head; ; at = s.next[at] {
		state := s.states[at]
		second := s.second[at]
		if second == none {
			second = state.True // either will do
		}
		next := s.next[at]

		chain = append(chain, position{label: at, second: second})
		if next != second {
			chain = append(chain, reference(second))
		}
		if next == none && !state.IsPrefix() {
			chain = append(chain, reference(state.otherSuccessor(second)))
		}
		if next == none || next == head {
			return chain
		}
	}
}

// periodStartingWith joins chains into a period that starts with one or two labels, or returns nil.
func periodStartingWith(entry row, chains []row) row {
	if len(entry) == 2 {
		chains = bringTogether(entry[0].label, entry[1].label, chains)
	}
	period := slices.Concat(chains...)
	for start := range period {
		if period.hasLabelsAt(entry, start) {
			return slices.Concat(period[start:], period[:start])
		}
	}
	return nil
}

// bringTogether orders chains so that one that ends in the label first stands just before one that starts with second.
// It leaves them as they are if there are no such two, or if a chain has the labels side by side already.
func bringTogether(first, second ID, chains []row) []row {
	after := slices.IndexFunc(chains, func(chain row) bool { return chain[0].label == second })
	if after < 0 {
		return chains
	}
	before := -1
	for i, chain := range chains {
		if i != after && chain.last().label == first {
			before = i
			break
		}
	}
	hasBoth := func(chain row) bool { return chain.hasSideBySide(first, second) }
	if before < 0 || slices.ContainsFunc(chains, hasBoth) {
		return chains
	}

	ordered := make([]row, 0, len(chains))
	for i, chain := range chains {
		if i != before && i != after {
			ordered = append(ordered, chain)
		}
	}
	return append(ordered, chains[before], chains[after])
}

// hasSideBySide reports whether the label first stands just before the label second somewhere in r.
func (r row) hasSideBySide(first, second ID) bool {
	for i := 1; i < len(r); i++ {
		if r[i-1].label == first && r[i].label == second {
			return true
		}
	}
	return false
}

// hasLabelsAt reports whether the period r has the labels of entry from index start on, wrapping round at its end.
func (r row) hasLabelsAt(entry row, start int) bool {
	for i, wanted := range entry {
		if r[(start+i)%len(r)].label != wanted.label {
			return false
		}
	}
	return true
}

// instructions returns the program of a row, with a repeater for its last period positions unless period is 0.
func (s *searcher) instructions(program row, period int) model.Expression {
	address := make([]int, len(s.states)) // by state: where its own instruction stands
	for i, at := range program {
		if at.second != none {
			address[at.label] = i
		}
	}

	x := make(model.Expression, len(program), len(program)+1)
	for i, at := range program {
		state := s.states[at.label]
		switch {
		case state.Kind != Postconditional:
			x[i] = state.endInstruction()
		case at.second == none:
			x[i] = jumpBetween(i, address[at.label], period)
		default:
			x[i] = state.actionInstruction(at.second)
		}
	}
	if period > 0 {
		x = append(x, model.Repeater(int64(period)))
	}
	return x
}
