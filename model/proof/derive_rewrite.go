package proof

import (
	"slices"

	"krdbg/model"
)

// A term is an expression in first canonical form. Each of its rewriting
// methods is one use of a rule, and leaves it to the caller that the rule applies.
type term model.Expression

// period returns the repeater's counter, or 0.
func (t term) period() int {
	if last := t[len(t)-1]; last.Op() == model.OpRepeater {
		return int(last.Counter())
	}
	return 0
}

// size returns the number of primitive instructions.
func (t term) size() int { return len(t) - min(t.period(), 1) }

func (t term) prefix() int { return t.size() - t.period() }

// at returns an instruction of the unrolled sequence of a periodic term.
func (t term) at(offset int) model.Instruction {
	if offset >= t.size() {
		offset = t.prefix() + (offset-t.prefix())%t.period()
	}
	return t[offset]
}

// cut writes the same sequence with another prefix or period.
func (t term) cut(prefix, period int) model.Expression {
	x := make(model.Expression, prefix+period, prefix+period+1)
	for i := range x {
		x[i] = t.at(i)
	}
	return append(x, model.Repeater(int64(period)))
}

// withPeriod is (1): n divides the period or is a multiple of it.
func (t term) withPeriod(n int) Step {
	x := t.cut(t.prefix(), n)
	return Step{Axiom1, x, n > t.period(), Span{t.prefix(), len(t)}, Span{t.prefix(), len(x)}}
}

// shifted lengthens the prefix by d, or shortens it. That is (3) for less than
// a period, and unfolding for a whole one.
func (t term) shifted(d int) Step {
	x := t.cut(t.prefix()+d, t.period())
	start := t.prefix() + min(d, 0)
	step := Step{Axiom3, x, d > 0, Span{start, len(t)}, Span{start, len(x)}}
	if abs(d) == t.period() {
		step.Rule, step.Backward = Unfold, d < 0
	}
	return step
}

// target returns the index of the jump that the jump at i lands on, if that is
// written out to its right.
func (t term) target(i int) (int, bool) {
	k := t[i].Counter()
	if t[i].Op() != model.OpJump || k == 0 || k >= int64(t.size()-i) {
		return 0, false
	}
	return i + int(k), t[i+int(k)].Op() == model.OpJump
}

// unchained is (4) or (5) on the jump at i and its target.
func (t term) unchained(i, target int) Step {
	span := Span{i, target + 1}
	if t[target] == model.Jump(0) {
		return Step{Axiom4, t.withJump(i, 0), false, span, span}
	}
	return Step{Axiom5, t.withJump(i, t[i].Counter()+t[target].Counter()), true, span, span}
}

// least returns the least counter to which (6) or (7) takes the jump at i,
// which stands in the prefix or first in the period.
func (t term) least(i int) int64 {
	k, toPeriod := t[i].Counter(), int64(t.prefix()-i)
	if t.period() == 0 || k < toPeriod {
		return k
	}
	return toPeriod + (k-toPeriod)%int64(t.period())
}

// lapped is (6) or (7): it gives the jump at i the counter k.
func (t term) lapped(i int, k int64) Step {
	rule, span := Axiom7, Span{i, len(t)}
	if i == t.prefix() {
		rule = Axiom6
	}
	return Step{rule, t.withJump(i, k), k > t[i].Counter(), span, span}
}

func (t term) withJump(i int, k int64) model.Expression {
	x := slices.Clone(model.Expression(t))
	x[i] = model.Jump(k)
	return x
}

func abs(n int) int { return max(n, -n) }
