// Package modeltest has what the tests of the algebra share: random programs,
// and naive readings of the paper to hold the real code to.
package modeltest

import (
	"flag"
	"testing"

	"pgregory.net/rapid"

	"krdbg/model"
	"krdbg/model/notation"
)

// Check runs a property on a fixed seed, unless -rapid.seed gives another.
func Check(t *testing.T, property func(*rapid.T)) {
	t.Helper()
	for name, value := range map[string]string{"rapid.seed": "1", "rapid.checks": "2000", "rapid.nofailfile": "true"} {
		if f := flag.Lookup(name); f.Value.String() == f.DefValue {
			if err := f.Value.Set(value); err != nil {
				t.Fatal(err)
			}
		}
	}
	rapid.Check(t, property)
}

// Source reads a program.
func Source(t rapid.TB, text string) *notation.Source {
	t.Helper()
	s, err := notation.ParseProgram(notation.Text{Content: text}, notation.Kr)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

// Program reads a program.
func Program(t rapid.TB, text string) model.Program {
	t.Helper()
	return Source(t, text).Program
}

// Must returns the program of an expression.
func Must(t rapid.TB, x model.Expression) model.Program {
	t.Helper()
	p, err := model.NewProgram(x)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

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
		return rapid.SampledFrom([]model.Instruction{model.Termination(), model.Termination(), model.Delivery(true), model.Delivery(false)}).Draw(t, "end")
	}
	return model.Jump(rapid.Int64Range(0, 12).Draw(t, "counter"))
}

// Expression draws a program that is rich in jumps, and in periods that repeat
// themselves exactly or up to their jumps.
func Expression(t *rapid.T) model.Expression {
	x := model.Expression(rapid.SliceOfN(rapid.Custom(instruction), 0, 5).Draw(t, "prefix"))
	unit := rapid.SliceOfN(rapid.Custom(instruction), 1, 5).Draw(t, "unit")
	if rapid.IntRange(0, 5).Draw(t, "finite") == 5 {
		return append(x, unit...)
	}
	period := len(unit) * rapid.IntRange(1, 3).Draw(t, "copies")
	for i := range period + rapid.IntRange(0, 2*len(unit)).Draw(t, "unrolled") {
		u := unit[i%len(unit)]
		if u.Counter() > 0 && rapid.IntRange(0, 3).Draw(t, "longer") == 3 {
			u = model.Jump(u.Counter() + int64(len(unit)))
		}
		x = append(x, u)
	}
	return append(x, model.Repeater(int64(period)))
}

// Pair draws two programs, which are often congruent or nearly so.
func Pair(t *rapid.T) (x, y model.Expression) {
	x = Expression(t)
	kind := rapid.IntRange(0, 4).Draw(t, "kind")
	if kind == 4 {
		return x, Expression(t)
	}
	y = x
	for range rapid.IntRange(1, 5).Draw(t, "rewrites") {
		if uses := Uses(y); len(uses) > 0 && len(y) < 40 {
			y = rapid.SampledFrom(uses).Draw(t, "use").Result
		}
	}
	if kind >= 2 {
		y = with(y, rapid.IntRange(0, max(len(y)-2, 0)).Draw(t, "place"), instruction(t))
	}
	return x, y
}
