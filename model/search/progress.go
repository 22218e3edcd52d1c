package search

import "krdbg/model"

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

// successors returns the indices that may be due after an instruction, if a test may go either way.
func successors(p model.Program, i int) []int {
	if p.EndingAt(i) != model.NoEnding {
		return nil
	}
	if p.At(i).IsTest() {
		return []int{p.Next(i, true), p.Next(i, false)}
	}
	return []int{p.Next(i, true)}
}

// leadingTo says for each instruction whether the program's text leads from there to a goal. It searches backwards from the goals.
func leadingTo(p model.Program, goals []bool) []bool {
	leads := make([]bool, p.Len())
	var queue []int32
	for i, isGoal := range goals {
		if isGoal {
			leads[i] = true
			queue = append(queue, int32(i))
		}
	}
	if len(queue) == 0 {
		return leads
	}
	predecessors := make([][]int32, p.Len()+1)
	for i := range p.Len() {
		for _, next := range successors(p, i) {
			predecessors[next] = append(predecessors[next], int32(i))
		}
	}
	for ; len(queue) > 0; queue = queue[1:] {
		for _, before := range predecessors[queue[0]] {
			if !leads[before] {
				leads[before] = true
				queue = append(queue, before)
			}
		}
	}
	return leads
}
