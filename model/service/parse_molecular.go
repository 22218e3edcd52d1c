package service

import (
	"slices"
	"strings"

	"krdbg/model/internal/spelling"
)

// The foci that read and write use.
const (
	inputFocus  = "INPUT"
	outputFocus = "OUTPUT"
)

// verbAhead moves past a verb and the space after it. A focus may have a verb's name, too.
func (r *reader) verbAhead() (verb, bool) {
	end := strings.IndexAny(r.rest, ` "`)
	i := slices.IndexFunc(verbs, func(v verb) bool { return end > 0 && v.name == r.rest[:end] })
	if i >= 0 {
		r.rest = r.rest[end:]
	}
	return verbs[max(i, 0)], i >= 0
}

func parseMolecular(name string) (*request, *Error) {
	r, request := reader{rest: name}, &request{}
	if v, ok := r.verbAhead(); ok {
		r.operands(v, request)
	} else {
		r.infix(request)
	}
	switch {
	case r.lost || r.rest != "":
		return nil, nil
	case r.refusal != nil:
		return nil, r.refusal
	}
	return request, nil
}

func (r *reader) operands(v verb, into *request) {
	// What read and write leave unsaid is a focus, and what incr and decr do is 1.
	into.perform, into.written = v.perform, [2]writtenOperand{{path: []string{outputFocus}}, {literal: number(1)}}
	if into.form = v.form; v.name == "read" {
		into.written[1].path = []string{inputFocus}
	}
	for part := range strings.FieldsSeq(v.shape) {
		if r.accept(" "); part == "e" {
			into.written[0] = r.path()
		} else if part == "v" || r.rest != "" {
			into.written[1] = r.value()
		}
	}
}

func (r *reader) infix(into *request) {
	target := &into.written[0]
	*target, into.kind = r.path(), Atom
	field := func(f form, perform func(*State, *Call) Result) {
		into.form, into.perform, target.path = f, perform, append(target.path, r.name())
	}
	switch {
	case r.accept("=="):
		into.form, into.perform, into.written[1] = tests, same, r.value()
	case r.accept("="):
		into.form, into.perform, into.written[1] = assigns, assign, r.operand()
	case r.accept("?"):
		if into.form, into.perform = tests, isKind; r.rest != "" {
			into.kind = r.kind()
		}
	case r.accept("/"):
		field(tests, hasField)
	case r.accept(".-"):
		field(changes, removeField)
	case r.accept(".+"):
		if field(adds, addField); r.accept(":") {
			into.kind = r.kind()
		}
		into.written[1].literal = map[Kind]Value{Atom: null, Number: number(0), Boolean: boolean(false), String: stringOf("")}[into.kind]
		if r.accept("=") {
			into.written[1] = r.operand()
		}
	default:
		r.lost = true
	}
}

// Resembles reports whether an action that no service knows looks as if it was meant for one.
func Resembles(name string) bool {
	r := reader{rest: name}
	if _, ok := r.verbAhead(); ok {
		return true
	}
	if end := strings.IndexAny(name, ".:"); end > 0 && machineNamed(name[:end]) == nil {
		return slices.ContainsFunc(machines, func(m *machine) bool {
			return !m.isRegister() && end <= len(m.name)+1 && spelling.Distance(name[:end], m.name) <= 1
		}) || r.assigns()
	}
	return r.assigns()
}

func (r *reader) assigns() bool {
	r.path()
	return !r.lost && r.rest != "" && (strings.ContainsAny(r.rest[:1], "=<>!+-") || r.accept(".+") || r.accept(".-"))
}
