package proof

import (
	"slices"

	"krdbg/model"
)

// A term is an expression in first canonical form.
//
// Each of its methods that returns a Step is one use of a rule. Such a
// method leaves the term as it is, and does not check that the rule applies.
type term model.Expression

// isTerm reports whether x has no repeater before its last instruction.
func isTerm(x model.Expression) bool {
	isRepeater := func(u model.Instruction) bool { return u.Op() == model.OpRepeater }
	return !slices.ContainsFunc(x[:len(x)-1], isRepeater)
}

// period returns the repeater's counter, or 0.
func (t term) period() int {
	if last := t[len(t)-1]; last.Op() == model.OpRepeater {
		return int(last.Counter())
	}
	return 0
}

// size returns the number of primitive instructions.
func (t term) size() int {
	if t.period() == 0 {
		return len(t)
	}
	return len(t) - 1
}

// prefix returns the number of instructions that do not repeat, which is the index at which the period starts.
func (t term) prefix() int { return t.size() - t.period() }

// at returns an instruction of the sequence that a periodic term produces.
func (t term) at(offset int) model.Instruction {
	if offset < t.size() {
		return t[offset]
	}
	pastPrefix := offset - t.prefix()
	return t[t.prefix()+pastPrefix%t.period()]
}

// withShape returns an expression for the same sequence with another prefix or period.
func (t term) withShape(prefix, period int) model.Expression {
	x := make(model.Expression, prefix+period, prefix+period+1)
	for i := range x {
		x[i] = t.at(i)
	}
	return append(x, model.Repeater(int64(period)))
}

// withJump returns a copy of t that has #k at index i.
func (t term) withJump(i int, k int64) model.Expression {
	x := slices.Clone(model.Expression(t))
	x[i] = model.Jump(k)
	return x
}

// resizePeriod returns the use of (1) that makes the period n, a divisor or a multiple of the old one.
func (t term) resizePeriod(n int) Step {
	start := t.prefix()
	result := t.withShape(start, n)
	return Step{
		Rule:     Axiom1,
		Result:   result,
		Backward: n > t.period(),
		Matched:  Span{start, len(t)},
		Made:     Span{start, len(result)},
	}
}

// dropAfterRepeater returns the use of (2) that leads from x to its first canonical form, which is shorter.
func dropAfterRepeater(x model.Expression, first term) Step {
	repeater := len(first) - 1
	return Step{
		Rule:    Axiom2,
		Result:  model.Expression(first),
		Matched: Span{repeater, len(x)},
		Made:    Span{repeater, len(first)},
	}
}

// shiftPeriod returns the step that moves the period's start by some instructions: later, or earlier if by is negative.
// This is (3) for less than a period, and unfolding for a whole one.
func (t term) shiftPeriod(by int) Step {
	prefix := t.prefix() + by
	result := t.withShape(prefix, t.period())
	start := min(t.prefix(), prefix)
	step := Step{Result: result, Matched: Span{start, len(t)}, Made: Span{start, len(result)}}

	// The paper has the longer side of (3) on the left, and that of unfolding on the right.
	if abs(by) == t.period() {
		step.Rule = Unfold
		step.Backward = by < 0
	} else {
		step.Rule = Axiom3
		step.Backward = by > 0
	}
	return step
}

// chainedTo returns the index of the jump that the jump at i lands on, if that is
// written out to its right. Only there do (4) and (5) see it.
func (t term) chainedTo(i int) (int, bool) {
	k := t[i].Counter()
	if t[i].Op() != model.OpJump || k == 0 || k >= int64(t.size()-i) {
		return 0, false
	}
	target := i + int(k)
	return target, t[target].Op() == model.OpJump
}

// unchainJump returns the use of (4) or (5) on the jump at i, which lands on the jump at target.
func (t term) unchainJump(i, target int) Step {
	instance := Span{i, target + 1}
	if t[target] == model.Jump(0) {
		return Step{Rule: Axiom4, Result: t.withJump(i, 0), Matched: instance, Made: instance}
	}
	// The paper has the jump that goes all the way on the left of (5).
	k := t[i].Counter() + t[target].Counter()
	return Step{Rule: Axiom5, Result: t.withJump(i, k), Backward: true, Matched: instance, Made: instance}
}

// leastCounter returns the least counter to which (6) or (7) takes the jump at i,
// which stands in the prefix or first in the period.
func (t term) leastCounter(i int) int64 {
	k := t[i].Counter()
	toPeriod := int64(t.prefix() - i)
	if t.period() == 0 || k < toPeriod {
		return k
	}
	return toPeriod + (k-toPeriod)%int64(t.period())
}

// changeLaps returns the use of (6) or (7) that gives the jump at i the counter k, which differs from
// its own by whole periods.
func (t term) changeLaps(i int, k int64) Step {
	rule := Axiom7
	if i == t.prefix() {
		rule = Axiom6
	}
	instance := Span{i, len(t)}
	return Step{
		Rule:     rule,
		Result:   t.withJump(i, k),
		Backward: k > t[i].Counter(),
		Matched:  instance,
		Made:     instance,
	}
}
