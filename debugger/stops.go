package debugger

import (
	"cmp"
	"maps"
	"slices"
	"strconv"
	"strings"

	"krdbg/model"
	"krdbg/model/parallel"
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
	*d.sight = sight{}
}

// AtBreakpoint reports whether the instruction that is due has a breakpoint of either kind, whose guard lets it stop.
func (d *Debugger) AtBreakpoint() bool { return d.breaks(&d.timeline.now) }

func (d *Debugger) breaks(p *place) bool {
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

func (g *guard) lets(d *Debugger, p *place) bool {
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

// A sight is what is looked out for in one state.
type sight struct {
	watches    []service.Place
	conditions []*service.Condition
}

// Watches reports whether a value is watched.
func (d *Debugger) Watches(p service.Place) bool { return slices.Contains(d.sight.watches, p) }

// Watched returns the values that are. Do not change the slice.
func (d *Debugger) Watched() []service.Place { return d.sight.watches }

// SetWatch sets or clears a watch, which stops [Debugger.Continue] just after
// the value changes, and [Debugger.ContinueBack] just before.
func (d *Debugger) SetWatch(p service.Place, on bool) {
	if d.sight.watches = slices.DeleteFunc(d.sight.watches, func(q service.Place) bool { return p == q }); on {
		d.sight.watches = append(d.sight.watches, p)
	}
}

// LastWatched returns the timeline's latest step before now that changed a watched value, or -1, and which value.
func (d *Debugger) LastWatched() (last int64, changed service.Place) {
	last = -1
	for _, p := range d.sight.watches {
		if step, _, ok := d.State().LastChange(p); ok && step > last {
			last, changed = step, p
		}
	}
	return last, changed
}

// AddCondition makes moves stop, both ways, just after each action that makes a
// condition true. Its error is a [*service.Error], and then nothing has changed.
func (d *Debugger) AddCondition(text string) error {
	if !d.InUse() {
		return errNoServices
	}
	c, err := d.State().Condition(text)
	if err == nil {
		d.DropCondition(c.String())
		d.sight.conditions = append(d.sight.conditions, c)
	}
	return err
}

// DropCondition clears one.
func (d *Debugger) DropCondition(text string) {
	d.sight.conditions = slices.DeleteFunc(d.sight.conditions, func(c *service.Condition) bool { return c.String() == text })
}

// Conditions returns those that are set. Do not change the slice.
func (d *Debugger) Conditions() []*service.Condition { return d.sight.conditions }

// stopsAt says whether a step that has led to a place made a condition true, or came to a breakpoint.
func (t *Timeline) stopsAt(p *place, a arrival) Stop {
	d := a.mover
	if d == nil {
		d = t.programs[t.record.own[t.record.ownBefore(p.Steps-1)].Program]
	}
	if len(d.sight.conditions) > 0 && (a.mover == nil || a.from >= 0 && d.Answers(a.from)) {
		for _, c := range d.sight.conditions {
			if d.code.State.At(p.Steps).Holds(c) && !d.code.State.At(p.Steps-1).Holds(c) {
				return Satisfied
			}
		}
	}
	if a.mover != nil && d.breaks(p) {
		return Breakpoint
	}
	return Paused
}

// noticed is the goal that moves forwards share: a silent failure, a watched change, a condition, a breakpoint or a loop.
func (t *Timeline) noticed(a arrival) Stop {
	if len(t.record.failures) > 0 && t.record.failureAt(t.now.Steps-1) != (service.Failure{}) {
		return Failed
	}
	if d := cmp.Or(a.mover, t.Chosen()); len(d.sight.watches) > 0 {
		if at, _ := d.LastWatched(); at == t.now.Steps-1 {
			return Watched
		}
	}
	if stop := t.stopsAt(&t.now, a); stop != Paused {
		return stop
	}
	return t.endless()
}

// endless is the goal of finding a loop. Only the end of the record counts, since a recorded future could still break out.
func (t *Timeline) endless() Stop {
	switch {
	case !t.isAtEnd() || !t.end.Repeats():
		return Paused
	case t.IsSystem() && t.end.Alone != parallel.Anyone && t.end.After(t.end.Alone, 1) != t.end.Alone:
		return Spinning
	}
	return Endless
}
