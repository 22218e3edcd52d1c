package service

import (
	"strings"

	"krdbg/internal/spelling"
)

// The foci that read and write use.
const (
	inputFocus  = "INPUT"
	outputFocus = "OUTPUT"
)

// parseMolecular reads an action on molecules. It returns nil, nil if the action is not a molecular one.
func parseMolecular(action string) (*request, *Error) {
	r := reader{rest: action}
	req := &request{name: action}
	if v, ok := r.verb(); ok {
		r.verbOperands(v, req)
	} else {
		r.infix(req)
	}

	switch {
	case r.mismatch || r.rest != "":
		return nil, nil
	case r.refusal != nil:
		return nil, r.refusal
	}
	return req, nil
}

// verb moves past a verb, if one comes next. A space or a quote must follow it, since a focus may have a verb's name.
func (r *reader) verb() (verb, bool) {
	end := strings.IndexAny(r.rest, ` "`)
	if end < 0 {
		return verb{}, false
	}
	for _, v := range verbs {
		if v.name == r.rest[:end] {
			r.rest = r.rest[end:]
			return v, true
		}
	}
	return verb{}, false
}

// verbOperands reads what follows a verb.
func (r *reader) verbOperands(v verb, req *request) {
	req.effect = v.effect
	req.perform = v.perform

	// What a verb leaves unsaid: write's target, read's source, and the amount of incr and decr.
	req.written[target] = writtenOperand{path: []string{outputFocus}}
	req.written[source] = writtenOperand{literal: number(1)}
	if v.name == "read" {
		req.written[source] = writtenOperand{path: []string{inputFocus}}
	}

	for part := range strings.FieldsSeq(v.shape) {
		r.accept(" ")
		switch {
		case part == "e":
			req.written[target] = r.path()
		case part == "v", part == "[v]" && r.rest != "":
			req.written[source] = r.value()
		}
	}
}

// infix reads an action that starts with its target, such as x.f=y.
func (r *reader) infix(req *request) {
	req.written[target] = r.path()
	req.kind = Atom

	switch {
	case r.accept("=="):
		req.effect = tests
		req.perform = isSame
		req.written[source] = r.value()
	case r.accept("="):
		req.effect = assigns
		req.perform = assign
		req.written[source] = r.operand()
	case r.accept("?"):
		req.effect = tests
		req.perform = isKind
		if r.rest != "" {
			req.kind = r.kind()
		}
	case r.accept("/"):
		req.effect = tests
		req.perform = hasField
		r.targetField(req)
	case r.accept(".-"):
		req.effect = changes
		req.perform = removeField
		r.targetField(req)
	case r.accept(".+"):
		req.effect = adds
		req.perform = addField
		r.targetField(req)
		r.typeAndValue(req)
	default:
		r.mismatch = true
	}
}

// targetField reads the name of a field, and adds it to the target's path.
func (r *reader) targetField(req *request) {
	req.written[target].path = append(req.written[target].path, r.name())
}

// typeAndValue reads what may follow the name of a new field, as in :int=3.
func (r *reader) typeAndValue(req *request) {
	if r.accept(":") {
		req.kind = r.kind()
	}
	if r.accept("=") {
		req.written[source] = r.operand()
	} else {
		req.written[source] = writtenOperand{literal: zeroValue(req.kind)}
	}
}

// zeroValue returns what a new field of some type holds if it is given nothing.
func zeroValue(kind Kind) Value {
	switch kind {
	case Number:
		return number(0)
	case Boolean:
		return boolean(false)
	case String:
		return stringOf("")
	default:
		return null
	}
}

// Resembles reports whether an action that no service knows looks as if it was meant for one.
func Resembles(name string) bool {
	r := reader{rest: name}
	if _, ok := r.verb(); ok {
		return true
	}
	if end := strings.IndexAny(name, ".:"); end > 0 && isMisspeltMachine(name[:end]) {
		return true
	}
	return r.looksInfix()
}

// isMisspeltMachine reports whether a name is no machine's, but within one edit of one.
// The names of the bits are too short to tell.
func isMisspeltMachine(name string) bool {
	if machineNamed(name) != nil {
		return false
	}
	for _, m := range machines {
		if !m.isBit() && len(name) <= len(m.name)+1 && spelling.Distance(name, m.name) <= 1 {
			return true
		}
	}
	return false
}

// looksInfix reports whether a path comes next, and after it a sign that assigns, compares or computes.
func (r *reader) looksInfix() bool {
	r.path()
	if r.mismatch || r.rest == "" {
		return false
	}
	return strings.ContainsAny(r.rest[:1], "=<>!+-") || r.accept(".+") || r.accept(".-")
}
