package debugger

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"krdbg/model"
	"krdbg/model/service"
	"krdbg/model/step"
)

// BreakpointAt reports whether the instruction at an index has a breakpoint. One applies in every lap.
func (d *Debugger) BreakpointAt(index int) bool { return d.breakAt[index] }

// SetBreakpointAt sets the breakpoint of the instruction at an index if on is true, and otherwise clears it. Either way
// it drops the guard. It panics for an index below 0 or above the program's length.
func (d *Debugger) SetBreakpointAt(index int, on bool) {
	d.breakAt[index] = on
	delete(d.guards, index)
}

// BreakpointOn reports whether an action has a breakpoint. One applies wherever the action is due, in any program.
func (d *Debugger) BreakpointOn(a model.Action) bool { return d.timeline.breakOn[a] }

// SetBreakpointOn sets the breakpoint of an action if on is true, and otherwise clears it.
func (d *Debugger) SetBreakpointOn(a model.Action, on bool) {
	if on {
		d.timeline.breakOn[a] = true
	} else {
		delete(d.timeline.breakOn, a)
	}
}

// ClearBreakpoints clears all of the program's breakpoints, watches and conditions. That includes those that it shares
// with the other programs of a system.
func (d *Debugger) ClearBreakpoints() {
	clear(d.breakAt)
	clear(d.guards)
	clear(d.timeline.breakOn)
	*d.watchlist = watchlist{}
}

// AtBreakpoint reports whether the instruction that is due has a breakpoint of either kind, whose guard lets it stop.
func (d *Debugger) AtBreakpoint() bool { return d.breaksAt(&d.timeline.now) }

// breaksAt is AtBreakpoint for any point in the record.
func (d *Debugger) breaksAt(b *bookmark) bool {
	index := b.At[d.number].Index
	if d.breakAt[index] {
		if g := d.guards[index]; g == nil || g.letsStop(d, b) {
			return true
		}
	}

	// This is asked at every step, and mostly no action has a breakpoint.
	breakOn := d.timeline.breakOn
	return len(breakOn) > 0 && breakOn[d.Program().At(index).Action()]
}

// A guard lets a breakpoint stop only where a condition holds, or only at the nth arrival.
type guard struct {
	condition *service.Condition // nil if arrivals are counted
	nth       int64

	// The arrivals are counted from the record, as far as a move has needed.
	counted  step.Moment // the moment that the count has reached; at step 0 the count has yet to start
	arrivals int64       // the count, up to and including that moment
}

// SetGuard sets a breakpoint at an index with a guard: a condition, or a number for the nth arrival.
// With "" it sets one with no guard. Its error is a [*service.Error], and then nothing has changed.
func (d *Debugger) SetGuard(index int, text string) error {
	if strings.TrimSpace(text) == "" {
		d.SetBreakpointAt(index, true)
		return nil
	}

	g, err := d.parseGuard(text)
	if err != nil {
		return err
	}
	d.SetBreakpointAt(index, true)
	d.guards[index] = g
	return nil
}

// parseGuard returns the guard that a text describes: a number, or else a condition.
func (d *Debugger) parseGuard(text string) (*guard, error) {
	if nth, err := strconv.ParseInt(strings.TrimSpace(text), 10, 64); err == nil {
		if nth < 1 {
			return nil, &service.Error{Cause: "arrivals are counted from 1", Mend: "Write 1 or more."}
		}
		return &guard{nth: nth}, nil
	}

	if !d.InUse() {
		return nil, &service.Error{Cause: errNoServices.Cause, Mend: "Write a number, for the nth arrival."}
	}
	condition, err := d.State().Condition(text)
	if err != nil {
		return nil, err
	}
	return &guard{condition: condition}, nil
}

// Guard returns the guard of the breakpoint at an index as [Debugger.SetGuard] takes it, or "" if there is none.
func (d *Debugger) Guard(index int) string {
	g := d.guards[index]
	switch {
	case g == nil:
		return ""
	case g.condition != nil:
		return g.condition.String()
	}
	return strconv.FormatInt(g.nth, 10)
}

// Guarded returns the indices of the breakpoints that have a guard, in order.
func (d *Debugger) Guarded() []int { return slices.Sorted(maps.Keys(d.guards)) }

// letsStop reports whether the guard lets a program stop at a bookmark, where it stands at the guard's breakpoint.
func (g *guard) letsStop(d *Debugger, b *bookmark) bool {
	if g.condition != nil {
		return d.code.State.At(b.Steps).Holds(g.condition)
	}
	return g.isNthArrival(d, &b.At[d.number])
}

// isNthArrival reports whether a recorded moment at the guard's breakpoint is the nth there.
//
// Moves ask about moments in any order, but the count only goes forwards, and never past the nth arrival.
// Once it is there, that moment is the only one to say yes to. Until then it has passed no such moment.
func (g *guard) isNthArrival(d *Debugger, m *step.Moment) bool {
	if g.counted.Step == 0 {
		g.counted = d.code.Start()
		g.arrivals = 0
		if m.Index == 0 {
			g.arrivals = 1 // to start at the breakpoint is to arrive there
		}
	}

	for g.arrivals < g.nth && g.counted.Step < m.Step {
		d.replay(&g.counted)
		if g.counted.Index == m.Index {
			g.arrivals++
		}
	}
	return g.arrivals == g.nth && g.counted.Step == m.Step
}

// cut restarts the count if it has gone past so many of the program's steps, which are all that the record keeps.
func (g *guard) cut(steps int64) {
	if g.counted.Step > steps {
		g.counted = step.Moment{}
	}
}
