// Package proof derives canonical forms and congruences in the paper's axioms,
// and checks such derivations.
package proof

import (
	"errors"
	"fmt"
	"slices"

	"krdbg/model"
)

// A Rule is an axiom, by the number that the paper prints, or unfolding.
type Rule uint8

// The rules.
const (
	Axiom1 Rule = iota + 1 // a period that is a power
	Axiom2                 // nothing counts after a repeater
	Axiom3                 // rotating the period
	Axiom4                 // a jump to #0
	Axiom5                 // a jump to a jump
	Axiom6                 // a jump round the period
	Axiom7                 // a jump from the prefix round the period
	Unfold                 // Proposition 1
)

var rules = [...]struct{ name, gist, left, right string }{
	Axiom1: {"1", "a period written m times over is the same period",
		`(u1;…;un)^m;\\#mn`, `u1;…;un;\\#n`},
	Axiom2: {"2", "nothing after a repeater counts",
		`\\#n;X`, `\\#n`},
	Axiom3: {"3", "the period may start earlier or later",
		`u1;…;um;v1;…;vn;u1;…;um;\\#m+n`, `u1;…;um;v1;…;vn;\\#m+n`},
	Axiom4: {"4", "a jump to #0 is #0",
		`#k+1;u1;…;uk;#0`, `#0;u1;…;uk;#0`},
	Axiom5: {"5", "a jump to a jump may go all the way at once",
		`#k+1+n;u1;…;uk;#n`, `#k+1;u1;…;uk;#n`},
	Axiom6: {"6", "a jump that starts the period may leave out whole laps",
		`#k+1+ℓ;u1;…;uk;\\#k+1`, `#ℓ;u1;…;uk;\\#k+1`},
	Axiom7: {"7", "a jump from the prefix may leave out whole laps",
		`#k+1+ℓ+n;u1;…;uk;v1;…;vn;\\#n`, `#k+1+ℓ;u1;…;uk;v1;…;vn;\\#n`},
	Unfold: {"unfold", "a copy of the period may stand before it",
		`u1;…;un;\\#n`, `(u1;…;un)^2;\\#n`},
}

// String returns "1" to "7", or "unfold".
func (r Rule) String() string { return rules[r].name }

// Citation returns what follows "by" in a proof: "(1)" to "(7)", or "unfolding".
func (r Rule) Citation() string {
	if r == Unfold {
		return "unfolding"
	}
	return "(" + r.String() + ")"
}

// Gist puts the rule in words.
func (r Rule) Gist() string { return rules[r].gist }

// Shape returns the two sides of the rule, as the paper states it.
func (r Rule) Shape() (left, right string) { return rules[r].left, rules[r].right }

// A Span is the instructions of an expression from index Start up to End.
type Span struct{ Start, End int }

// Contains reports whether index i lies in s.
func (s Span) Contains(i int) bool { return s.Start <= i && i < s.End }

// A Step is one use of a rule.
type Step struct {
	Rule     Rule
	Result   model.Expression // the whole expression after the step
	Backward bool             // whether the rule is read from right to left
	Matched  Span             // the instance of one side, in the expression before
	Made     Span             // the instance of the other, in Result
}

// A Derivation is a chain of equal expressions.
type Derivation struct {
	Start model.Expression
	Steps []Step
}

// Line returns the expression after n steps.
func (d Derivation) Line(n int) model.Expression {
	if n == 0 {
		return d.Start
	}
	return d.Steps[n-1].Result
}

// Changed returns what step n, counted from 1, put into its line. Where it only
// took instructions away, that is the repeater before which they stood.
func (d Derivation) Changed(n int) Span {
	before, step := d.Line(n-1), d.Steps[n-1]
	made := step.Made
	switch step.Rule {
	case Axiom4, Axiom5, Axiom6, Axiom7:
		made.End = made.Start + 1
	case Axiom2:
		made.Start = min(made.Start+1, made.End-1)
	case Axiom1, Axiom3, Unfold:
		made.Start = min(len(before), made.End) - 1
	}
	return made
}

// reversed returns the derivation of d's start from its end.
func (d Derivation) reversed() Derivation {
	r := Derivation{Start: d.Line(len(d.Steps))}
	for n, s := range slices.Backward(d.Steps) {
		r.Steps = append(r.Steps, s.undoing(d.Line(n)))
	}
	return r
}

// undoing returns the step that leads from s's result back to what came before it.
func (s Step) undoing(before model.Expression) Step {
	return Step{s.Rule, before, !s.Backward, s.Made, s.Matched}
}

// A derivation writes out the whole program at every step, so its size is limited.
const (
	MaxSteps        = 10_000
	MaxInstructions = 2_000_000
)

var (
	// ErrTooLong is the refusal of a derivation past the limits on its size.
	ErrTooLong = fmt.Errorf("the derivation is too long to write out: the limit is %d steps and %d instructions in all",
		MaxSteps, MaxInstructions)

	// ErrNotCongruent says that no derivation exists.
	ErrNotCongruent = errors.New("the programs are not structurally congruent, so the axioms cannot derive one from the other")
)
