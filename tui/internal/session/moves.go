package session

import "krdbg/model/step"

// Step executes one source instruction, or what is left of it. For several programs it is a turn.
func (s *Session) Step(budget int64) step.Stop {
	run := s.Executor()
	if len(s.Views) > 1 {
		return run.Turn(budget)
	}
	from := run.Now().Index
	if stop := run.Step(); stop != step.Arrived {
		return stop
	}
	return s.finishInstruction(from)
}

// Reply executes the test that is due with a reply and, for a single program, the rest of its source instruction.
func (s *Session) Reply(reply bool) step.Stop {
	run := s.Executor()
	from := run.Now().Index
	run.Reply(reply)
	if len(s.Views) > 1 {
		return step.Arrived
	}
	return s.finishInstruction(from)
}

// finishInstruction is called after a step from an index. It steps on until the run leaves that source instruction.
// It cannot loop, since a step backwards counts as leaving.
func (s *Session) finishInstruction(from int) step.Stop {
	run := s.Executor()
	for s.View().staysWithin(from, run.Now().Index) {
		from = run.Now().Index
		if stop := run.Step(); stop != step.Arrived {
			return stop
		}
	}
	return step.Arrived
}

// StepBack undoes an action of the user's own, a turn, or as much as there has been of one source instruction.
func (s *Session) StepBack() step.Stop {
	if s.Timeline.FollowsYours() {
		return s.Executor().StepBack()
	}
	if len(s.Views) > 1 {
		return s.Timeline.TurnBack()
	}
	events := s.View().LastStep()
	if len(events) == 0 {
		return step.AtStart
	}
	return s.Executor().GoTo(events[0].Step, 0)
}
