package service

import (
	"fmt"
	"math"
	"strings"

	"krdbg/internal/lazy"
)

// identifier is the name of a focus or a field.
const identifier = `[\pL\p{So}_][\pL\pN\pM\p{So}_']*(?:-\pL[\pL\pN\pM_']*)*`

var (
	leadingName    = lazy.Regexp(`^` + identifier)
	leadingLiteral = lazy.Regexp(`^(?:\d+\b|"(?:[^"\\]|\\.)*")`)
	escapes        = lazy.Regexp(`\\.`)
)

var (
	constants = map[string]Value{"true": boolean(true), "false": boolean(false), "null": null, "new": newAtom}
	types     = map[string]Kind{"int": Number, "bool": Boolean, "str": String}
)

// A reader reads the names and values in a molecular action, a condition or a setting.
// It does not stop at a fault, so its caller need only look at mismatch and refusal in the end.
type reader struct {
	rest     string
	mismatch bool   // the text is not of the form that was asked for, and what was returned means nothing
	refusal  *Error // the text has that form, but a part of it is not allowed
}

// accept moves past a sign if that comes next, and reports whether it did.
func (r *reader) accept(sign string) bool {
	rest, ok := strings.CutPrefix(r.rest, sign)
	r.rest = rest
	return ok
}

func (r *reader) skipSpace() { r.rest = strings.TrimSpace(r.rest) }

// name reads an identifier.
func (r *reader) name() string {
	name := leadingName().FindString(r.rest)
	r.rest = r.rest[len(name):]
	if name == "" {
		r.mismatch = true
	}
	return name
}

// operand reads a path, a literal or new.
func (r *reader) operand() writtenOperand {
	if text := leadingLiteral().FindString(r.rest); text != "" {
		r.rest = r.rest[len(text):]
		return writtenOperand{literal: r.literal(text)}
	}
	name := r.name()
	if v, ok := constants[name]; ok {
		return writtenOperand{literal: v}
	}

	path := []string{name}
	for !r.mismatch && r.acceptDot() {
		path = append(path, r.name())
	}
	// A Failure counts the fields in 16 bits.
	if len(path) >= math.MaxUint16 {
		cause := fmt.Sprintf("this path has more than the limit of %d fields", math.MaxUint16-2)
		r.refusal = newError(cause, "Go part of the way with a focus.")
	}
	return writtenOperand{path: path}
}

// acceptDot moves past the dot before a field, but not that of .+ or .-, which end a path.
func (r *reader) acceptDot() bool {
	if strings.HasPrefix(r.rest, ".+") || strings.HasPrefix(r.rest, ".-") {
		return false
	}
	return r.accept(".")
}

// path reads an operand that must be a path. A literal is a mismatch.
func (r *reader) path() writtenOperand {
	o := r.operand()
	if o.path == nil {
		r.mismatch = true
	}
	return o
}

// value reads a path or a literal. The word new is a mismatch.
func (r *reader) value() writtenOperand {
	o := r.operand()
	if o.literal == newAtom {
		r.mismatch = true
	}
	return o
}

// literal returns the value of digits, or of a string in quotes.
func (r *reader) literal(text string) Value {
	if text[0] == '"' {
		return r.stringLiteral(text[1 : len(text)-1])
	}
	n, ok := natural(text)
	if !ok {
		r.refusal = newError("this number is larger than the limit of 2^63-1", "Use a smaller one.")
	}
	return number(n)
}

// stringLiteral returns the value of what stands between quotes.
func (r *reader) stringLiteral(text string) Value {
	text = escapes().ReplaceAllStringFunc(text, r.unescape)
	if len(text) > MaxString {
		r.refusal = newError("this string is longer than the limit of 16 MiB", "Use a shorter one.")
	}
	return stringOf(text)
}

// unescape returns what a backslash and the character after it stand for.
func (r *reader) unescape(escape string) string {
	if escape == `\n` {
		return "\n"
	}
	if escape != `\\` && escape != `\"` {
		r.refusal = newError("a string has no escape `"+escape+"`", `The escapes are \\, \" and \n.`)
	}
	return escape[1:]
}

// kind reads the name of a type.
func (r *reader) kind() Kind {
	name := r.name()
	kind, ok := types[name]
	if !ok {
		const mend = "The types are int, bool and str. A field with no type holds atoms."
		r.refusal = newError("there is no type `"+name+"`", mend)
	}
	return kind
}
