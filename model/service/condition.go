package service

import (
	"bytes"
	"cmp"
	"strings"

	"golang.org/x/text/unicode/norm"

	"krdbg/model/internal/lazy"
)

// A Condition compares two values of one state, as in n == 3 or list.next != null.
type Condition struct {
	text     string
	sides    [2]operand
	accepted [3]bool // whether it holds if the first is less than the second, equal to it, or greater
}

// comparisons are tried in order, so the longer come first.
var comparisons = []struct {
	sign     string
	accepted [3]bool
}{
	{"==", [3]bool{false, true, false}}, {"!=", [3]bool{true, false, true}}, {"<=", [3]bool{true, true, false}},
	{">=", [3]bool{false, true, true}}, {"<", [3]bool{true, false, false}}, {">", [3]bool{false, false, true}},
}

const conditionForm = "Write two values with one of == != < <= > >= between them, as in n == 3."

var machineAhead = lazy.Regexp(`^\w+(?::` + word + `)?`)

// Condition reads one. It refuses a name that the state lacks. Its error is an [*Error].
func (v View) Condition(text string) (*Condition, error) {
	r := reader{rest: strings.TrimSpace(norm.NFC.String(text))}
	c := &Condition{}
	for i := range c.sides {
		before := r.rest
		side, err := v.side(&r)
		if err != nil {
			return nil, err
		}
		c.sides[i], c.text = side, c.text+before[:len(before)-len(r.rest)]
		if r.rest = strings.TrimSpace(r.rest); i > 0 {
			break
		}
		for _, comparison := range comparisons {
			if c.accepted == [3]bool{} && r.accept(comparison.sign) {
				c.accepted, c.text, r.rest = comparison.accepted, c.text+" "+comparison.sign+" ", strings.TrimSpace(r.rest)
			}
		}
		if c.accepted == [3]bool{} && r.accept("=") {
			return nil, &Error{"one = assigns", "To compare, write ==."}
		} else if c.accepted == [3]bool{} {
			return nil, &Error{"a comparison is missing after `" + c.text + "`", conditionForm}
		}
	}
	switch {
	case r.rest != "":
		return nil, &Error{"the condition should end before `" + r.rest + "`", conditionForm}
	case c.sides[0].focus == noCell && c.sides[1].focus == noCell:
		return nil, &Error{"this never changes, since it names nothing", conditionForm}
	}
	return c, nil
}

func (v View) side(r *reader) (operand, error) {
	if name := machineAhead().FindString(r.rest); PlaceNamed(name).Machine && v.state.byName[rootKey{name, false}] == nil {
		r.rest = r.rest[len(name):]
		return operand{focus: v.state.cell(PlaceNamed(name))}, v.Require(PlaceNamed(name).Named())
	}
	written := r.value()
	switch {
	case r.refusal != nil:
		return operand{}, r.refusal
	case r.lost:
		return operand{}, &Error{"a value is missing, or cannot be read", conditionForm}
	case written.path == nil:
		return operand{literal: written.literal}, nil
	}
	o, err := operand{focus: v.state.cell(Place{Name: written.path[0]})}, v.Require(Name{written.path[0], OfFocus})
	for _, field := range written.path[1:] {
		o.fields, err = append(o.fields, v.state.fieldIDs[field]), cmp.Or(err, v.Require(Name{field, OfField}))
	}
	return o, err
}

// String returns the condition as [View.Condition] reads it.
func (c *Condition) String() string { return c.text }

// Holds reports whether a condition that was read for this state is true. What cannot be worked
// out is false: a broken path, or the order of values that are not two numbers or two strings.
func (v View) Holds(c *Condition) bool {
	x, ok := v.operand(&c.sides[0])
	y, alsoOK := v.operand(&c.sides[1])
	switch {
	case !ok || !alsoOK:
		return false
	case x.kind == Number && y.kind == Number:
		return c.accepted[cmp.Compare(x.n, y.n)+1]
	case x.kind == String && y.kind == String:
		return c.accepted[bytes.Compare(x.bytes(), y.bytes())+1]
	}
	return c.accepted[0] == c.accepted[2] && x.Equal(y) == c.accepted[1]
}

// operand returns a side's value. That of a stack is its height.
func (v View) operand(o *operand) (Value, bool) {
	if o.focus == noCell {
		return o.literal, true
	}
	x := v.held(o.focus)
	for _, name := range o.fields {
		if x.kind != Atom {
			return x, false
		}
		if x = v.held(v.state.field(x.n, name)); x.kind == Absent {
			return x, false
		}
	}
	switch x.kind {
	case Stack:
		x.kind = Number
	case Absent:
		x = null
	default:
	}
	return x, true
}
