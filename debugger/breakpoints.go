package debugger

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"krdbg/model"
	"krdbg/model/service"
)

// BreakpointAt reports whether the instruction at an index has a breakpoint, which holds in every lap.
func (d *Debugger) BreakpointAt(index int) bool { return d.breakAt[index] }

// SetBreakpointAt sets or clears the breakpoint of the instruction at an index. Either way it has no guard.
func (d *Debugger) SetBreakpointAt(index int, on bool) {
	d.breakAt[index] = on
	delete(d.guards, index)
}

// BreakpointOn reports whether an action has a breakpoint, which holds wherever it is due in any program.
func (d *Debugger) BreakpointOn(a model.Action) bool { return d.timeline.breakOn[a] }

// SetBreakpointOn sets or clears the breakpoint of an action.
func (d *Debugger) SetBreakpointOn(a model.Action, on bool) {
	if delete(d.timeline.breakOn, a); on {
		d.timeline.breakOn[a] = true
	}
}

// ClearBreakpoints clears all of the program's breakpoints, watches and conditions.
func (d *Debugger) ClearBreakpoints() {
	clear(d.breakAt)
	clear(d.guards)
	clear(d.timeline.breakOn)
	*d.watchlist = watchlist{}
}

// AtBreakpoint reports whether the instruction that is due has a breakpoint of either kind, whose guard lets it stop.
func (d *Debugger) AtBreakpoint() bool { return d.breaksAt(&d.timeline.now) }

func (d *Debugger) breaksAt(p *bookmark) bool {
	m := &p.At[d.number]
	if d.breakAt[m.Index] {
		if g := d.guards[m.Index]; g == nil || g.lets(d, p) {
			return true
		}
	}
	return len(d.timeline.breakOn) > 0 && d.timeline.breakOn[d.Program().At(m.Index).Action()]
}

// A guard lets a breakpoint stop only where a condition holds, or only at the nth arrival.
type guard struct {
	condition *service.Condition
	nth       int64

	// The arrivals are counted as far as a move has needed.
	counted  Moment
	arrivals int64
}

// SetGuard sets a breakpoint at an index with a guard: a condition, or a number for the nth arrival.
// With "" it has none. Its error is a [*service.Error], and then nothing has changed.
func (d *Debugger) SetGuard(index int, text string) (err error) {
	var g *guard
	switch n, notNumber := strconv.ParseInt(strings.TrimSpace(text), 10, 64); {
	case strings.TrimSpace(text) == "":
	case notNumber == nil && n < 1:
		return &service.Error{Cause: "arrivals are counted from 1", Mend: "Write 1 or more."}
	case notNumber == nil:
		g = &guard{nth: n}
	case !d.InUse():
		return &service.Error{Cause: errNoServices.Cause, Mend: "Write a number, for the nth arrival."}
	default:
		g = &guard{}
		if g.condition, err = d.State().Condition(text); err != nil {
			return err
		}
	}
	if d.SetBreakpointAt(index, true); g != nil {
		d.guards[index] = g
	}
	return nil
}

// Guard returns that of the breakpoint at an index as [Debugger.SetGuard] reads it, or "".
func (d *Debugger) Guard(index int) string {
	switch g := d.guards[index]; {
	case g == nil:
		return ""
	case g.condition != nil:
		return g.condition.String()
	default:
		return strconv.FormatInt(g.nth, 10)
	}
}

// Guarded returns the indices of the breakpoints that have a guard, in order.
func (d *Debugger) Guarded() []int { return slices.Sorted(maps.Keys(d.guards)) }

func (g *guard) lets(d *Debugger, p *bookmark) bool {
	if g.condition != nil {
		return d.code.State.At(p.Steps).Holds(g.condition)
	}
	m := &p.At[d.number]
	if g.counted.Step == 0 {
		if g.counted, g.arrivals = d.code.Start(), 0; m.Index == 0 {
			g.arrivals = 1
		}
	}
	for g.arrivals < g.nth && g.counted.Step < m.Step {
		if d.replay(&g.counted); g.counted.Index == m.Index {
			g.arrivals++
		}
	}
	return g.arrivals == g.nth && g.counted.Step == m.Step
}

func (g *guard) cut(step int64) {
	if g.counted.Step > step {
		g.counted = Moment{}
	}
}
