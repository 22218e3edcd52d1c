package debugger

import (
	"strconv"

	"krdbg/model/service"
)

// Failure says why an action failed silently: it was molecular, was not tested, and replied false. For any other action
// it returns "".
func (t *Timeline) Failure(e Entry) string {
	failure, failed := t.record.failureAt(e.At)
	if !failed {
		return ""
	}
	return e.call.Why(failure)
}

// Changed returns the place that an action changed. It reports false if the action changed none.
func (t *Timeline) Changed(e Entry) (service.Place, bool) {
	if e.call == nil {
		return service.Place{}, false
	}

	// An action may leave its target as it was, so the state's past has to confirm the change.
	state := t.end.System[e.Program].State
	target, hasTarget := state.At(e.At).Target(e.call)
	changedAt, _, changed := state.At(e.At + 1).LastChange(target)
	return target, hasTarget && changed && changedAt == e.At
}

// Effect says in a few words what an action changed, or returns "".
func (t *Timeline) Effect(e Entry) string {
	// How much is shown of a stack, and of a string.
	const (
		mostEntries = 3
		mostBytes   = 20
	)

	place, changed := t.Changed(e)
	if !changed {
		return ""
	}

	state := t.end.System[e.Program].State
	before, after := state.At(e.At), state.At(e.At+1)
	isField := place.Atom != 0
	kind := after.Value(place).Kind()
	switch {
	case kind == service.Absent:
		return e.call.Subject() + " is gone"
	case isField && kind == service.Null && before.Value(place).Kind() == service.Absent:
		return e.call.Subject() + " is there"
	}
	return e.call.Subject() + " is " + after.Show(place, mostEntries, mostBytes)
}

// Tell says in a few words what came of an action: why it failed, what it changed, or else its reply. It may be "".
func (t *Timeline) Tell(e Entry) string {
	if why := t.Failure(e); why != "" {
		return "fails: " + why
	}
	if effect := t.Effect(e); effect != "" {
		return effect
	}
	if e.Instruction.IsTest() {
		return strconv.FormatBool(e.Reply)
	}
	return ""
}
