package debugger

import (
	"strconv"

	"krdbg/model/service"
)

// Failure says why an action failed without a sound: it was molecular, was not tested, and replied false. Otherwise it returns "".
func (t *Timeline) Failure(e Entry) string {
	if f := t.record.failureAt(e.At); f != (service.Failure{}) {
		return e.call.Why(f)
	}
	return ""
}

// Changed returns the place that an action changed, if it changed one.
func (t *Timeline) Changed(e Entry) (service.Place, bool) {
	if e.call == nil {
		return service.Place{}, false
	}
	state := t.end.System[e.Program].State
	p, ok := state.At(e.At).Target(e.call)
	at, _, changed := state.At(e.At + 1).LastChange(p)
	return p, ok && changed && at == e.At
}

// Effect says in a few words what an action changed, or returns "".
func (t *Timeline) Effect(e Entry) string {
	const entries, bytes = 3, 20
	p, ok := t.Changed(e)
	if !ok {
		return ""
	}
	switch after := t.end.System[e.Program].State.At(e.At + 1); {
	case after.Value(p).Kind() == service.Absent:
		return e.call.Subject() + " is gone"
	case p.Atom != 0 && after.Value(p).Kind() == service.Null && after.Before(e.At).Value(p).Kind() == service.Absent:
		return e.call.Subject() + " is there"
	default:
		return e.call.Subject() + " is " + after.Show(p, entries, bytes)
	}
}

// Tell says in a few words what came of an action: why it failed, what it changed, or else its reply. It may be "".
func (t *Timeline) Tell(e Entry) string {
	if why := t.Failure(e); why != "" {
		return "fails: " + why
	} else if effect := t.Effect(e); effect != "" || !e.Instruction.IsTest() {
		return effect
	}
	return strconv.FormatBool(e.Reply)
}

// FailureAt is [Timeline.Failure] for a recorded step of the program.
func (d *Debugger) FailureAt(step int64) string {
	if step < 0 || step >= d.end.Step || d.timeline.record.failureAt(d.When(step)) == (service.Failure{}) {
		return ""
	}
	return d.timeline.Failure(d.entry(Event{Moment: d.momentAt(step)}, d.When(step)))
}

// ChangedBy is [Timeline.Changed] for a recorded step of the program.
func (d *Debugger) ChangedBy(e Event) (service.Place, bool) {
	return d.timeline.Changed(d.entry(e, d.When(e.Step)))
}
