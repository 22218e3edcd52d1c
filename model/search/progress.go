package search

// setProgress marks the actions that are progress: the goals, and what is seen of a program that does not aim at one.
// A program aims where its own text leads to a goal. So whatever it does while it waits for one counts for nothing.
func (s *space) setProgress() error {
	for _, a := range s.options.Goals {
		action, err := s.requireAction("progress", a)
		if err != nil {
			return err
		}
		s.subjects[a] = action
	}

	goals := s.spotsOf(s.options.AllGoals()...)
	aiming := make(spots, len(s.system))
	for p, code := range s.system {
		aiming[p] = leadingTo(code.Program, goals[p])
	}
	var known spots
	if s.options.Known != nil {
		known = s.spotsOf(s.options.Known...)
	}

	s.progress = s.spotsWhere(func(p, i int) bool {
		if known != nil && !known[p][i] {
			return false
		}
		return goals[p][i] || (s.system[p].IsSeen(i) && !aiming[p][i])
	})
	return nil
}
