package session

import (
	"slices"

	"krdbg/model/service"
	"krdbg/model/step"
)

// A Wait is what keeps a program in a loop.
type Wait struct {
	For     []string // the machines, foci or fields that it looks at, as it names them
	By      []int    // the programs that last changed those
	IsTaken bool     // whether they are all fields that hold nothing, which is how a lock is taken
}

// Wait reports whether a program of a system goes round a loop that it could leave if the state were other.
func (n *Situation) Wait(program int) (Wait, bool) {
	v := &n.session.Views[program]
	if !v.MayWait || !n.runs(program) {
		return Wait{}, false
	}

	state := v.Run.State()
	w := Wait{IsTaken: true}
	for _, value := range awaited(n.session.Timeline.Now().System[program], state, n.loop(program)) {
		w.For = append(w.For, value.name)
		w.IsTaken = w.IsTaken && value.Atom != 0 && state.Value(value.Place).Kind() == service.Null
		if by, isKnown := v.ChangedBy(value.Place); isKnown && !slices.Contains(w.By, by) {
			w.By = append(w.By, by)
		}
	}
	return w, len(w.For) > 0
}

// A namedPlace is a place, as a program writes it.
type namedPlace struct {
	service.Place
	name string
}

// awaited returns what the exits of a loop look at. Where that is a copy which the loop itself makes, as in
// `t = lock; +t == 1`, it returns the original.
func awaited(code *step.Code, state service.View, l loop) []namedPlace {
	var all []namedPlace
	for _, test := range l.exits {
		for _, value := range operandsOf(code.Call(test), state) {
			for range l.round { // a copy may be of a copy
				value = originalOf(value, code, state, l.round)
			}
			if !slices.Contains(all, value) {
				all = append(all, value)
			}
		}
	}
	return all
}

// operandsOf returns a call's target and then, if it has one, its origin.
func operandsOf(call *service.Call, state service.View) []namedPlace {
	target, _ := state.Target(call)
	operands := []namedPlace{{target, call.Subject()}}
	if name, origin, hasOrigin := state.Origin(call); hasOrigin {
		operands = append(operands, namedPlace{origin, name})
	}
	return operands
}

// originalOf returns what some action of a round copies to a place, or else the place itself.
func originalOf(value namedPlace, code *step.Code, state service.View, round []int) namedPlace {
	for _, index := range round {
		call := code.Call(index)
		if call == nil || code.Program.At(index).IsTest() || call.Subject() != value.name {
			continue
		}
		if operands := operandsOf(call, state); len(operands) > 1 {
			return operands[1]
		}
	}
	return value
}

// ChangedBy returns the program that last changed a place. It reports false if none has, or if it was the user.
func (v View) ChangedBy(p service.Place) (program int, ok bool) {
	at, _, hasChanged := v.Run.State().LastChange(p)
	if !hasChanged {
		return 0, false
	}
	return v.Shared.Timeline.Mover(at)
}
