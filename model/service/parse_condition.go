package service

import (
	"cmp"
	"strings"

	"golang.org/x/text/unicode/norm"

	"krdbg/internal/lazy"
)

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
