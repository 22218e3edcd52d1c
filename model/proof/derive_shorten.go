package proof

import (
	"slices"

	"krdbg/model"
)

// shortenEffort bounds the instructions that shorten compares.
const shortenEffort = 20_000_000

// shorten returns d without detours: from each line it goes to the furthest one that is the same or one step away. The
// greater written is, the number of instructions in all lines of d, the less far it looks ahead.
func shorten(d Derivation, written int) Derivation {
	reach := shortenEffort / written
	short := Derivation{Start: d.Start}
	for from := 0; from < len(d.Steps); {
		to, steps := furthestShortcut(d, from, reach)
		short.Steps = append(short.Steps, steps...)
		from = to
	}
	return short
}

// furthestShortcut looks up to reach lines past line from, for the furthest that is the same or one step away. It
// returns that line's number, with the step if one is needed. At worst that is the derivation's own next step.
func furthestShortcut(d Derivation, from, reach int) (to int, steps []Step) {
	for to := min(len(d.Steps), from+reach); to > from+1; to-- {
		x, y := d.Line(from), d.Line(to)
		if slices.Equal(x, y) {
			return to, nil
		}
		if step, ok := stepBetween(x, y); ok {
			return to, []Step{step}
		}
	}
	return from + 1, d.Steps[from : from+1]
}

// stepBetween returns a step that leads from x to a different line y, if it finds one.
func stepBetween(x, y model.Expression) (Step, bool) {
	if !isTerm(x) || !isTerm(y) {
		return Step{}, false
	}
	if step, ok := term(x).stepTo(term(y)); ok {
		return step, true
	}
	if step, ok := term(y).stepTo(term(x)); ok {
		return step.reversed(y), true
	}
	return Step{}, false
}

// stepTo returns a step from t to a different term, if it finds one. It never shortens a prefix or period, since only
// lengthening is always allowed. So its caller tries both directions.
func (t term) stepTo(goal term) (Step, bool) {
	n, goalPeriod := t.period(), goal.period()
	shift := goal.prefix() - t.prefix()

	var step Step
	switch {
	case goalPeriod == n && shift == 0:
		return t.jumpStepTo(goal)
	case goalPeriod == n && 0 < shift && shift <= n:
		step = t.shiftPeriod(shift)
	case n > 0 && shift == 0 && goalPeriod > n && goalPeriod%n == 0:
		step = t.resizePeriod(goalPeriod)
	default:
		return Step{}, false
	}
	return step, slices.Equal(term(step.Result), goal)
}

// jumpStepTo is stepTo for a different term with the same prefix and period, to which only a change of one jump leads.
func (t term) jumpStepTo(goal term) (Step, bool) {
	i := 0
	for t[i] == goal[i] {
		i++
	}
	bothJump := t[i].Op() == model.OpJump && goal[i].Op() == model.OpJump
	if !bothJump || !slices.Equal(t[i+1:], goal[i+1:]) {
		return Step{}, false
	}

	if i <= t.prefix() && t.leastCounter(i) == goal.leastCounter(i) {
		return t.changeLaps(i, goal[i].Counter()), true
	}
	if target, ok := t.chainedTo(i); ok {
		step := t.unchainJump(i, target)
		return step, step.Result[i] == goal[i]
	}
	return Step{}, false
}
