package debugger

import (
	"krdbg/model"
	"krdbg/model/thread"
)

// A Pair runs two programs in step, action by action, on the same replies.
// Between moves each stands at an action or at its end.
type Pair struct {
	Left, Right *Debugger // to look at; moving one alone breaks the step
	replies     []bool    // one for each recorded action
}

// NewPair returns two programs before their first actions.
func NewPair(p, q model.Program) *Pair {
	pair := &Pair{Left: New(p, 0), Right: New(q, 0)}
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

// Step performs the next action, with the recorded reply if it needs one.
func (p *Pair) Step() Stop {
	switch n := p.Actions(); {
	case p.Over():
		return Ended
	case n < int64(len(p.replies)):
		p.perform(p.replies[n])
	case p.Tests():
		return Waiting
	default:
		p.perform(true)
	}
	return Arrived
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
	for _, d := range p.both() {
		if !d.Reply(reply) {
			d.Step()
		}
		d.skipJumps()
	}
}

func (d *Debugger) skipJumps() {
	if !d.Instruction().IsAction() {
		d.NextAction(MaxSteps)
	}
}

// StepBack undoes one action.
func (p *Pair) StepBack() Stop {
	n := p.Actions()
	if n == 0 {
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
	p.replies = append(p.replies[:0], replies...)
	for _, d := range p.both() {
		d.Restart()
		d.skipJumps()
	}
}
