package proof_test

import (
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"krdbg/model"
	"krdbg/model/internal/modeltest"
	"krdbg/model/proof"
)

// untidyExpression draws a program. After its repeater, if it has one, anything may follow.
func untidyExpression(t *rapid.T) model.Expression {
	x := modeltest.Expression(t)
	for range rapid.IntRange(-4, 2).Draw(t, "more") {
		more := modeltest.Expression(t)
		if x[len(x)-1].Op() == model.OpRepeater { // then the next one may have too few instructions before it
			x = append(x, more[rapid.IntRange(0, len(more)-1).Draw(t, "cut"):]...)
		}
	}
	return x
}

// naiveUses is [modeltest.Uses] for any expression. It tries every part that could be an instance.
func naiveUses(x model.Expression) []modeltest.Use {
	var uses []modeltest.Use
	for start := range x {
		for end := start + 1; end <= len(x); end++ {
			part := x[start:end]
			if part[0].Op() == model.OpRepeater && len(part) > 1 {
				uses = append(uses, modeltest.Use{Rule: "2", Result: slices.Concat(x[:start+1], x[end:])})
			}
			if p, err := model.NewProgram(part); err != nil || !slices.Equal(p.Expression(), part) {
				continue
			}
			for _, use := range modeltest.Uses(part) {
				use.Result = slices.Concat(x[:start], use.Result, x[end:])
				uses = append(uses, use)
			}
		}
	}
	return uses
}

func TestMovesAreTheUsesOfTheRules(t *testing.T) {
	modeltest.Check(t, func(t *rapid.T) {
		x := untidyExpression(t)
		offered := map[string][]model.Expression{}
		for _, r := range proof.Rules() {
			moves := proof.Moves(r, x)
			for _, m := range moves {
				y := m.Step().Result
				if verdict, _, err := proof.Judge(x, y, r); verdict != proof.OK || slices.Equal(x, y) {
					t.Fatalf("%v = %v by %v is offered, and is %v: %v", x, y, r, verdict, err)
				}
				offered[r.String()] = append(offered[r.String()], y)
			}
			if !slices.IsSortedFunc(moves, simplifyingThenLeftmost) {
				t.Fatalf("the moves of %v on %v are out of order", r, x)
			}
			if why := proof.WhyNot(r, x); (why == "") != (len(moves) > 0) {
				t.Fatalf("%v has %d moves on %v, and the excuse %q", r, len(moves), x, why)
			}
		}

		for _, use := range naiveUses(x) {
			isSame := func(y model.Expression) bool { return slices.Equal(y, use.Result) }
			if !slices.ContainsFunc(offered[use.Rule], isSame) {
				t.Fatalf("%v = %v by %s is not offered", x, use.Result, use.Rule)
			}
		}
	})
}

func simplifyingThenLeftmost(a, b proof.Move) int {
	switch {
	case a.Simplifies() == b.Simplifies():
		return a.Matched.Start - b.Matched.Start
	case a.Simplifies():
		return -1
	}
	return 1
}

// The values that are shown, put into the shape that is shown, must give the instructions that are shown.
func TestInstancesFitTheirShapes(t *testing.T) {
	modeltest.Check(t, func(t *rapid.T) {
		x := untidyExpression(t)
		r := rapid.SampledFrom(proof.Rules()).Draw(t, "rule")
		moves := proof.Moves(r, x)
		if len(moves) == 0 {
			return
		}
		step := rapid.SampledFrom(moves).Draw(t, "move").Step()
		checkInstance(t, x, step)
		checkInstance(t, x, proof.StepBy(r, x, step.Result))
		checkInstance(t, step.Result, proof.StepBy(r, step.Result, x))

		own, _ := proof.Canonical(x, model.SecondMin)
		for n, step := range own.Steps {
			checkInstance(t, own.Line(n), step)
		}
	})
}

func checkInstance(t *rapid.T, before model.Expression, step proof.Step) {
	d := proof.Derivation{Start: before, Steps: []proof.Step{step}}
	instance := step.Instance(before)
	values := map[rune]int64{'0': 0, '1': 1}
	for _, v := range instance.Values {
		values[[]rune(v.Name)[0]] = v.Is
		if v.Is < 0 || v.Is == 0 && (v.Name == "m" || v.Name == "n") {
			t.Fatalf("%v = %v has %v", before, step.Result, v)
		}
	}

	stands := map[proof.Role]model.Expression{} // what the u's and the v's stand for
	fill := func(line model.Expression, parts []proof.Part, isLeft bool) {
		var patterns []string
		filled := slices.Clone(line[:parts[0].Span.Start])
		for i, part := range parts {
			if part.Pattern == "" {
				continue
			}
			patterns = append(patterns, part.Pattern)
			made := fillPart(part, line, values, stands)
			if i == 0 && isLeft && instance.Laps > 1 {
				lap := line[parts[len(parts)-1].Span.Start].Counter()
				made[0] = model.Jump(made[0].Counter() + (instance.Laps-1)*lap)
			}
			filled = append(filled, made...)
		}
		filled = append(filled, line[parts[len(parts)-1].Span.End:]...)

		shape, right := step.Rule.Shape()
		if !isLeft {
			shape = right
		}
		isPower := strings.Contains(shape, "^") // which is written out
		if !slices.Equal(filled, line) || !isPower && strings.Join(patterns, ";") != shape {
			t.Fatalf("%v is not %v with %v, which is %v", line, patterns, instance.Values, filled)
		}
	}
	fill(before, instance.From, !step.Backward)
	fill(step.Result, instance.To, step.Backward)

	if changed := d.Changed(1); changed.Start >= changed.End || changed.End > len(step.Result) {
		t.Fatalf("in %v = %v, the change is %v", before, step.Result, changed)
	}
}

// fillPart works out a part from its pattern. The u's or v's are taken from the line only when they are first met.
func fillPart(
	part proof.Part, line model.Expression, values map[rune]int64, stands map[proof.Role]model.Expression,
) model.Expression {
	switch pattern := part.Pattern; {
	case pattern == "X":
		return line[part.Span.Start:part.Span.End]
	case part.Role == proof.Counter && pattern[0] == '#':
		return model.Expression{model.Jump(evaluate(pattern[1:], values))}
	case part.Role == proof.Counter:
		return model.Expression{model.Repeater(evaluate(pattern[len(`\\#`):], values))}
	}

	base, isPower := strings.CutSuffix(part.Pattern, ")^m")
	if stands[part.Role] == nil {
		length := evaluate(base[len(base)-1:], values)
		stands[part.Role] = line[part.Span.Start:][:length]
	}
	if isPower {
		return slices.Repeat(stands[part.Role], int(values['m']))
	}
	return stands[part.Role]
}

// evaluate works out a sum of products, such as k+1 or mn.
func evaluate(formula string, values map[rune]int64) int64 {
	var sum int64
	for factors := range strings.SplitSeq(formula, "+") {
		product := int64(1)
		for _, name := range factors {
			product *= values[name]
		}
		sum += product
	}
	return sum
}

func TestKnownMoves(t *testing.T) {
	for _, c := range []struct {
		rule       proof.Rule
		text, want string
	}{
		{proof.Axiom4, `+a;#2;+b;#0;c;#0`, `+a;#0;+b;#0;c;#0 +a;#2;+b;#2;c;#0`},
		{proof.Axiom1, `a;a;a;a;\\#4`, `a;\\#1 a;a;\\#2 a;a;a;a;a;a;a;a;\\#8`},
		{proof.Axiom2, `a;\\#1;b;c`, `a;\\#1 a;\\#1;c`},
		{proof.Axiom6, `#7;a;\\#2`, `#1;a;\\#2 #5;a;\\#2 #9;a;\\#2`},
		{proof.Axiom6, `#1000000000000;\\#1`, `#0;\\#1 #999999999999;\\#1`},
		{proof.Axiom7, `#1;#1;a;\\#1`, `#1;#2;a;\\#1`},
	} {
		var results []string
		for _, m := range proof.Moves(c.rule, modeltest.Source(t, c.text).Expression()) {
			results = append(results, m.Step().Result.String())
		}
		if got := strings.Join(results, " "); got != c.want {
			t.Errorf("%v on %s gives %s, want %s", c.rule, c.text, got, c.want)
		}
	}
}

func TestNearestMisses(t *testing.T) {
	for _, c := range []struct {
		rule       proof.Rule
		text, want string
	}{
		{proof.Axiom1, `a;a`, "(1) needs a repeater, and this program is finite."},
		{proof.Unfold, `a;a`, "Unfolding needs a repeater"},
		{proof.Axiom2, `a;\\#1`, "after the repeater, and there is nothing"},
		{proof.Axiom3, `a;a;\\#1`, "Unfolding moves a period of one."},
		{proof.Axiom4, `a;b`, "There is no jump."},
		{proof.Axiom4, `a;#0`, "There is no jump but `#0`"},
		{proof.Axiom4, `#1;a;#0`, "`#1` at position 1 lands on `a`."},
		{proof.Axiom4, `#1;#5`, "`#1` at position 1 lands on `#5`, which is a case for (5)."},
		{proof.Axiom4, `#0;a;#1;\\#3`, "`#1` at position 3 reaches `#0` only in a later lap"},
		{proof.Axiom5, `a;#7`, "`#7` at position 2 lands past the end."},
		{proof.Axiom5, `#1;#0`, "lands on `#0`, which is a case for (4)."},
		{proof.Axiom5, `a;#2;\\#2`, "`#2` at position 2 reaches `#2` only in a later lap"},
		{proof.Axiom5, `#1;#1000000000000`, "greater than the limit"},
		{proof.Axiom5, `a;\\#1;#1;#0`, "Up to the first repeater, there is no jump."},
		{proof.Axiom6, `a;#1;\\#2`, "no jump in the period has a lap to lose"},
		{proof.Axiom6, `#1;a;\\#1`, "one in the prefix is a case for (7)."},
		{
			proof.Axiom6, `+a;#2;+b;#2;-c;#4;\\#4`,
			"(6) needs the jump first in the period. `#4` is fourth, and (3) moves the period's start.",
		},
		{proof.Axiom7, `#1;a;b;\\#1`, "`#1` at position 1 lands on `a`, before the period starts."},
		{proof.Axiom7, `a;#3;\\#1`, "`#3` at position 2 is in the period, which is a case for (6)."},
	} {
		if got := proof.WhyNot(c.rule, modeltest.Source(t, c.text).Expression()); !strings.Contains(got, c.want) {
			t.Errorf("%v on %s: got %q, want %q", c.rule, c.text, got, c.want)
		}
	}
}
