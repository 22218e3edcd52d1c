package modeltest

import (
	"pgregory.net/rapid"

	"krdbg/model"
)

// instruction draws a primitive instruction. Half of them are jumps.
func instruction(t *rapid.T) model.Instruction {
	a := model.NewAction(rapid.SampledFrom([]string{"a", "a", "b"}).Draw(t, "action"))
	switch rapid.IntRange(0, 9).Draw(t, "op") {
	case 0, 4:
		return model.PositiveTest(a)
	case 2:
		return model.Basic(a)
	case 6:
		return model.NegativeTest(a)
	case 8:
		ends := []model.Instruction{
			model.Termination(), model.Termination(), model.Delivery(true), model.Delivery(false),
		}
		return rapid.SampledFrom(ends).Draw(t, "end")
	}
	return model.Jump(rapid.Int64Range(0, 12).Draw(t, "counter"))
}

// oneIn draws true about one time in n. True is the last of the n values, so a failing case shrinks towards false.
func oneIn(t *rapid.T, n int, label string) bool {
	return rapid.IntRange(0, n-1).Draw(t, label) == n-1
}

// Expression draws a program that is rich in jumps, and in periods that repeat
// themselves exactly or up to their jumps.
func Expression(t *rapid.T) model.Expression {
	x := model.Expression(rapid.SliceOfN(rapid.Custom(instruction), 0, 5).Draw(t, "prefix"))
	unit := rapid.SliceOfN(rapid.Custom(instruction), 1, 5).Draw(t, "unit")
	if oneIn(t, 6, "finite") {
		return append(x, unit...)
	}

	// The period is copies of the unit, and some more of it goes into the prefix.
	period := len(unit) * rapid.IntRange(1, 3).Draw(t, "copies")
	unrolled := rapid.IntRange(0, 2*len(unit)).Draw(t, "unrolled")
	for i := range period + unrolled {
		u := unit[i%len(unit)]
		if u.Counter() > 0 && oneIn(t, 4, "longer") {
			u = model.Jump(u.Counter() + int64(len(unit)))
		}
		x = append(x, u)
	}
	return append(x, model.Repeater(int64(period)))
}

// Pair draws two programs, which are often congruent or nearly so.
func Pair(t *rapid.T) (x, y model.Expression) {
	x = Expression(t)
	switch rapid.IntRange(0, 4).Draw(t, "kind") {
	case 0, 1:
		return x, congruentTo(t, x)
	case 2, 3:
		return x, withSlip(t, congruentTo(t, x))
	}
	return x, Expression(t)
}

// congruentTo draws a program that is a few uses of the rules away from x.
func congruentTo(t *rapid.T, x model.Expression) model.Expression {
	const longEnough = 40 // some rules double the period
	for range rapid.IntRange(1, 5).Draw(t, "rewrites") {
		if uses := Uses(x); len(uses) > 0 && len(x) < longEnough {
			x = rapid.SampledFrom(uses).Draw(t, "use").Result
		}
	}
	return x
}

// withSlip returns a copy of x with one instruction drawn anew. It spares the last, which may be a
// repeater, unless that is all of x.
func withSlip(t *rapid.T, x model.Expression) model.Expression {
	lastPlace := 0
	if len(x) > 1 {
		lastPlace = len(x) - 2
	}
	place := rapid.IntRange(0, lastPlace).Draw(t, "place")
	return with(x, place, instruction(t))
}
