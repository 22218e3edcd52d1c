package proof_test

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"krdbg/model"
	"krdbg/model/internal/modeltest"
	"krdbg/model/proof"
)

// leads reports whether one use of a rule turns x into y. One of (6) or (7) may take several laps off its jump.
func leads(r proof.Rule, x, y model.Expression) bool {
	takesLaps := r == proof.Axiom6 || r == proof.Axiom7
	for _, use := range modeltest.Uses(x) {
		if use.Rule != r.String() {
			continue
		}
		if slices.Equal(use.Result, y) {
			return true
		}
		if takesLaps && shrinksTowards(x, use.Result, y) && leads(r, use.Result, y) {
			return true
		}
	}
	return false
}

// shrinksTowards reports whether next differs from x just where y does, and has no greater counter.
func shrinksTowards(x, next, y model.Expression) bool {
	if len(x) != len(y) {
		return false
	}
	for i := range x {
		changed := next[i] != x[i]
		if changed != (x[i] != y[i]) || next[i].Counter() > x[i].Counter() {
			return false
		}
	}
	return true
}

// The naive reference says which rules lead from one line to the next, and whether any chain does.
func TestEachSlipGetsItsVerdict(t *testing.T) {
	modeltest.Check(t, func(t *rapid.T) {
		x, y := modeltest.Pair(t)
		cited := proof.Rule(rapid.IntRange(1, 8).Draw(t, "cited"))
		verdict, rule, err := proof.Judge(x, y, cited)
		uses := func(r proof.Rule) bool {
			return !slices.Equal(x, y) && (leads(r, x, y) || leads(r, y, x))
		}
		want := proof.Wrong
		switch {
		case slices.Equal(x, y) || uses(cited):
			want = proof.OK
		case slices.ContainsFunc([]proof.Rule{1, 3, 4, 5, 6, 7, proof.Unfold}, uses):
			want = proof.WrongRule
		case slices.Equal(modeltest.SecondMin(x), modeltest.SecondMin(y)):
			want = proof.Leap
		}
		if err != nil || verdict != want || verdict == proof.WrongRule && !uses(rule) {
			t.Fatalf("%v = %v by %v is %v by %v, want %v: %v", x, y, cited, verdict, rule, want, err)
		}
	})
}
