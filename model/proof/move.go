package proof

import (
	"slices"

	"krdbg/model"
)

// A Move is a use of a rule that is on offer. It is small, since a line may offer very many: see [Move.Step].
type Move struct {
	Rule     Rule
	Backward bool // whether the rule is read from right to left
	Matched  Span // the instance of one side, in the line

	line model.Expression

	// For (4) to (7), amount is the jump's new counter. For the
	// other rules it is how many instructions are added, or minus how many are dropped.
	amount int64
}

// Simplifies reports whether the move shortens the line or a jump, or unchains one.
func (m Move) Simplifies() bool {
	simplerOnLeft := m.Rule == Axiom5 || m.Rule == Unfold
	return m.Backward == simplerOnLeft
}

// Step makes the move.
func (m Move) Step() Step {
	step := Step{Rule: m.Rule, Backward: m.Backward, Matched: m.Matched, Made: m.Matched}
	if m.Rule.changesJump() {
		step.Result = term(m.line).withJump(m.Matched.Start, m.amount)
		return step
	}

	step.Made.End += int(m.amount)
	step.Result = slices.Concat(m.line[:m.Matched.Start], m.instanceMade(), m.line[m.Matched.End:])
	return step
}

// instanceMade returns what takes the place of the matched instance, for a rule that changes the line's length.
func (m Move) instanceMade() model.Expression {
	matched := term(m.line[m.Matched.Start:m.Matched.End])
	by := int(m.amount)
	switch m.Rule {
	case Axiom1:
		return matched.withShape(0, matched.period()+by)
	case Axiom2:
		return model.Expression(matched[:1])
	default:
		return matched.withShape(matched.prefix()+by, matched.period())
	}
}

// changesJump reports whether the rule changes nothing but the counter of the jump with which it starts.
func (r Rule) changesJump() bool { return Axiom4 <= r && r <= Axiom7 }

// StepBy returns the step from x to y, which must be one use of rule r: see [Holds]. It need not be on offer.
func StepBy(r Rule, x, y model.Expression) Step {
	same := 0 // how many instructions the two start with alike
	for same < min(len(x), len(y)) && x[same] == y[same] {
		same++
	}
	dropped := len(x) - len(y)
	if dropped < 0 || dropped == 0 && x[same].Counter() < y[same].Counter() {
		return StepBy(r, y, x).reversed(y)
	}

	// From here on x has more instructions, or the greater counter.
	s := sectionAt(x, same)
	var matched Span
	switch r {
	case Axiom2:
		matched = Span{s.start - 1, s.start + dropped}
	case Axiom1:
		matched = Span{s.start + s.prefix(), s.end()}
	case Axiom3, Unfold:
		matched = Span{s.start + s.prefix() - dropped, s.end()}
	case Axiom4:
		matched = Span{same, same + int(x[same].Counter()) + 1}
	case Axiom5:
		matched = Span{same, same + int(y[same].Counter()) + 1}
	case Axiom6, Axiom7:
		matched = Span{same, s.end()}
	}
	made := Span{matched.Start, matched.End - dropped}
	return Step{Rule: r, Result: y, Backward: r == Unfold, Matched: matched, Made: made}
}
