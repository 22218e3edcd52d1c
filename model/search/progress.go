package search

// setProgress fills s.progress, and adds the goals to s.subjects. It refuses a goal that no program has.
//
// An action is progress if it is a goal, or if it is seen and its program does not aim at a goal. A program aims
// wherever its own text leads on to a goal. So whatever it does while it waits for a goal counts for nothing.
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
