package debug

import (
	"fmt"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"krdbg/debugger"
	"krdbg/internal/tell"
	"krdbg/model/step"
	"krdbg/tui/internal/keys"
	"krdbg/tui/internal/mode"
)

// The budget of one slice of a move, which takes a few milliseconds. Keys are handled between slices.
const (
	sliceSteps = 100_000
	sliceTurns = sliceSteps / 8 // for several programs, whose turns take longer
)

// A remarker returns a notice about how a move has stopped, or nil. It adds to remarkOn what applies to only one sort
// of move.
type remarker func(step.Stop) mode.Request

// A move goes on a slice at a time, so that no key waits for it.
type move struct {
	advance debugger.Move
	remark  remarker // may be nil
	from    int64    // how many steps the run had before it
}

// withoutBudget makes a move of a function that needs no budget.
func withoutBudget(do func() step.Stop) debugger.Move {
	return func(int64) step.Stop { return do() }
}

// start starts a move, in place of any that is under way.
func (s *Screen) start(advance debugger.Move, remark remarker) mode.Request {
	s.move = &move{advance: advance, remark: remark, from: s.timeline().Now().Steps}
	return s.runSlice(s.move)
}

// runSlice does one slice of a move, and asks to be called again if the move is not done. It does nothing if the move
// has been stopped or replaced since the last slice.
func (s *Screen) runSlice(m *move) mode.Request {
	if s.move != m {
		return nil
	}
	stop := m.advance(s.kind().budget())
	s.session().Stop = stop
	s.panes.follow()
	if stop == step.Paused {
		return mode.Later{Then: func() mode.Request { return s.runSlice(m) }}
	}

	s.move = nil
	remarks := mode.All{s.remarkOn(stop)}
	if stop == step.Waiting && s.timeline().Now().Steps == m.from { // otherwise the key would seem to be broken
		remarks = append(remarks, mode.Say(tell.WaitsForReply))
	}
	if m.remark != nil {
		remarks = append(remarks, m.remark(stop))
	}
	return remarks
}

func (s *Screen) isMoving() bool { return s.move != nil || s.player.playing }

// halt stops the move that is under way, and the player.
func (s *Screen) halt() {
	s.move = nil
	s.player.playing = false
}

// showPresent shows the present moment, after the run has been changed by something other than a move.
func (s *Screen) showPresent() {
	s.session().Stop = step.Arrived
	s.panes.follow()
}

// replying returns a move that runs on to the next test, and gives it a reply.
func (s *Screen) replying(reply bool) debugger.Move {
	run := s.run()
	return func(budget int64) step.Stop {
		stop := run.NextTest(budget)
		if _, asks := run.Asker(); stop != step.Arrived || !asks {
			return stop
		}
		if run != s.run() { // the reply is for the program that was chosen when the key was pressed
			s.timeline().Choose(run.Number())
		}
		return s.session().Reply(reply)
	}
}

// explore goes to the nearest branch or turn that is not yet taken or, if it is there, takes it.
func (s *Screen) explore(remark remarker) mode.Request {
	s.markTouched()
	s.session().HasExplored = true
	s.halt()
	return s.start(s.run().Explore, remark)
}

// goTo goes to a step or, in a system, to a turn.
func (s *Screen) goTo(goal int64) mode.Request {
	s.halt()
	t := s.timeline()
	toGoal := func(budget int64) step.Stop { return t.GoTo(goal, budget) }
	return s.start(toGoal, func(stop step.Stop) mode.Request {
		reached := t.Progress(t.Now())
		if reached < goal && (stop == step.Waiting || stop == step.Ended) {
			unit := s.kind().unit()
			return mode.Say(fmt.Sprintf("The run stops at %s %d, before %s %d.", unit, reached, unit, goal))
		}
		return nil
	})
}

// moveByBlocks handles the keys that go by the rounds of a loop, or to the ends of a loop or a block.
func (s *Screen) moveByBlocks(msg tea.KeyMsg) mode.Request {
	s.halt()
	advance, whyNot := s.blockMove(msg)
	if advance == nil {
		return mode.Say(whyNot)
	}
	from := s.timeline().Now().Steps
	return s.start(advance, func(stop step.Stop) mode.Request {
		if stop == step.AtStart && from > 0 && s.timeline().Now().Steps == from {
			return mode.Say("This is the loop's first round.")
		}
		return nil
	})
}

// blockMove returns the move for a key that moveByBlocks handles, and what to say if that move is nil.
func (s *Screen) blockMove(msg tea.KeyMsg) (advance debugger.Move, whyNot string) {
	const noLoop = "This program has no loop, and its tape no laps."
	run := s.run()
	blocks := s.view().Listing.Blocks
	switch {
	case key.Matches(msg, keys.NextRound):
		return run.NextRound(blocks), noLoop
	case key.Matches(msg, keys.PreviousRound):
		return run.PreviousRound(blocks), noLoop
	case key.Matches(msg, keys.LeaveBlock):
		return run.Leave(blocks), "This instruction is in no loop or block."
	}
	return run.Reenter(blocks), "This program has no loop or block."
}

// RunOn goes on to the end of the run, if the session has been left on its way there. Otherwise it remarks on how the
// run has stopped.
func (s *Screen) RunOn() mode.Request {
	if stop := s.session().Stop; stop != step.Paused {
		return s.remarkOn(stop)
	}
	return s.start(s.session().RunOn, nil)
}
