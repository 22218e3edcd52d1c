package proof

import (
	"slices"

	"krdbg/model"
)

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

// Changed returns [Step.Changed] for step n, counted from 1.
func (d Derivation) Changed(n int) Span { return d.Steps[n-1].Changed() }

// Changed returns the instructions that the step put into its result. If it only took instructions
// away, it returns the repeater next to which they stood.
func (s Step) Changed() Span {
	changed := s.Made
	switch s.Rule {
	case Axiom4, Axiom5, Axiom6, Axiom7:
		// Only the jump with which the instance starts is new.
		changed.End = changed.Start + 1
	case Axiom2:
		// The instance starts with the repeater, and all that follows it is new.
		changed.Start = min(changed.Start+1, changed.End-1)
	case Axiom1, Axiom3, Unfold:
		// The two lines are alike up to the repeater of the shorter.
		changed.Start = min(s.Matched.End, changed.End) - 1
	}
	return changed
}

// reversed returns the derivation of d's start from its end.
func (d Derivation) reversed() Derivation {
	back := Derivation{Start: d.Line(len(d.Steps))}
	for n, step := range slices.Backward(d.Steps) {
		back.Steps = append(back.Steps, step.reversed(d.Line(n)))
	}
	return back
}

// reversed returns the step that leads from s's result back to the line before it.
func (s Step) reversed(before model.Expression) Step {
	return Step{Rule: s.Rule, Result: before, Backward: !s.Backward, Matched: s.Made, Made: s.Matched}
}
