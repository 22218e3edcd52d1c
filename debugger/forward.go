package debugger

import (
	"sort"

	"krdbg/model/parallel"
)

// Step executes one instruction, or replays one action of the user's own. Of two programs in step, the other may have to catch up first.
func (d *Debugger) Step() Stop {
	const catchingUp = 1 << 20
	return d.runForward(catchingUp, ownStep, func(a arrival) Stop {
		if a.mover == d || a.mover == nil {
			return Arrived
		}
		return d.timeline.loopStop()
	})
}

// Turn has the program of a system take one. Two programs in step go on to the next thing that can be seen of both.
func (d *Debugger) Turn(budget int64) Stop {
	t := d.timeline
	return d.runForward(budget, ownTurn, func(a arrival) Stop {
		if !t.InStep() {
			return arrivedIf(a.mover == nil || d.Program().At(a.from).IsAction())
		}
		if stop := t.usualStop(a); stop != Paused && stop != Endless {
			return stop
		} else if _, silent := t.now.Silent(0); silent || t.now.Owed() {
			return stop
		}
		return Arrived
	})
}

// Reply executes the test that is due with this reply, whatever its toggle.
// Where no test is due, or a service answers it, it does nothing and reports false.
func (d *Debugger) Reply(reply bool) bool {
	t := d.timeline
	asker, asks := d.Asker()
	if !asks {
		return false
	}
	if t.interrupt(); len(t.programs) > 1 {
		d.assignTurns(ownTurn)
	}
	stop := Arrived
	if steps := d.now.Step; asker.now.Tests < asker.end.Tests && asker.history.reply(asker.now.Tests) == reply {
		for d.now.Step == steps {
			t.advance()
		}
	} else {
		if !t.isAtEnd() {
			t.newFuture()
		}
		_, stop = t.extend(t.programs[t.end.Next()], reply)
	}
	if len(t.programs) > 1 {
		t.conclude(stop, arrival{}, ownTurn)
	}
	return stop == Arrived
}

// NextAction goes on until the next action is due.
func (d *Debugger) NextAction(budget int64) Stop {
	if len(d.timeline.programs) > 1 {
		return d.Turn(budget)
	}
	return d.runForward(budget, ownTurn, func(arrival) Stop { return arrivedIf(d.Instruction().IsAction()) })
}

// NextTest goes on until a test is due that no service answers, unless one is already.
func (d *Debugger) NextTest(budget int64) Stop {
	if _, asks := d.Asker(); asks {
		return Arrived
	}
	return d.runForward(budget, recordThenAlone, func(arrival) Stop {
		if _, asks := d.Asker(); asks {
			return Arrived
		}
		return d.timeline.loopStop()
	})
}

// Continue goes on to a breakpoint, a test that waits for a reply, the end of the run, or one
// whole round of an endless loop. With services in use it also stops after a silent
// failure, a change to a watched value, and an action that makes a condition true.
func (d *Debugger) Continue(budget int64) Stop {
	return d.runForward(budget, asScheduled, d.timeline.usualStop)
}

// RunTo is Continue, but has also arrived once the instruction at an index is due.
func (d *Debugger) RunTo(index int, budget int64) Stop {
	return d.runUntil(budget, asScheduled, func(m *Moment) bool { return m.Index == index })
}

// runUntil is Continue with another place to stop.
func (d *Debugger) runUntil(budget int64, how turnRule, there func(*Moment) bool) Stop {
	return d.runForward(budget, how, func(a arrival) Stop {
		if a.mover == d && there(d.now) {
			return Arrived
		}
		return d.timeline.usualStop(a)
	})
}

// GoTo goes to one of the program's steps, running on if that lies beyond the recorded run.
func (d *Debugger) GoTo(step, budget int64) Stop {
	t, step := d.timeline, max(step, 0)
	if t.seek(min(d.When(step), t.reached)); d.now.Step == step {
		return Arrived
	}
	return d.runForward(budget, asScheduled, func(arrival) Stop { return arrivedIf(d.now.Step == step) })
}

// Progress returns how far a point is, in what users count: steps for one program, turns for a system, and what was seen for two in step.
func (t *Timeline) Progress(p *parallel.Point) int64 {
	switch {
	case t.InStep():
		return p.At[0].Seen()
	case t.IsSystem():
		return p.Turns()
	}
	return p.At[0].Step
}

// GoTo is [Debugger.GoTo] for what Progress counts.
func (t *Timeline) GoTo(progress, budget int64) Stop {
	d := t.Chosen()
	if len(t.programs) == 1 {
		return d.GoTo(progress, budget)
	}
	t.seek(t.start + int64(sort.Search(int(t.reached-t.start), func(n int) bool { return t.Progress(&t.bookmarkAt(t.start+int64(n)).Point) >= progress })))
	if t.conclude(Arrived, arrival{}, asScheduled); t.Progress(t.Now()) >= progress {
		return Arrived
	}
	return d.runForward(budget, asScheduled, func(arrival) Stop { return arrivedIf(t.Progress(t.Now()) >= progress) })
}

// Preload is [Timeline.Preload] with no schedule.
func (d *Debugger) Preload(script *Script, budget int64) { _ = d.timeline.Preload(nil, script, budget) }
