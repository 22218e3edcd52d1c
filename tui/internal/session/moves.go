package session

import "krdbg/debugger"

// Step executes one source instruction, or what is left of it. For several programs it is a turn.
func (s *Session) Step(budget int64) debugger.Stop {
	if len(s.Views) > 1 {
		return s.Executor().Turn(budget)
	}
	return s.finish(s.Executor().Step)
}

// Reply executes the test that is due with a reply, and the rest of its source instruction.
func (s *Session) Reply(reply bool) debugger.Stop {
	give := func() debugger.Stop {
		s.Executor().Reply(reply)
		return debugger.Arrived
	}
	if len(s.Views) > 1 {
		return give()
	}
	return s.finish(give)
}

func (s *Session) finish(first func() debugger.Stop) debugger.Stop {
	d := s.Executor()
	for move := first; ; move = d.Step {
		from := d.Now().Index
		if stop := move(); stop != debugger.Arrived || !s.View().continues(from, d.Now().Index) {
			return stop
		}
	}
}

// StepBack undoes one source instruction or as much as there has been of it, a turn, or an action of the user's own.
func (s *Session) StepBack() debugger.Stop {
	switch events := s.View().LastStep(); {
	case s.Timeline.FollowsYours():
		return s.Executor().StepBack()
	case len(s.Views) > 1:
		return s.Timeline.TurnBack()
	case len(events) > 0:
		return s.Executor().GoTo(events[0].Step, 0)
	}
	return debugger.AtStart
}
