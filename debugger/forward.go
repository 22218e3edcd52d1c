package debugger

import "krdbg/model/step"

// Step executes one instruction, or replays one action of the user's own.
// Of two programs in step, the other may have to catch up first.
func (d *Debugger) Step() step.Stop {
	const mostTurnsToCatchUp = 1 << 20
	return d.runForward(mostTurnsToCatchUp, ownStep, func(a arrival) step.Stop {
		if a.mover == d || a.mover == nil {
			return step.Arrived
		}
		return d.timeline.loopStop()
	})
}

// Turn has this program of a system take one turn. Two programs in step go on to their next visible action.
func (d *Debugger) Turn(budget int64) step.Stop {
	if d.timeline.InStep() {
		return d.runForward(budget, ownTurn, d.timeline.stopWhenSeen)
	}
	return d.runForward(budget, ownTurn, func(a arrival) step.Stop {
		return arrivedIf(a.mover == nil || d.Program().At(a.from).IsAction())
	})
}

// stopWhenSeen is the goal of a turn of two programs in step. It has arrived once each stands at a visible action or
// has ended.
func (t *Timeline) stopWhenSeen(a arrival) step.Stop {
	stop := t.usualStop(a)
	if stop != step.Paused && stop != step.Endless {
		return stop
	}

	// A loop matters only while it keeps them from getting there.
	_, silent := t.now.Silent(0)
	if silent || t.now.Owed() {
		return stop
	}
	return step.Arrived
}

// Reply executes the test that is due with this reply, whatever its toggle.
// Where no test is due, or a service answers it, it does nothing and reports false.
func (d *Debugger) Reply(reply bool) bool {
	asker, asks := d.Asker()
	if !asks {
		return false
	}

	t := d.timeline
	t.dropPausedMove()
	if t.hasSeveral() {
		d.assignTurns(ownTurn)
	}
	stop := d.stepWithReply(asker, reply)
	if t.hasSeveral() {
		t.finishMove(stop, arrival{}, ownTurn)
	}
	return stop == step.Arrived
}

// stepWithReply takes the next step with this reply to the asker's test. It replays the record if that has the same
// reply, and otherwise starts a new future. It returns [step.Arrived], or else why no step could be taken.
func (d *Debugger) stepWithReply(asker *Debugger, reply bool) step.Stop {
	t := d.timeline
	if recorded, ok := asker.nextRecordedReply(); ok && recorded == reply {
		// The user's own actions may come first, or the other of two programs in step.
		before := d.now.Step
		for d.now.Step == before {
			t.advance()
		}
		return step.Arrived
	}

	if !t.isAtEnd() {
		t.newFuture()
	}
	_, stop := t.extend(t.programs[t.end.Next()], reply)
	return stop
}

// NextAction goes on until the next action is due. With several programs it is [Debugger.Turn].
func (d *Debugger) NextAction(budget int64) step.Stop {
	if d.timeline.hasSeveral() {
		return d.Turn(budget)
	}
	return d.runForward(budget, ownTurn, func(arrival) step.Stop {
		return arrivedIf(d.Instruction().IsAction())
	})
}

// NextTest goes on until a test is due that no service answers, unless one is already.
func (d *Debugger) NextTest(budget int64) step.Stop {
	if _, asks := d.Asker(); asks {
		return step.Arrived
	}
	return d.runForward(budget, recordThenAlone, func(arrival) step.Stop {
		if _, asks := d.Asker(); asks {
			return step.Arrived
		}
		return d.timeline.loopStop()
	})
}

// Continue goes on to a breakpoint, a test that waits for a reply, the end of the run, or one
// whole round of an endless loop. With services in use it also stops after a silent
// failure, a change to a watched value, and an action that makes a condition true.
func (d *Debugger) Continue(budget int64) step.Stop {
	return d.runForward(budget, asScheduled, d.timeline.usualStop)
}

// RunTo is Continue, but also stops, with [step.Arrived], once the instruction at an index is due.
func (d *Debugger) RunTo(index int, budget int64) step.Stop {
	return d.runUntil(budget, asScheduled, func(m *step.Moment) bool { return m.Index == index })
}

// runUntil is Continue, but also stops, with [step.Arrived], once a step of the program leads to a moment that isThere
// accepts.
func (d *Debugger) runUntil(budget int64, rule turnRule, isThere func(*step.Moment) bool) step.Stop {
	return d.runForward(budget, rule, func(a arrival) step.Stop {
		if a.mover == d && isThere(d.now) {
			return step.Arrived
		}
		return d.timeline.usualStop(a)
	})
}

// GoTo goes to the program's step n, running on if that lies beyond the recorded run.
func (d *Debugger) GoTo(n, budget int64) step.Stop {
	t := d.timeline
	n = max(n, 0)

	// Leap as far as the present has been, and step from there.
	t.seek(min(d.When(n), t.reached))
	if d.now.Step == n {
		return step.Arrived
	}
	return d.runForward(budget, asScheduled, func(arrival) step.Stop {
		return arrivedIf(d.now.Step == n)
	})
}

// GoTo is [Debugger.GoTo] for what [Timeline.Progress] counts.
func (t *Timeline) GoTo(progress, budget int64) step.Stop {
	d := t.Chosen()
	if !t.hasSeveral() {
		return d.GoTo(progress, budget)
	}

	// Progress rises with an action, so the leap may land in the middle of that action's turn.
	t.seek(t.stepsToProgress(progress, t.reached))
	t.finishMove(step.Arrived, arrival{}, asScheduled)
	if t.Progress(t.Now()) >= progress {
		return step.Arrived
	}
	return d.runForward(budget, asScheduled, func(arrival) step.Stop {
		return arrivedIf(t.Progress(t.Now()) >= progress)
	})
}
