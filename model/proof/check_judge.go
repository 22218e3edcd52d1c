package proof

import (
	"slices"

	"krdbg/model"
)

// A Verdict says how a line of somebody's derivation follows from the line before it.
type Verdict uint8

// The verdicts.
const (
	OK        Verdict = iota // one use of a rule that is cited, or of any if none is; or the same again
	WrongRule                // one use of another rule
	Leap                     // structurally congruent, but more than one use away
	Wrong                    // not congruent
)

var verdictNames = [...]string{OK: "ok", WrongRule: "wrong-rule", Leap: "leap", Wrong: "wrong"}

// String returns the verdict's name, such as "wrong-rule".
func (v Verdict) String() string { return verdictNames[v] }

// Judge returns the verdict on a step from x to y for which some rules are cited. If the step is one use of a rule, it
// also returns that rule, preferring a cited one; otherwise the rule is 0. It fails if x or y is no program.
func Judge(x, y model.Expression, cited ...Rule) (Verdict, Rule, error) {
	p, err := model.NewProgram(x)
	if err != nil {
		return Wrong, 0, err
	}
	q, err := model.NewProgram(y)
	if err != nil {
		return Wrong, 0, err
	}

	if r, ok := firstThatHolds(cited, x, y); ok {
		return OK, r, nil
	}
	if r, ok := firstThatHolds(allRules[:], x, y); ok {
		if len(cited) > 0 {
			return WrongRule, r, nil
		}
		return OK, r, nil
	}

	switch {
	case slices.Equal(x, y):
		return OK, 0, nil
	case model.StructuralDifference(p, q) == nil:
		return Leap, 0, nil
	}
	return Wrong, 0, nil
}

// firstThatHolds returns the first of some rules of which one use turns x into y.
func firstThatHolds(candidates []Rule, x, y model.Expression) (Rule, bool) {
	for _, r := range candidates {
		if Holds(r, x, y) {
			return r, true
		}
	}
	return 0, false
}
