package debugger

import (
	"iter"

	"krdbg/model"
)

// A Stop says why a move came to a halt.
type Stop uint8

// The reasons to stop.
const (
	Arrived    Stop = iota // where the move meant to go
	Paused                 // the budget is spent; call again to go on
	Waiting                // at a test that asks
	Ended                  // in S or D: see [Moment.Ending]
	Breakpoint             // at one
	Endless                // the run repeats for ever: see [Debugger.Repeating]
	AtStart                // going back reached step 0
	Full                   // the run has MaxSteps steps
	Complete               // there is no branch left to explore
	Failed                 // the last action failed without a sound: see [Debugger.FailureAt]
	Watched                // the last action changed a watched value or, going back, the next one does
	Limited                // the action that is due would pass a limit: see [Debugger.Limit]
)

// Step executes one instruction.
func (d *Debugger) Step() Stop {
	return d.run(1, func() Stop { return Arrived })
}

// Reply executes the test that is due with this reply, whatever its toggle.
// Where no test is due, or a service answers it, it does nothing and reports false.
func (d *Debugger) Reply(reply bool) bool {
	if !d.asks(d.now.Index) || d.now.Step == MaxSteps {
		return false
	}
	d.interrupt()
	d.advance(reply)
	return true
}

// StepBack undoes one step.
func (d *Debugger) StepBack() Stop {
	if d.now.Step == 0 {
		return AtStart
	}
	d.seek(d.now.Step - 1)
	return Arrived
}

// NextAction goes on until the next action is due.
func (d *Debugger) NextAction(budget int64) Stop {
	return d.run(budget, func() Stop { return arrivedIf(d.Instruction().IsAction()) })
}

// NextTest goes on until a test is due that no service answers, unless one is already.
func (d *Debugger) NextTest(budget int64) Stop {
	if d.asks(d.now.Index) {
		return Arrived
	}
	return d.run(budget, func() Stop {
		if d.asks(d.now.Index) {
			return Arrived
		}
		return d.endless()
	})
}

// Continue goes on to a breakpoint, a test that waits for a reply, the end of
// the run, or one whole round of an endless loop. With services in use it also
// stops after a silent failure, and after a change to a watched value.
func (d *Debugger) Continue(budget int64) Stop { return d.RunTo(-1, budget) }

// RunTo is Continue, but has also arrived once the instruction at an index is due.
func (d *Debugger) RunTo(index int, budget int64) Stop {
	return d.run(budget, func() Stop {
		if d.now.Index == index {
			return Arrived
		}
		if d.InUse() {
			if stop := d.noticed(); stop != Paused {
				return stop
			}
		}
		if d.breaksAt(d.now.Index) {
			return Breakpoint
		}
		return d.endless()
	})
}

// ContinueBack goes back to a breakpoint, a test whose toggle is [Ask], the
// instruction that last changed a watched value, or the start.
func (d *Debugger) ContinueBack(budget int64) Stop {
	h := &d.history
	for ; d.now.Step > 0; budget -= checkpointEvery {
		if budget <= 0 {
			return Paused
		}
		m := h.checkpoints[(d.now.Step-1)/checkpointEvery]
		step, stop := m.Step, Paused
		watched, _ := d.LastWatched()
		for m.Step < d.now.Step {
			switch e := h.take(&m); {
			case e.Step == watched:
				step, stop = e.Step, Watched
			case d.breaksAt(e.Index):
				step, stop = e.Step, Breakpoint
			case d.asks(e.Index) && d.toggles[e.Instruction.Action()] == Ask:
				step, stop = e.Step, Arrived
			}
		}
		if d.seek(step); stop != Paused {
			return stop
		}
	}
	return AtStart
}

// GoTo goes to a step, running on if that lies beyond the recorded run.
func (d *Debugger) GoTo(step, budget int64) Stop {
	step = max(step, 0)
	if d.seek(min(step, d.thread.noted)); d.now.Step == step {
		return Arrived
	}
	return d.run(budget, func() Stop { return arrivedIf(d.now.Step == step) })
}

// Preload records the run that the script leads to, up to the test after its
// last reply, and goes back to step 0 with the thread still covered.
func (d *Debugger) Preload(script *Script, budget int64) {
	defer d.SetReplier(d.replier)
	d.SetReplier(script)
	d.run(budget, func() Stop {
		if len(*script) == 0 && d.asks(d.now.Index) {
			return Arrived
		}
		return d.endless()
	})
	d.rewind()
}

func arrivedIf(arrived bool) Stop {
	if arrived {
		return Arrived
	}
	return Paused
}

// run steps until the goal, asked after each step, says other than Paused.
func (d *Debugger) run(budget int64, goal func() Stop) Stop {
	stop := Paused
	for ; stop == Paused && budget > 0 && d.now.Ending == model.NoEnding; budget-- {
		if stop = d.step(); stop == Arrived {
			stop = goal()
		}
	}
	if d.now.Ending != model.NoEnding {
		stop = Ended
	}
	if stop != Paused {
		d.interrupt()
	}
	return stop
}

func (d *Debugger) step() Stop {
	if d.now.Step == MaxSteps {
		return Full
	}
	if d.Answers(d.now.Index) {
		return d.serve()
	}
	u := d.Instruction()
	reply, ok := d.Planned()
	if !ok && d.replier != nil {
		reply, ok = d.replier.Reply(u.Action())
	}
	if !ok {
		return Waiting
	}
	d.advance(reply)
	return Arrived
}

// fixing returns the toggle that always gives this reply.
func fixing(reply bool) Toggle {
	if reply {
		return True
	}
	return False
}

// endless is the goal of finding a loop: an action comes round again with all
// replies fixed in between, and the same state. A recorded future could still break out of it.
func (d *Debugger) endless() Stop {
	if d.Instruction().IsAction() && d.now.Step == d.history.end.Step && d.loop.Proved(d.now.Step, d.now.Index) {
		return Endless
	}
	return Paused
}

// Repeating yields one round of the actions that repeat, after a move has returned [Endless].
func (d *Debugger) Repeating() iter.Seq[model.Action] {
	if d.InUse() {
		return d.repeatingInUse
	}
	return d.repeatingByToggles
}

func (d *Debugger) repeatingByToggles(yield func(model.Action) bool) {
	p, i := d.Program(), d.now.Index
	for range p.Len() {
		a := p.At(i).Action()
		if !yield(a) {
			return
		}
		if i, _ = d.history.chains.Follow(p.Next(i, d.toggles[a] == True)); i == d.now.Index {
			return
		}
	}
}
