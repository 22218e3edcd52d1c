package thread

// Minimal returns the smallest thread that behaves as t, by Hopcroft's
// algorithm in O(n log n). Its states are numbered breadth first, true before
// false, so equivalent threads have the same equations.
func (t Thread) Minimal() Thread {
	p := newPartition(t.fingerprints())
	t.refine(p)
	return t.quotient(p)
}

// refine splits the blocks of p until each is a class of equivalent states.
// At the start, states that appear different must be apart, and equivalent ones together.
//
// To split by a block is to separate, in every block, the states that a reply leads into it from those
// that the same reply leads elsewhere. Such states are not equivalent, so equivalent ones stay together.
// When no block splits any more, the states of a block appear alike and each reply leads them into one
// block. The blocks are then a bisimulation, so no others are together.
//
// No block splits any more once none is pending. All are pending at first, and [partition.split]
// says why it need add only one half of a block that it splits.
func (t Thread) refine(p *partition) {
	byReply := [...]predecessors{t.predecessors(true, p), t.predecessors(false, p)}
	var leadingIn []ID
	for len(p.pending) > 0 && len(p.blocks) < len(t.states) {
		splitter := p.popPending()
		for _, before := range byReply {
			// They are collected first, since splitting may reorder the splitter itself.
			// If it cuts a half off the splitter, that half is pending and gets its own turn.
			leadingIn = leadingIn[:0]
			for _, id := range p.members(splitter) {
				leadingIn = append(leadingIn, before.of(id)...)
			}
			p.split(leadingIn)
		}
	}
}

// predecessors lists, for each state, the states that lead to it on one reply.
type predecessors struct {
	ids   []ID    // all the lists, one after the other
	start []int32 // by state: where its list starts. One more entry ends the last list.
}

func (p predecessors) of(id ID) []ID { return p.ids[p.start[id]:p.start[id+1]] }

// predecessors returns, for each state, the states that lead to it on a reply. It finds them with a counting sort, and
// leaves out those that have a block to themselves, which nothing can split.
func (t Thread) predecessors(reply bool, p *partition) predecessors {
	// Count each list, and then add the counts up to where each list ends.
	start := make([]int32, len(t.states)+1)
	for from := range ID(len(t.states)) {
		if !p.isAlone(from) {
			start[t.successor(from, reply)]++
		}
	}
	for i := range t.states {
		start[i+1] += start[i]
	}

	// Fill each list from its end, which brings its entry down to where it starts.
	ids := make([]ID, len(t.states))
	for from := range ID(len(t.states)) {
		if !p.isAlone(from) {
			to := t.successor(from, reply)
			start[to]--
			ids[start[to]] = from
		}
	}
	return predecessors{ids: ids, start: start}
}

// successor returns the state that follows a reply. S and D count as leading
// to themselves, since Hopcroft's algorithm wants a successor for every state.
func (t Thread) successor(id ID, reply bool) ID {
	if s := &t.states[id]; s.Kind == Postconditional {
		return s.Next(reply)
	}
	return id
}

// quotient returns the thread with a state for each reachable block.
func (t Thread) quotient(p *partition) Thread {
	ids := unnumbered(len(p.blocks))
	states := make([]State, 0, len(p.blocks))

	// renumber returns the new state for an old one. A block gets the equation of the first of its
	// states that is met. That equation's successors keep their old IDs until the loop below comes to it.
	renumber := func(old ID) ID {
		b := p.blockOf(old)
		if ids[b] == none {
			ids[b] = ID(len(states))
			states = append(states, t.states[old])
		}
		return ids[b]
	}
	renumber(root)
	for i := 0; i < len(states); i++ {
		if s := states[i]; s.Kind == Postconditional {
			s.True = renumber(s.True)
			s.False = renumber(s.False)
			states[i] = s
		}
	}

	at := unnumbered(len(t.at))
	for i, old := range t.at {
		if old != none {
			at[i] = ids[p.blockOf(old)]
		}
	}
	return Thread{states: states, at: at}
}
