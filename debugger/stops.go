package debugger

import (
	"cmp"

	"krdbg/model/parallel"
	"krdbg/model/service"
)

// conditionOrBreakpoint says whether a step that has led to a place made a condition true, or came to a breakpoint.
func (t *Timeline) conditionOrBreakpoint(p *bookmark, a arrival) Stop {
	d := a.mover
	if d == nil {
		d = t.programs[t.record.own[t.record.ownBefore(p.Steps-1)].Program]
	}
	if len(d.watchlist.conditions) > 0 && (a.mover == nil || a.from >= 0 && d.Answers(a.from)) {
		for _, c := range d.watchlist.conditions {
			if d.code.State.At(p.Steps).Holds(c) && !d.code.State.At(p.Steps-1).Holds(c) {
				return Satisfied
			}
		}
	}
	if a.mover != nil && d.breaksAt(p) {
		return Breakpoint
	}
	return Paused
}

// usualStop is the goal that moves forwards share: a silent failure, a watched change, a condition, a breakpoint or a loop.
func (t *Timeline) usualStop(a arrival) Stop {
	if len(t.record.failures) > 0 && t.record.failureAt(t.now.Steps-1) != (service.Failure{}) {
		return Failed
	}
	if d := cmp.Or(a.mover, t.Chosen()); len(d.watchlist.watches) > 0 {
		if at, _ := d.LastWatched(); at == t.now.Steps-1 {
			return Watched
		}
	}
	if stop := t.conditionOrBreakpoint(&t.now, a); stop != Paused {
		return stop
	}
	return t.loopStop()
}

// loopStop is the goal of finding a loop. Only the end of the record counts, since a recorded future could still break out.
func (t *Timeline) loopStop() Stop {
	switch {
	case !t.isAtEnd() || !t.end.Repeats():
		return Paused
	case t.IsSystem() && t.end.Alone != parallel.Anyone && t.end.After(t.end.Alone, 1) != t.end.Alone:
		return Spinning
	}
	return Endless
}

// usualStopsBack returns the goal that moves back share: the instruction that last changed a watched value, a condition or a breakpoint.
func (t *Timeline) usualStopsBack() func(*bookmark, arrival) Stop {
	watched := int64(-1)
	for _, d := range t.programs {
		at, _ := d.LastWatched()
		watched = max(watched, at)
	}
	return func(p *bookmark, a arrival) Stop {
		if p.Steps == watched {
			return Watched
		}
		return t.conditionOrBreakpoint(p, a)
	}
}

func arrivedIf(arrived bool) Stop {
	if arrived {
		return Arrived
	}
	return Paused
}
