package service

import "strings"

// A request is an action as it was read, apart from any state.
type request struct {
	name    string
	perform func(*State, *Call) Result
	form    form

	machine  *machine // nil for a molecular action
	copy     string   // the machine's name, with that of its copy
	method   string
	argument Value

	written [2]writtenOperand // the target first
	kind    Kind              // of the field to add, or to test for
}

// A form is what an action does to its target.
type form uint8

const (
	changes form = iota // it needs a value, and leaves another
	gives               // it gives a value, whatever there was
	assigns             // that too, and is written with =
	adds                // it adds a field
	writes              // it adds to OUTPUT
	tests               // it changes nothing
)

type writtenOperand struct {
	path    []string // nil for a literal
	literal Value
}

func (r *request) isOutput() bool { return r.machine != nil && r.machine.output }

// parse reads an action's name, spelled as programs print it. It returns nil if that is for no service.
func parse(name string) (*request, *Error) {
	if !strings.ContainsAny(name, `.=/? "`) {
		return nil, nil
	}
	r, refusal := parseMachine(name)
	// A focus may be called out, too.
	if r == nil && (refusal == nil || strings.HasPrefix(name, "out.")) {
		if molecular, flaw := parseMolecular(name); molecular != nil || flaw != nil {
			r, refusal = molecular, flaw
		}
	}
	if r != nil {
		r.name = name
	}
	return r, refusal
}

// Check reports whether an action, by its name, is for a service. It returns
// an error if the action addresses one that cannot perform it.
func Check(name string) (bool, *Error) {
	r, refusal := parse(name)
	return r != nil, refusal
}
