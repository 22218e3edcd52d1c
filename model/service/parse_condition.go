package service

import (
	"cmp"
	"strings"

	"golang.org/x/text/unicode/norm"

	"krdbg/internal/lazy"
)

const conditionMend = "Write two values with one of == != < <= > >= between them, as in n == 3."

var leadingMachine = lazy.Regexp(`^\w+(?::` + copyLabel + `)?`)

// A side is one of a condition's two values, as it was read.
type side struct {
	operand
	text    string
	machine *machine // if it names one

	// lacking is the error for a name that the state does not have. It is held back until the other
	// side has been read, since in aux:1 == T the T is a value, and not an unknown focus.
	lacking error
}

// Condition parses a condition such as n == 3. It refuses a name that the state lacks. Its error is an [*Error].
func (v View) Condition(text string) (*Condition, error) {
	// Of several faults, the one furthest to the left is reported.
	r := reader{rest: strings.TrimSpace(norm.NFC.String(text))}
	left, err := v.readSide(&r)
	if err != nil {
		return nil, err
	}
	compared, err := r.comparison(left.text)
	if err != nil {
		return nil, cmp.Or(left.lacking, err)
	}
	right, err := v.readSide(&r)
	if err != nil {
		return nil, cmp.Or(left.lacking, err)
	}

	left.readAsBit(right.machine)
	right.readAsBit(left.machine)
	switch {
	case left.lacking != nil:
		return nil, left.lacking
	case right.lacking != nil:
		return nil, right.lacking
	case r.rest != "":
		return nil, newError("the condition should end before `"+r.rest+"`", conditionMend)
	}
	return newCondition(left, compared, right)
}

// newCondition builds a condition from its parts. It refuses two literals, and whatever checkMachine refuses.
func newCondition(left side, compared comparison, right side) (*Condition, error) {
	if left.focus == noCell && right.focus == noCell {
		return nil, newError("this never changes, since it names nothing", conditionMend)
	}
	if err := left.checkMachine(compared, right); err != nil {
		return nil, err
	}
	if err := right.checkMachine(compared, left); err != nil {
		return nil, err
	}
	return &Condition{
		text:       left.text + " " + compared.sign + " " + right.text,
		left:       left.operand,
		right:      right.operand,
		comparison: compared,
	}, nil
}

// comparison reads a sign such as <=, and the blanks after it. The text of the left side is only for the error.
func (r *reader) comparison(left string) (comparison, error) {
	for _, c := range comparisons {
		if r.accept(c.sign) {
			r.skipSpace()
			return c, nil
		}
	}
	if r.accept("=") {
		return comparison{}, newError("one = assigns", "To compare, write ==.")
	}
	return comparison{}, newError("a comparison is missing after `"+left+"`", conditionMend)
}

// readSide reads a side, and the blanks after it.
func (v View) readSide(r *reader) (side, error) {
	before := r.rest
	s, isMachine := v.readMachine(r)
	if !isMachine {
		s = v.resolveSide(r.value())
	}
	if r.refusal != nil {
		return side{}, r.refusal
	}
	if r.mismatch {
		return side{}, newError("a value is missing, or cannot be read", conditionMend)
	}

	s.text = strings.TrimSuffix(before, r.rest)
	r.skipSpace()
	return s, nil
}

// readMachine reads the name of a machine. It reads nothing and reports false
// if no such name comes next, or if the state has a focus of the same name.
func (v View) readMachine(r *reader) (side, bool) {
	name := leadingMachine().FindString(r.rest)
	place := PlaceNamed(name)
	isFocus := v.state.rootAt(Place{Name: name}) != nil
	if !place.Machine || isFocus {
		return side{}, false
	}

	r.rest = r.rest[len(name):]
	return side{
		operand: operand{focus: v.state.cellAt(place)},
		machine: place.machine(),
		lacking: v.Require(place.Named()),
	}, true
}

// resolveSide turns the names of a path into numbers. Unlike [State.resolveOperand], it adds none to the state.
func (v View) resolveSide(written writtenOperand) side {
	if written.path == nil {
		return side{operand: operand{literal: written.literal}}
	}

	focus := Place{Name: written.path[0]}
	s := side{operand: operand{focus: v.state.cellAt(focus)}, lacking: v.Require(focus.Named())}
	for _, field := range written.path[1:] {
		s.fields = append(s.fields, v.state.fieldIDs[field])
		if s.lacking == nil {
			s.lacking = v.Require(Name{Text: field, Of: OfField})
		}
	}
	return s
}

// readAsBit turns a side that is written 1, 0, T or F into a Boolean literal, if the other side is a machine that
// holds a Boolean. A focus that really is called T or F stays a focus.
func (s *side) readAsBit(other *machine) {
	isFocus := s.focus != noCell && s.lacking == nil
	if other == nil || other.holds != Boolean || isFocus {
		return
	}
	if bit, ok := bitNamed(s.text); ok {
		*s = side{operand: operand{literal: bit}, text: s.text}
	}
}

// checkMachine returns an error if s is a machine and the comparison makes no sense for it: <, <=, > or >= on a
// Boolean machine, or a literal that the machine can never hold.
func (s *side) checkMachine(compared comparison, other side) error {
	m := s.machine
	if m == nil {
		return nil
	}
	whatItIs := s.text + " is " + m.gist
	if m.holds == Boolean && compared.needsOrder() {
		return newError(whatItIs+", which is neither less nor greater than anything", "Compare it with == or !=.")
	}

	kind := Number // of a stack, too, whose height is compared
	mend := "Compare it with a natural number."
	if m.holds == Boolean {
		kind = Boolean
		mend = "Compare it with true or false, or 1 or 0."
	}
	isLiteral := other.focus == noCell
	if isLiteral && other.literal.kind != kind && other.literal != m.start {
		return newError(whatItIs+", and is never "+other.text, mend)
	}
	return nil
}
