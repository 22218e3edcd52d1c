package debugger

import (
	"krdbg/model"
	"krdbg/model/step"
	"krdbg/model/thread"
)

// A Pair runs two programs in step, action by action, on the same replies.
// Between moves each stands at an action or at its end.
type Pair struct {
	Left, Right *Debugger // to look at, and to set breakpoints in; moving one alone breaks the step
	replies     []bool    // one for each recorded action

	actions []model.Action // of both, the tested ones first
	tested  int
	passed  bool // whether the last action's jumps had a breakpoint
	loop    step.Loop
}

// NewPair returns two programs before their first actions.
func NewPair(p, q model.Program) *Pair {
	pair := &Pair{Left: New(p, 0), Right: New(q, 0), loop: step.NewLoop(0)}
	seen := map[model.Action]bool{}
	for i, list := range [][]model.Action{pair.Left.Tested(), pair.Right.Tested(), pair.Left.actions, pair.Right.actions} {
		for _, a := range list {
			if !seen[a] {
				seen[a], pair.actions = true, append(pair.actions, a)
			}
		}
		if i == 1 {
			pair.tested = len(pair.actions)
		}
	}
	pair.Restart()
	return pair
}

func (p *Pair) both() [2]*Debugger { return [2]*Debugger{p.Left, p.Right} }

// Actions returns the number of actions that both have performed.
func (p *Pair) Actions() int64 { return p.Left.now.Actions }

// Recorded returns the replies to all recorded actions, true for basic ones. Do not change the slice.
func (p *Pair) Recorded() []bool { return p.replies }

// Parted reports whether the two differ in what they do next.
func (p *Pair) Parted() bool {
	l, r := p.Left.Instruction(), p.Right.Instruction()
	return l.Action() != r.Action() || thread.End(l) != thread.End(r)
}

// Over reports whether the two have parted or ended.
func (p *Pair) Over() bool { return p.Parted() || p.Left.now.Ending != model.NoEnding }

// Tests reports whether either stands at a test.
func (p *Pair) Tests() bool { return p.Left.Instruction().IsTest() || p.Right.Instruction().IsTest() }

// AllActions returns the actions of both programs, and how many of the first are tested by either. Do not change the slice.
func (p *Pair) AllActions() (actions []model.Action, tested int) { return p.actions, p.tested }

// SetToggle changes an action's toggle for both, which starts a new future.
func (p *Pair) SetToggle(a model.Action, t Toggle) {
	p.replies = p.replies[:p.Actions()]
	p.loop.Break()
	for _, d := range p.both() {
		d.SetToggle(a, t)
	}
}

// Planned returns the reply that a step would give: the recorded one, or its toggle's. It reports false if a test asks.
func (p *Pair) Planned() (reply, ok bool) {
	if n := p.Actions(); n < int64(len(p.replies)) {
		return p.replies[n], true
	}
	for _, d := range p.both() {
		if u := d.Instruction(); u.IsTest() {
			return d.toggled(u.Action())
		}
	}
	return true, true
}

// Step performs the next action, with the planned reply if it needs one.
func (p *Pair) Step() Stop {
	reply, ok := p.Planned()
	switch {
	case p.Over():
		return Ended
	case !ok:
		return Waiting
	case p.Left.now.Step >= MaxSteps || p.Right.now.Step >= MaxSteps:
		return Full
	}
	p.perform(reply)
	return Arrived
}

// AtBreakpoint reports whether either stands at a breakpoint, or has just passed one on a jump.
func (p *Pair) AtBreakpoint() bool {
	return p.passed || p.Left.AtBreakpoint() || p.Right.AtBreakpoint()
}

// Continue goes on to a breakpoint, a test that waits, the end, or a loop that the toggles make endless. The budget counts actions.
func (p *Pair) Continue(budget int64) Stop {
	stop := Paused
	for ; stop == Paused && budget > 0; budget-- {
		switch stop = p.Step(); {
		case stop != Arrived:
		case p.AtBreakpoint():
			stop = Breakpoint
		case p.Actions() == int64(len(p.replies)) && p.loop.Proved(p.Actions(), p.Left.now.Index, p.Right.now.Index):
			stop = Endless
		default:
			stop = Paused
		}
	}
	if stop != Paused {
		p.loop.Break()
	}
	return stop
}

// Reply goes on to the next action that either tests, and performs it with this reply.
func (p *Pair) Reply(reply bool) Stop {
	// After more actions than both have instructions, no test is to come.
	for n := p.Left.Program().Len() + p.Right.Program().Len(); !p.Over() && !p.Tests(); n-- {
		if n == 0 {
			return Endless
		}
		p.Step()
	}
	if p.Over() {
		return Ended
	}
	p.perform(reply)
	return Arrived
}

func (p *Pair) perform(reply bool) {
	if n := int(p.Actions()); n == len(p.replies) || p.replies[n] != reply {
		p.replies = append(p.replies[:n], reply)
	}
	if p.passed = false; p.Tests() && p.Left.toggles[p.Left.Instruction().Action()] != fixing(reply) {
		p.loop.Break()
	}
	for _, d := range p.both() {
		if !d.Reply(reply) {
			d.Step()
		}
		p.passed = d.skipJumps() || p.passed
	}
}

// skipJumps reports whether one of them had a breakpoint.
func (d *Debugger) skipJumps() (passed bool) {
	for stop := Arrived; stop == Arrived && !d.Instruction().IsAction(); stop = d.Step() {
		passed = passed || d.AtBreakpoint()
	}
	return passed
}

// StepBack undoes one action.
func (p *Pair) StepBack() Stop {
	n := p.Actions()
	p.loop.Break()
	if p.passed = false; n == 0 {
		return AtStart
	}
	for _, d := range p.both() {
		for e := range d.Trace(n - 1) {
			d.seek(e.Step)
			break
		}
	}
	return Arrived
}

// Restart starts a new run, in which steps take these replies, one for each action.
func (p *Pair) Restart(replies ...bool) {
	p.replies, p.passed = append(p.replies[:0], replies...), false
	p.loop.Break()
	for _, d := range p.both() {
		d.Restart()
		d.skipJumps()
	}
}
