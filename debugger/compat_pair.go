package debugger

import (
	"krdbg/model"
	"krdbg/model/parallel"
	"krdbg/model/step"
)

// A Pair runs two programs in step, action by action, on the same replies and with no services.
// Between moves each stands at an action or at its end.
//
// Deprecated: Use a [Timeline] with the policy [parallel.InStep], which this type wraps.
type Pair struct {
	Left, Right *Debugger // to look at, and to set breakpoints in
	timeline    *Timeline
	passed      bool // whether the last action's jumps had a breakpoint
}

// NewPair returns two programs before their first actions.
//
// Deprecated: Use [parallel.Bind], and [NewTimeline] with the policy [parallel.InStep].
func NewPair(p, q model.Program) *Pair {
	system, _ := parallel.Bind(nil, p, q) // only a state can refuse
	t := NewTimeline(system, parallel.InStep, 0)
	return &Pair{Left: t.programs[0], Right: t.programs[1], timeline: t}
}

// Actions returns the number of actions that both have performed.
func (p *Pair) Actions() int64 { return p.Left.now.Actions }

// Recorded returns the replies to all recorded actions, true for basic ones.
func (p *Pair) Recorded() []bool {
	replies := make([]bool, 0, p.Left.end.Actions)
	for e := range p.Left.Trace(0) {
		replies = append(replies, e.Reply)
	}

	// An action may be tested on one side only, and the other side then has true.
	for e := range p.Right.Trace(0) {
		replies[e.Actions] = replies[e.Actions] && e.Reply
	}
	return replies
}

// Parted reports whether the two differ in what they do next.
func (p *Pair) Parted() bool { return p.timeline.now.Parted() }

// Over reports whether the two have parted or ended.
func (p *Pair) Over() bool { return p.timeline.now.Over() }

// Tests reports whether either stands at a test.
func (p *Pair) Tests() bool {
	return p.Left.Instruction().IsTest() || p.Right.Instruction().IsTest()
}

// AllActions returns the actions of both programs, and how many
// of the first are tested by either. Do not change the slice.
func (p *Pair) AllActions() (actions []model.Action, tested int) {
	return p.timeline.Actions(), len(p.timeline.Tested())
}

// SetToggle changes an action's toggle for both, which starts a new future.
func (p *Pair) SetToggle(a model.Action, t step.Toggle) {
	p.Left.SetToggle(a, t)
	p.timeline.newFuture() // even if the toggle was so already
}

// Planned returns the reply that a step would give: the recorded one, or its toggle's.
// It reports false if a test asks.
func (p *Pair) Planned() (reply, ok bool) {
	if p.Left.Instruction().IsTest() {
		return p.Left.Planned()
	}
	return p.Right.Planned()
}

// Step performs the next action, with the planned reply if it needs one. It returns [step.Arrived], or else why no
// action was performed.
func (p *Pair) Step() step.Stop {
	before := p.Actions()
	stop := p.Left.Turn(1)
	if p.Actions() == before {
		return stop
	}
	p.updatePassed()
	return step.Arrived
}

// updatePassed sets p.passed to whether either program has done a jump with a breakpoint since its last action.
func (p *Pair) updatePassed() {
	p.passed = passedBreakpoint(p.Left) || passedBreakpoint(p.Right)
}

// passedBreakpoint reports whether one of the jumps since a program's last action has a breakpoint.
func passedBreakpoint(d *Debugger) bool {
	for n := d.now.Step - 1; n > 0; n-- {
		index := d.momentAt(n).Index
		if d.Program().At(index).IsAction() {
			break
		}
		if d.breakAt[index] {
			return true
		}
	}
	return false
}

// AtBreakpoint reports whether either stands at a breakpoint, or has just passed one on a jump.
func (p *Pair) AtBreakpoint() bool {
	return p.passed || p.Left.AtBreakpoint() || p.Right.AtBreakpoint()
}

// Continue goes on to a breakpoint, a test that waits, the end, or
// a loop that the toggles make endless. The budget counts actions.
func (p *Pair) Continue(budget int64) step.Stop {
	before := p.Actions()
	stop := p.Left.Continue(budget)
	if p.Actions() == before {
		return stop
	}

	p.updatePassed()
	if stop == step.Ended && p.AtBreakpoint() {
		return step.Breakpoint
	}
	return stop
}

// Reply goes on to the next action that either tests, and performs it with this reply. It returns [step.Arrived], or
// else why it came to no test.
func (p *Pair) Reply(reply bool) step.Stop {
	if stop := p.Left.NextTest(step.MaxSteps); stop != step.Arrived {
		return stop
	}
	p.Left.Reply(reply)
	p.updatePassed()
	return step.Arrived
}

// StepBack undoes one action.
func (p *Pair) StepBack() step.Stop {
	p.passed = false
	return p.timeline.TurnBack()
}

// Restart starts a new run, in which steps take these replies, one for each action.
func (p *Pair) Restart(replies ...bool) {
	p.passed = false
	p.timeline.LoadSeen(replies)
}
