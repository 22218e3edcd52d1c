package debug

import (
	"fmt"
	"strings"

	"krdbg/debugger"
	"krdbg/internal/tell"
	"krdbg/internal/words"
	"krdbg/model/step"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/mode"
	"krdbg/tui/internal/pane"
)

// remarkOn says why a move of any sort has stopped, where the status line has no room for that.
func (s *Screen) remarkOn(stop step.Stop) mode.Request {
	switch stop {
	case step.Failed:
		return mode.Complain(s.failedRemark())
	case step.Limited:
		return mode.Complain(s.limitedRemark())
	case step.Full:
		return mode.Complain(tell.Full())
	case step.Endless:
		return mode.Say(s.kind().endlessRemark())
	case step.Spinning:
		return mode.Say(tell.Spins)
	default:
		return nil
	}
}

func (s *Screen) failedRemark() string {
	failed := s.lastFailure()
	action := pane.ActionName(failed.Instruction.Action())
	why := canvas.Clip(s.timeline().Failure(failed), 3*pane.NameWidth)
	return tell.Failed(action, why)
}

// lastFailure returns the failed action that a move has stopped after. It may be the last but one: of two programs in
// step, the other may have acted since.
func (s *Screen) lastFailure() debugger.Entry {
	recent := s.timeline().Recent(2)
	last := recent[len(recent)-1]
	if s.timeline().Failure(last) != "" {
		return last
	}
	return recent[0]
}

func (s *Screen) limitedRemark() string {
	const mostWidth = 200
	_, passing := s.run().Limit()
	return tell.Limited(canvas.Clip(passing, mostWidth))
}

// repeatingActions names the first few actions of an endless loop.
func (s *Screen) repeatingActions() string {
	const most = 12
	var names []string
	for a := range s.run().Repeating() {
		if len(names) == most {
			names = append(names, "…")
			break
		}
		names = append(names, pane.ActionName(a))
	}
	return strings.Join(names, ", ")
}

// tooFewTestsRemark says that there is no toggle with a number, since not so many actions are tested.
func (s *Screen) tooFewTestsRemark(number int) string {
	tested := words.Count(len(s.timeline().Tested()), "action")
	return fmt.Sprintf("This program tests %s, so there is no toggle %d.", tested, number)
}
