package service

import (
	"bytes"
	"cmp"
	"strings"

	"golang.org/x/text/unicode/norm"

	"krdbg/internal/lazy"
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

// A side is one of a condition's two values, as it was read.
type side struct {
	operand
	text    string
	machine *machine // if it names one
	lacking error    // if it has a name that the state has not
}

// Condition reads one. It refuses a name that the state lacks. Its error is an [*Error].
func (v View) Condition(text string) (*Condition, error) {
	r := reader{rest: strings.TrimSpace(norm.NFC.String(text))}
	left, err := v.side(&r)
	if err != nil {
		return nil, err
	}
	sign, accepted, err := r.comparison(left.text)
	if err != nil {
		return nil, cmp.Or(left.lacking, err)
	}
	right, err := v.side(&r)
	if err != nil {
		return nil, cmp.Or(left.lacking, err)
	}
	left.readAsBit(right.machine)
	right.readAsBit(left.machine)
	switch {
	case left.lacking != nil || right.lacking != nil:
		return nil, cmp.Or(left.lacking, right.lacking)
	case r.rest != "":
		return nil, &Error{"the condition should end before `" + r.rest + "`", conditionForm}
	case left.focus == noCell && right.focus == noCell:
		return nil, &Error{"this never changes, since it names nothing", conditionForm}
	}
	c := &Condition{left.text + " " + sign + " " + right.text, [2]operand{left.operand, right.operand}, accepted}
	if err := cmp.Or(c.suits(left, right), c.suits(right, left)); err != nil {
		return nil, err
	}
	return c, nil
}

func (r *reader) comparison(after string) (sign string, accepted [3]bool, err error) {
	for _, c := range comparisons {
		if r.accept(c.sign) {
			r.rest = strings.TrimSpace(r.rest)
			return c.sign, c.accepted, nil
		}
	}
	if r.accept("=") {
		return "", accepted, &Error{"one = assigns", "To compare, write ==."}
	}
	return "", accepted, &Error{"a comparison is missing after `" + after + "`", conditionForm}
}

// side reads one, and the blanks after it.
func (v View) side(r *reader) (s side, err error) {
	before := r.rest
	name := machineAhead().FindString(r.rest)
	if place := PlaceNamed(name); place.Machine && v.state.byName[rootKey{name, false}] == nil {
		r.rest = r.rest[len(name):]
		kind, _, _ := strings.Cut(place.Name, ":")
		s = side{operand: operand{focus: v.state.cell(place)}, machine: machineNamed(kind), lacking: v.Require(place.Named())}
	} else {
		s = v.resolve(r.value())
	}
	if r.refusal != nil {
		return s, r.refusal
	}
	if r.lost {
		return s, &Error{"a value is missing, or cannot be read", conditionForm}
	}
	s.text = strings.TrimSuffix(before, r.rest)
	r.rest = strings.TrimSpace(r.rest)
	return s, nil
}

func (v View) resolve(written writtenOperand) (s side) {
	if written.path == nil {
		s.literal = written.literal
		return s
	}
	s.focus = v.state.cell(Place{Name: written.path[0]})
	s.lacking = v.Require(Name{written.path[0], OfFocus})
	for _, field := range written.path[1:] {
		s.fields = append(s.fields, v.state.fieldIDs[field])
		s.lacking = cmp.Or(s.lacking, v.Require(Name{field, OfField}))
	}
	return s
}

// readAsBit takes 1, 0, T and F as a starting value would, if the other side is a machine that holds a Boolean.
func (s *side) readAsBit(other *machine) {
	isFocus := s.focus != noCell && s.lacking == nil
	if other == nil || other.holds != Boolean || isFocus {
		return
	}
	if bit, ok := bitNamed(s.text); ok {
		*s = side{operand: operand{literal: bit}, text: s.text}
	}
}

// suits refuses to compare a machine in a way that can never tell anything.
func (c *Condition) suits(s, other side) error {
	m := s.machine
	if m == nil {
		return nil
	}
	isOrder := c.accepted[0] != c.accepted[2]
	if m.holds == Boolean && isOrder {
		return &Error{s.text + " is " + m.gist + ", which is neither less nor greater than anything", "Compare it with == or !=."}
	}
	holds, mend := Number, "Compare it with a natural number."
	if m.holds == Boolean {
		holds, mend = Boolean, "Compare it with true or false, or 1 or 0."
	}
	if other.focus == noCell && other.literal.kind != holds && other.literal != m.start {
		return &Error{s.text + " is " + m.gist + ", and is never " + other.text, mend}
	}
	return nil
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
