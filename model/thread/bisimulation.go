package thread

// Onto returns, for each state of t, the state of its minimal thread m that behaves as it does.
// Two threads with the same minimal one are related by these as a bisimulation.
// For a state that the root does not reach it is -1.
func (t Thread) Onto(m Thread) []ID {
	onto := unnumbered(t.Len())
	onto[0] = 0
	for queue := []ID{0}; len(queue) > 0; queue = queue[1:] {
		s, image := t.states[queue[0]], m.states[onto[queue[0]]]
		for _, reply := range [...]bool{true, false} {
			if s.Kind == Postconditional && onto[s.Next(reply)] == none {
				onto[s.Next(reply)], queue = image.Next(reply), append(queue, s.Next(reply))
			}
		}
	}
	return onto
}
