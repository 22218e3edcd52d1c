package debugger

import (
	"krdbg/model/parallel"
	"krdbg/model/step"
)

// The goals that moves share are here. Like all goals, they say [step.Paused] where there is no reason to stop.

// arrivedIf returns [step.Arrived] if arrived is true, and otherwise [step.Paused].
func arrivedIf(arrived bool) step.Stop {
	if arrived {
		return step.Arrived
	}
	return step.Paused
}

// usualStop is the goal that moves forwards share: a silent failure,
// a change to a watched value, a condition, a breakpoint or a loop.
func (t *Timeline) usualStop(a arrival) step.Stop {
	at := t.now.Steps - 1
	if len(t.record.failures) > 0 {
		if _, failed := t.record.failureAt(at); failed {
			return step.Failed
		}
	}

	watcher := a.mover
	if watcher == nil {
		watcher = t.Chosen()
	}
	if len(watcher.watchlist.watches) > 0 {
		if changedAt, _ := watcher.LastWatched(); changedAt == at {
			return step.Watched
		}
	}

	if stop := t.conditionOrBreakpoint(&t.now, a); stop != step.Paused {
		return stop
	}
	return t.loopStop()
}

// usualStopsBack returns the goal that moves back from the present share:
// the instruction that last changed a watched value, a condition or a breakpoint.
func (t *Timeline) usualStopsBack() backGoal {
	// The state knows its own past, so that change need not be searched for.
	lastChange := int64(noChange)
	for _, d := range t.programs {
		at, _ := d.LastWatched()
		lastChange = max(lastChange, at)
	}

	return func(b *bookmark, a arrival) step.Stop {
		if b.Steps == lastChange {
			return step.Watched
		}
		return t.conditionOrBreakpoint(b, a)
	}
}

// conditionOrBreakpoint returns [step.Satisfied] if the step that has led to a bookmark made a condition true,
// [step.Breakpoint] if it came to a breakpoint, and otherwise [step.Paused]. These stop moves both ways.
func (t *Timeline) conditionOrBreakpoint(b *bookmark, a arrival) step.Stop {
	// An action of the user's own changes the state of a program, but takes it to no breakpoint.
	d := a.mover
	isOwn := d == nil
	if isOwn {
		d = t.programs[t.record.ownAt(b.Steps-1).Program]
	}

	// Of a program's steps, only one that a service answers can change what holds.
	conditions := d.watchlist.conditions
	if len(conditions) > 0 && (isOwn || a.from != noIndex && d.Answers(a.from)) {
		before, after := d.code.State.At(b.Steps-1), d.code.State.At(b.Steps)
		for _, condition := range conditions {
			if after.Holds(condition) && !before.Holds(condition) {
				return step.Satisfied
			}
		}
	}

	if !isOwn && d.breaksAt(b) {
		return step.Breakpoint
	}
	return step.Paused
}

// loopStop returns [step.Endless] or [step.Spinning] if the run has been proved to repeat for ever, and otherwise
// [step.Paused]. Only the end of the record counts, since a recorded future could still break out.
func (t *Timeline) loopStop() step.Stop {
	if !t.isAtEnd() || !t.end.Repeats() {
		return step.Paused
	}

	// A program that moves alone may only be waiting for another, which has not ended.
	alone := t.end.Alone
	if t.IsSystem() && alone != parallel.Anyone && t.end.After(alone, 1) != alone {
		return step.Spinning
	}
	return step.Endless
}
