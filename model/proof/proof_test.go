package proof_test

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"krdbg/model"
	"krdbg/model/internal/modeltest"
	"krdbg/model/proof"
)

func rulesOf(d proof.Derivation) string {
	var names []string
	for _, s := range d.Steps {
		names = append(names, s.Rule.String())
	}
	return strings.Join(names, " ")
}

func allRules() map[string]proof.Rule {
	rules := map[string]proof.Rule{}
	for r := proof.Axiom1; r <= proof.Unfold; r++ {
		rules[r.String()] = r
	}
	return rules
}

func checkDerivation(t *rapid.T, d proof.Derivation, err error, from, to model.Expression) {
	if err := errors.Join(err, proof.Check(d)); err != nil {
		t.Fatalf("%v to %v: %v", from, to, err)
	}
	if !slices.Equal(d.Start, from) || !slices.Equal(d.Line(len(d.Steps)), to) {
		t.Fatalf("%v to %v: leads from %v to %v", from, to, d.Start, d.Line(len(d.Steps)))
	}
	for n, s := range d.Steps {
		before := d.Line(n)
		sameToTheLeft := slices.Equal(before[:s.Matched.Start], s.Result[:s.Made.Start])
		sameToTheRight := slices.Equal(before[s.Matched.End:], s.Result[s.Made.End:])
		matched, made := before[s.Matched.Start:s.Matched.End], s.Result[s.Made.Start:s.Made.End]
		if !sameToTheLeft || !sameToTheRight || !proof.Holds(s.Rule, matched, made) {
			t.Fatalf("%v: step %+v is not where it says", before, s)
		}
		if c := d.Changed(n + 1); c.Start >= c.End || c.Start < s.Made.Start || c.End > s.Made.End {
			t.Fatalf("%v: step %+v changed %v", before, s, c)
		}
		rotatesAgain := n > 0 && s.Rule == proof.Axiom3 && d.Steps[n-1].Rule == proof.Axiom3
		if rotatesAgain && s.Backward != d.Steps[n-1].Backward {
			t.Fatalf("%v to %v undoes a rotation at step %d", from, to, n+1)
		}
	}
}

func withTail(t *rapid.T, x model.Expression) model.Expression {
	if x[len(x)-1].Op() == model.OpRepeater && rapid.Bool().Draw(t, "tail") {
		return append(slices.Clone(x), model.Termination(), model.Repeater(9))
	}
	return x
}

func TestFormsAreDerived(t *testing.T) {
	modeltest.Check(t, func(t *rapid.T) {
		x := withTail(t, modeltest.Expression(t))
		for _, f := range model.Forms() {
			d, err := proof.Canonical(x, f)
			checkDerivation(t, d, err, x, modeltest.Must(t, x).Canonical(f).Expression())
		}
	})
}

func TestCongruencesAreDerived(t *testing.T) {
	modeltest.Check(t, func(t *rapid.T) {
		x, y := modeltest.Pair(t)
		x, y = withTail(t, x), withTail(t, y)
		p, q := modeltest.Must(t, x), modeltest.Must(t, y)
		d, err := proof.Congruence(x, y)
		if model.StructuralDifference(p, q) != nil {
			if !errors.Is(err, proof.ErrNotCongruent) {
				t.Fatalf("%v and %v: %v", x, y, err)
			}
			return
		}
		checkDerivation(t, d, err, x, y)
		if model.SinglePassDifference(p, q) == nil && strings.ContainsAny(rulesOf(d), "4567") {
			t.Fatalf("%v to %v uses %s", x, y, rulesOf(d))
		}
	})
}

func TestOneUseIsDerivedInOneStep(t *testing.T) {
	modeltest.Check(t, func(t *rapid.T) {
		x := modeltest.Expression(t)
		if uses := modeltest.Uses(x); len(uses) > 0 {
			use := rapid.SampledFrom(uses).Draw(t, "use")
			if d, err := proof.Congruence(x, use.Result); err != nil || len(d.Steps) != 1 {
				t.Fatalf("%v to %v takes %s, not just %s: %v", x, use.Result, rulesOf(d), use.Rule, err)
			}
		}
	})
}

func TestDerivationsAreShort(t *testing.T) {
	for text, want := range map[string]string{
		`a;b`:                    "",
		`#1;\\#1`:                "6",
		`+a;#2;+b;#2;c;d;e`:      "5",
		`-a;+c;#4;+c;\\#2;+b`:    "2 6 3",
		`+a;#2;+b;#2;-c;#4;\\#4`: "3 6 3 4 4 3",
		`#1000000000;a;b;c;\\#3`: "7",
		`a^500;\\#1`:             "1 unfold 1",
	} {
		d, err := proof.Canonical(modeltest.Source(t, text).Expression(), model.SecondMin)
		if err != nil || rulesOf(d) != want {
			t.Errorf("%s: by %q, want %q: %v", text, rulesOf(d), want, err)
		}
	}
}

func TestLongDerivationsAreRefused(t *testing.T) {
	x := modeltest.Source(t, `#1^50000;a;\\#1000`).Expression()
	if _, err := proof.Canonical(x, model.SecondMin); !errors.Is(err, proof.ErrTooLong) {
		t.Errorf("got %v", err)
	}
}

func TestCheckerKnowsEachUseByItsRuleAlone(t *testing.T) {
	modeltest.Check(t, func(t *rapid.T) {
		x := modeltest.Expression(t)
		uses := modeltest.Uses(x)
		if len(uses) == 0 {
			return
		}
		use := rapid.SampledFrom(uses).Draw(t, "use")
		if r := allRules()[use.Rule]; !proof.Holds(r, x, use.Result) || !proof.Holds(r, use.Result, x) {
			t.Fatalf("%v to %v by %s is rejected", x, use.Result, use.Rule)
		}
		// Change one jump. Whatever the checker then accepts must be a use that the reference knows.
		y := slices.Clone(use.Result)
		if i := rapid.IntRange(0, len(y)-1).Draw(t, "place"); y[i].Op() != model.OpRepeater {
			y[i] = model.Jump(rapid.Int64Range(0, 14).Draw(t, "counter"))
		}
		for name, r := range allRules() {
			known := slices.ContainsFunc(uses, func(u modeltest.Use) bool {
				return u.Rule == name && slices.Equal(u.Result, y)
			})
			if name == "6" || name == "7" { // the reference takes off one lap only
				known = model.StructuralDifference(modeltest.Must(t, x), modeltest.Must(t, y)) == nil
			}
			if proof.Holds(r, x, y) && !known {
				t.Fatalf("%v to %v is accepted as %s", x, y, name)
			}
		}
	})
}

func TestCheckerKeepsToTheExactShapes(t *testing.T) {
	for _, row := range []string{
		`1       a;\\#1           a;\\#1`,
		`1       a;b;a;\\#3       a;b;\\#2`,
		`2       a;b;\\#1         a;\\#1`,
		`2       a;\\#1;b         a;\\#1;c`,
		`3       a;a;\\#1         a;\\#1`,
		`3       a;b;a;b;\\#2     a;b;\\#2`,
		`unfold  a;a;a;\\#1       a;\\#1`,
		`4       #0;#1;\\#2       #0;#0;\\#2`,
		`5       #1;a;#1;\\#3     #1;a;#2;\\#3`,
		`5       #1;#1;#1;a       #3;#1;#1;a`,
		`6       a;#3;\\#2        a;#1;\\#2`,
		`6       #3;a;\\#1        #1;a;\\#1`,
		`7       #3;a;\\#2        #1;a;\\#2`,
		`7       #2;a;b;\\#1      #1;a;b;\\#1`,
		`7       #3;#3;a;\\#1     #2;#1;a;\\#1`,
	} {
		cells := strings.Fields(row)
		step := proof.Step{Rule: allRules()[cells[0]], Result: modeltest.Source(t, cells[2]).Expression()}
		start := modeltest.Source(t, cells[1]).Expression()
		if proof.Check(proof.Derivation{Start: start, Steps: []proof.Step{step}}) == nil {
			t.Errorf("accepted: %s", row)
		}
	}
}

func TestThePapersProofOfUnfolding(t *testing.T) {
	line := func(text string) model.Expression { return modeltest.Source(t, text).Expression() }
	steps := []proof.Step{
		{Rule: proof.Axiom1, Result: line(`(a;b)^2;\\#4`)},
		{Rule: proof.Axiom3, Result: line(`a;b;(a;b)^2;\\#4`)},
		{Rule: proof.Axiom1, Result: line(`(a;b)^2;\\#2`)},
	}
	if err := proof.Check(proof.Derivation{Start: line(`a;b;\\#2`), Steps: steps}); err != nil {
		t.Error(err)
	}
}
