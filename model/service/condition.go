package service

import (
	"bytes"
	"cmp"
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
