package thread

// A tail is how the prefix ends. One with no state gains nothing, and there may be no prefix.
type tail struct {
	state, second ID // the last pattern, and the label that follows its first
	gain          int
	finite        bool
}

// A link lets a state's pattern be overlapped by the next.
type link struct {
	second ID // the label that must follow the state, or none for either
	to     ID // or none
	gain   int
}

func (s *searcher) hasPattern(id ID) bool { return s.states[id].Kind == Postconditional }

// last returns the last label of a state's pattern, given the second.
func (s *searcher) last(id, second ID) ID { return s.states[id].True + s.states[id].False - second }

func (s *searcher) linksOf(id ID) (links []link) {
	state := s.states[id]
	for _, second := range state.Successors() {
		last, inner := s.last(id, second), s.states[second]
		if !state.IsPrefix() && s.hasPattern(second) && second != id && (inner.True == last || inner.False == last) {
			links = append([]link{{second, second, 2}}, links...)
		}
		if s.hasPattern(last) {
			links = append(links, link{second, last, 1})
		}
	}
	return links
}

// tails lists the ways to end the prefix, those of finite programs first.
func (s *searcher) tails() []tail {
	var finite, periodic []tail
	for _, id := range s.actions {
		for _, second := range s.states[id].Successors() {
			ends := tail{id, second, 1, true}
			if s.begin(ends); s.states[s.last(id, second)].Kind == D && s.fits() {
				finite = append(finite, ends)
			}
			for gain := range s.states[id].Successors() {
				if s.begin(tail{id, second, gain + 1, false}); s.ctx.Err() != nil || s.fits() {
					periodic = append(periodic, s.tail)
				}
			}
		}
	}
	return append(append(finite, tail{state: none}), periodic...)
}
