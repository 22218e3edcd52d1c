package thread_test

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"krdbg/model"
	"krdbg/model/internal/modeltest"
	"krdbg/model/thread"
)

func TestKnownContexts(t *testing.T) {
	none := thread.Context{}
	for _, c := range []struct {
		x, y string
		want thread.Context
	}{
		{`a`, `+a`, thread.Context{Jump: 1, Terminations: 1}},
		{`!;a`, `!;b`, thread.Context{Jump: 2, Terminations: 0}},
		{`#5;a`, `#0;a`, thread.Context{Jump: 1, Terminations: 4}},
		{`#0`, `#0;\\#1`, thread.Context{Jump: 2, Terminations: 1}},
		{`+a;!;!`, `-a;!;!`, none},
		{`a;\\#1`, `+a;a;\\#2`, none},
		{`#1000000000000`, `#999999999999`, thread.Context{Jump: 1, Terminations: 999_999_999_999}},
		{`#0`, `#0;#0`, thread.Context{Jump: 2, Terminations: 1}},
	} {
		p, q := modeltest.Program(t, c.x), modeltest.Program(t, c.y)
		got := none
		if s := thread.Separate(p, q); s != nil {
			got = s.Context
		}
		if got != c.want {
			t.Errorf("%s and %s part in %+v, want %+v", c.x, c.y, got, c.want)
		}
		v := thread.Compare(p, q)
		if v.Holds(thread.SC) || !v.Holds(thread.BE) || v.Holds(thread.BC) != (c.want == none) {
			t.Errorf("%s and %s have the wrong verdict", c.x, c.y)
		}
	}
}

// inContext writes a program out in a context. After a repeater the terminations do not count.
func inContext(c thread.Context, x model.Expression) model.Expression {
	whole := slices.Concat(model.Expression{model.Jump(c.Jump)}, x)
	if x[len(x)-1].Op() == model.OpRepeater {
		return whole
	}
	return append(whole, slices.Repeat(model.Expression{model.Termination()}, int(c.Terminations))...)
}

// firstPartingContext tries every context, up to bounds that are well past those of the real search.
func firstPartingContext(x, y model.Expression) (thread.Context, bool) {
	const mostTerminations = 16 // more than any counter of a finite program that is drawn here
	for l := range int64(2*(len(x)+len(y)) + 3) {
		for n := range int64(mostTerminations) {
			c := thread.Context{Jump: l + 1, Terminations: n}
			if modeltest.Parting(inContext(c, x), inContext(c, y), 0, 0) >= 0 {
				return c, true
			}
		}
	}
	return thread.Context{}, false
}

// nearPair draws two short programs of one action that differ in a few instructions. Such programs
// often behave alike without being congruent.
func nearPair(t *rapid.T) (x, y model.Expression) {
	a := model.NewAction("a")
	instruction := rapid.SampledFrom(model.Expression{
		model.Basic(a), model.PositiveTest(a), model.NegativeTest(a), model.Termination(),
		model.Jump(0), model.Jump(1), model.Jump(2), model.Jump(3), model.Jump(5), model.Jump(8),
	})
	x = rapid.SliceOfN(instruction, 1, 6).Draw(t, "x")
	y = slices.Clone(x)
	for range rapid.IntRange(1, 3).Draw(t, "changes") {
		y[rapid.IntRange(0, len(y)-1).Draw(t, "place")] = instruction.Draw(t, "instruction")
	}
	y = append(y, rapid.SliceOfN(instruction, 0, 1).Draw(t, "more")...)

	withPeriod := func(z model.Expression) model.Expression {
		if n := rapid.IntRange(-2, len(z)).Draw(t, "period"); n > 0 {
			return append(z, model.Repeater(int64(n)))
		}
		return z
	}
	return withPeriod(x), withPeriod(y)
}

func TestSeparateAgreesWithTryingEveryContext(t *testing.T) {
	onlyInContexts, onlyAlone := 0, 0
	modeltest.Check(t, func(t *rapid.T) {
		draw := nearPair
		if rapid.IntRange(0, 9).Draw(t, "kind") == 9 {
			draw = modeltest.Pair
		}
		x, y := draw(t)
		p, q := modeltest.Must(t, x), modeltest.Must(t, y)
		s := thread.Separate(p, q)

		want, parts := firstPartingContext(x, y)
		if parts != (s != nil) || parts && s.Context != want {
			t.Fatalf("%v and %v: got %+v, want %+v", x, y, s, want)
		}
		if parts {
			checkWitnessInContext(t, s, x, y)
		}

		v := thread.Compare(p, q)
		if v.Holds(thread.BC) == parts || v.Holds(thread.SC) && parts || !v.Holds(thread.BE) && !parts {
			t.Fatalf("%v and %v: bc does not lie between sc and be", x, y)
		}
		switch {
		case !parts && !v.Holds(thread.SC):
			onlyInContexts++
		case parts && v.Holds(thread.BE):
			onlyAlone++
		}
	})
	if onlyInContexts < 10 || onlyAlone < 10 {
		t.Errorf("only %d pairs were bc and not sc, and %d be and not bc", onlyInContexts, onlyAlone)
	}
}

// checkWitnessInContext runs both programs on their replies, written out in the context.
func checkWitnessInContext(t *rapid.T, s *thread.Separation, x, y model.Expression) {
	w := s.Witness
	if shortest := modeltest.Parting(inContext(s.Context, x), inContext(s.Context, y), 0, 0); len(w.Trace) != shortest {
		t.Fatalf("%v and %v part after %d actions, and the witness has %d", x, y, shortest, len(w.Trace))
	}
	ends := []thread.State{w.Left, w.Right}
	for side, program := range []model.Expression{x, y} {
		whole := inContext(s.Context, program)
		i := 0
		for _, move := range w.Trace {
			_, next := modeltest.Behaviour(whole, i)
			i = next[1]
			if move.Reply {
				i = next[0]
			}
		}
		does, _ := modeltest.Behaviour(whole, i)
		if does != ends[side].String() || !slices.Equal(s.Replies[side], w.Replies(modeltest.Must(t, whole))) {
			t.Fatalf("%v does %s after the witness %+v", whole, does, s)
		}
	}
}
