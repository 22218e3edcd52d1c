package proof

import (
	"slices"

	"krdbg/model"
)

// A Verdict is what a line of somebody's derivation is, against the line before it.
type Verdict uint8

// The verdicts.
const (
	OK        Verdict = iota // one use of a rule that is cited, or of any if none is; or the same again
	WrongRule                // one use of another rule
	Leap                     // structurally congruent, but more than one use away
	Wrong                    // not congruent
)

// String returns the verdict's name, such as "wrong-rule".
func (v Verdict) String() string { return [...]string{"ok", "wrong-rule", "leap", "wrong"}[v] }

// Judge judges a step from one program to another. Unless the two are the same, it returns
// the rule of a step that is one use: a cited one if it can. It fails if either is no program.
func Judge(x, y model.Expression, cited ...Rule) (Verdict, Rule, error) {
	p, err := model.NewProgram(x)
	if err != nil {
		return Wrong, 0, err
	}
	q, err := model.NewProgram(y)
	if err != nil {
		return Wrong, 0, err
	}
	for _, r := range append(slices.Clip(cited), Axiom1, Axiom2, Axiom3, Axiom4, Axiom5, Axiom6, Axiom7, Unfold) {
		if !Holds(r, x, y) {
			continue
		} else if len(cited) > 0 && !slices.Contains(cited, r) {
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
