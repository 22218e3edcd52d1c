package service

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"krdbg/internal/lazy"
	"krdbg/model/internal/spelling"
)

// The foci that read and write use.
const (
	inputFocus  = "INPUT"
	outputFocus = "OUTPUT"
)

const identifier = `[\pL\p{So}_][\pL\pN\pM\p{So}_']*(?:-\pL[\pL\pN\pM_']*)*`

var (
	nameAhead    = lazy.Regexp(`^` + identifier)
	literalAhead = lazy.Regexp(`^(?:\d+\b|"(?:[^"\\]|\\.)*")`)
	escapes      = lazy.Regexp(`\\.`)
	constants    = map[string]Value{"true": boolean(true), "false": boolean(false), "null": null, "new": fresh}
	types        = map[string]Kind{"int": Number, "bool": Boolean, "str": String}
)

// A reader reads one molecular action. Once it is lost, what it returns means nothing.
type reader struct {
	rest    string
	lost    bool
	refusal *Error // of a literal
}

func (r *reader) accept(mark string) bool {
	rest, ok := strings.CutPrefix(r.rest, mark)
	r.rest = rest
	return ok
}

func (r *reader) name() string {
	name := nameAhead().FindString(r.rest)
	r.rest, r.lost = r.rest[len(name):], r.lost || name == ""
	return name
}

// operand reads a path, a literal or new.
func (r *reader) operand() writtenOperand {
	if text := literalAhead().FindString(r.rest); text != "" {
		r.rest = r.rest[len(text):]
		return writtenOperand{literal: r.literal(text)}
	}
	path := []string{r.name()}
	if v, ok := constants[path[0]]; ok {
		return writtenOperand{literal: v}
	}
	for !r.lost && !strings.HasPrefix(r.rest, ".+") && !strings.HasPrefix(r.rest, ".-") && r.accept(".") {
		path = append(path, r.name())
	}
	if len(path) >= math.MaxUint16 {
		r.refusal = &Error{fmt.Sprintf("this path has more than the limit of %d fields", math.MaxUint16-2), "Go part of the way with a focus."}
	}
	return writtenOperand{path: path}
}

func (r *reader) path() writtenOperand {
	o := r.operand()
	r.lost = r.lost || o.path == nil
	return o
}

// value reads an operand other than new.
func (r *reader) value() writtenOperand {
	o := r.operand()
	r.lost = r.lost || o.literal == fresh
	return o
}

func (r *reader) literal(text string) Value {
	if text[0] != '"' {
		n, fits, _ := natural(text)
		if !fits {
			r.refusal = &Error{"this number is larger than the limit of 2^63-1", "Use a smaller one."}
		}
		return number(n)
	}
	text = escapes().ReplaceAllStringFunc(text[1:len(text)-1], func(escape string) string {
		if !strings.ContainsAny(escape[1:], `\"n`) {
			r.refusal = &Error{"a string has no escape `" + escape + "`", `The escapes are \\, \" and \n.`}
		}
		return strings.Replace(escape[1:], "n", "\n", 1)
	})
	if len(text) > MaxString {
		r.refusal = &Error{"this string is longer than the limit of 16 MiB", "Use a shorter one."}
	}
	return stringOf(text)
}

func (r *reader) kind() Kind {
	name := r.name()
	kind, ok := types[name]
	if !ok {
		r.refusal = &Error{"there is no type `" + name + "`", "The types are int, bool and str. A field with no type holds atoms."}
	}
	return kind
}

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
