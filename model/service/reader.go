package service

import (
	"fmt"
	"math"
	"strings"

	"krdbg/internal/lazy"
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
