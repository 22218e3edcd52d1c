package service

import "strings"

// A request is an action as it was parsed, independent of any state.
type request struct {
	name    string // the action's whole text
	perform performer
	effect  effect

	// Of an action on a machine.
	machine  *machine // nil for a molecular action
	copyName string   // the machine's name with that of its copy, such as smnnc:x
	method   string
	argument Value

	// Of a molecular action.
	written [2]writtenOperand // by role
	kind    Kind              // of the field to add, or to test for
}

// A performer carries out one kind of action. It changes the state only through [State.set].
type performer func(*State, *Call) Result

// An effect is what an action does to its target.
type effect uint8

const (
	changes effect = iota // it changes a value that must have been given before, as incr does
	gives                 // it stores a value, and needs none to have been given before, as push does
	assigns               // like gives, but it is written with =
	adds                  // it adds a field
	writes                // it adds to OUTPUT
	tests                 // it changes nothing
)

// A writtenOperand is an operand as the action spells it.
type writtenOperand struct {
	path    []string // a focus and its fields; nil for a literal
	literal Value
}

func (r *request) isOutput() bool { return r.machine != nil && r.machine.output }

// prints reports whether the request adds to OUTPUT or to the console, which is the one machine with no state.
func (r *request) prints() bool {
	return r.effect == writes || r.machine != nil && !r.machine.hasState()
}

func (r *request) makesAtom() bool { return r.written[source].literal == newAtom }

// parse reads an action's name, spelled as programs print it. It returns nil, nil if the action is for no service.
func parse(name string) (*request, *Error) {
	const serviceMarks = `.=/? "` // every action of a service has one
	if !strings.ContainsAny(name, serviceMarks) {
		return nil, nil
	}

	r, refusal := parseMachine(name)
	if r != nil {
		return r, nil
	}
	// What a machine refuses stays refused, except after "out.": out may also be a focus, as in out.f=1.
	if refusal != nil && !strings.HasPrefix(name, "out.") {
		return nil, refusal
	}

	r, molecularRefusal := parseMolecular(name)
	if r == nil && molecularRefusal == nil {
		return nil, refusal
	}
	return r, molecularRefusal
}

// Check reports whether an action, by its name, is for a service. It returns
// an error if the action addresses a service that cannot perform it.
func Check(name string) (bool, *Error) {
	r, refusal := parse(name)
	return r != nil, refusal
}
