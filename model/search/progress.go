package search

// setProgress marks the actions that are progress: the goals, and what is seen of a program that does not aim at one.
// So whatever a program does while it waits for a goal counts for nothing.
func (s *space) setProgress() error {
	for _, a := range s.options.Goals {
		action, err := s.subject("progress", a)
		if err != nil {
			return err
		}
		s.subjects[a] = action
	}
	goals := s.spotsOf(s.options.AllGoals()...)
	aiming := make(spots, len(s.system))
	for p, c := range s.system {
		aiming[p] = leadingTo(c.Program, goals[p])
	}
	var known spots
	if s.options.Known != nil {
		known = s.spotsOf(s.options.Known...)
	}
	s.progress = s.spotsWhere(func(p, i int) bool {
		if known != nil && !known[p][i] {
			return false
		}
		return goals[p][i] || s.system[p].IsSeen(i) && !aiming[p][i]
	})
	return nil
}
