package service

import (
	"bytes"
	"cmp"
)

// A Condition compares two values of one state, as in n == 3 or list.next != null.
type Condition struct {
	text        string
	left, right operand
	comparison  comparison
}

// A comparison is a sign, and whether it holds if the left side is less than the right, equal to it, or greater.
type comparison struct {
	sign                 string
	less, equal, greater bool
}

// comparisons are tried in order, so <= and >= must come before < and >.
var comparisons = []comparison{
	{sign: "==", equal: true},
	{sign: "!=", less: true, greater: true},
	{sign: "<=", less: true, equal: true},
	{sign: ">=", greater: true, equal: true},
	{sign: "<", less: true},
	{sign: ">", greater: true},
}

// accepts reports whether the comparison holds for an order such as [cmp.Compare] returns.
func (c *comparison) accepts(order int) bool {
	switch {
	case order < 0:
		return c.less
	case order > 0:
		return c.greater
	default:
		return c.equal
	}
}

// needsOrder reports whether the comparison is any but == and !=.
func (c *comparison) needsOrder() bool { return c.less != c.greater }

// String returns the condition as [View.Condition] reads it.
func (c *Condition) String() string { return c.text }

// Holds reports whether a condition that was read for this state is true. What cannot be worked
// out is false: a broken path, or the order of values that are not two numbers or two strings.
func (v View) Holds(c *Condition) bool {
	left, hasLeft := v.evaluate(&c.left)
	right, hasRight := v.evaluate(&c.right)
	switch {
	case !hasLeft || !hasRight:
		return false
	case left.kind == Number && right.kind == Number:
		return c.comparison.accepts(cmp.Compare(left.n, right.n))
	case left.kind == String && right.kind == String:
		return c.comparison.accepts(bytes.Compare(left.bytes(), right.bytes()))
	case c.comparison.needsOrder():
		return false
	default:
		return left.Equal(right) == c.comparison.equal
	}
}

// evaluate returns the value of one side of a condition, and reports false if its path is broken.
// A stack gives its height, and a focus that was never assigned gives null.
func (v View) evaluate(o *operand) (Value, bool) {
	if o.focus == noCell {
		return o.literal, true
	}

	x := v.get(o.focus)
	for _, id := range o.fields {
		if x.kind != Atom {
			return Value{}, false
		}
		x = v.get(v.state.field(x.n, id))
		if x.kind == Absent {
			return Value{}, false
		}
	}

	switch x.kind {
	case Stack:
		return number(x.n), true
	case Absent:
		return null, true
	default:
		return x, true
	}
}
