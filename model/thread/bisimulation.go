package thread

// Onto returns, for each state of t, the state of m that behaves as it does, or -1 if the root does not reach it. The
// thread m must be t.Minimal(), or the result means nothing. For two threads with the same minimal thread, the pairs of
// states that map to one state of m are a bisimulation.
func (t Thread) Onto(m Thread) []ID {
	// One trace leads to states that behave alike, and m has only one for each behaviour.
	// So any trace to a state of t finds its image.
	onto := unnumbered(t.Len())
	onto[root] = root
	for queue := []ID{root}; len(queue) > 0; queue = queue[1:] {
		id := queue[0]
		state, image := t.states[id], m.states[onto[id]]
		if state.Kind != Postconditional {
			continue
		}
		for _, reply := range bothReplies {
			if next := state.Next(reply); onto[next] == none {
				onto[next] = image.Next(reply)
				queue = append(queue, next)
			}
		}
	}
	return onto
}
