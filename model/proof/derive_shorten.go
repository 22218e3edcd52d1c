package proof

import (
	"slices"

	"krdbg/model"
)

// shortenEffort bounds the instructions that shorten compares.
const shortenEffort = 20_000_000

// shorten cuts out detours: from each line it goes to the furthest one that is
// the same or one step away. In a long derivation it looks less far ahead.
func shorten(d Derivation, written int) Derivation {
	reach := shortenEffort / written
	short := Derivation{Start: d.Start}
	for from := 0; from < len(d.Steps); {
		to, step := from+1, []Step{d.Steps[from]}
		for far := min(len(d.Steps), from+reach); far > from+1; far-- {
			if link, ok := shortcut(d.Line(from), d.Line(far)); ok {
				to, step = far, link
				break
			}
		}
		short.Steps = append(short.Steps, step...)
		from = to
	}
	return short
}

// shortcut returns no step or one that leads from x to y.
func shortcut(x, y model.Expression) ([]Step, bool) {
	if slices.Equal(x, y) {
		return nil, true
	}
	if !isTerm(x) || !isTerm(y) {
		return nil, false
	}
	if s, ok := stepTo(term(x), term(y)); ok {
		return []Step{s}, true
	}
	if s, ok := stepTo(term(y), term(x)); ok {
		return []Step{s.undoing(y)}, true
	}
	return nil, false
}

func isTerm(x model.Expression) bool {
	return !slices.ContainsFunc(x[:len(x)-1], func(u model.Instruction) bool { return u.Op() == model.OpRepeater })
}

// stepTo tries the one rewriting of x that could give y. It only lengthens a
// prefix or period, which is always allowed; its caller tries both directions.
func stepTo(x, y term) (Step, bool) {
	var s Step
	switch n, d := x.period(), y.prefix()-x.prefix(); {
	case n == y.period() && d == 0:
		return jumpStepTo(x, y)
	case n == y.period() && 0 < d && d <= n:
		s = x.shifted(d)
	case n > 0 && d == 0 && y.period() > n && y.period()%n == 0:
		s = x.withPeriod(y.period())
	}
	return s, slices.Equal(term(s.Result), y)
}

func jumpStepTo(x, y term) (Step, bool) {
	i := 0
	for x[i] == y[i] {
		i++
	}
	if x[i].Op() != model.OpJump || y[i].Op() != model.OpJump || !slices.Equal(x[i+1:], y[i+1:]) {
		return Step{}, false
	}
	if i <= x.prefix() && x.least(i) == y.least(i) {
		return x.lapped(i, y[i].Counter()), true
	}
	if target, ok := x.target(i); ok {
		s := x.unchained(i, target)
		return s, s.Result[i] == y[i]
	}
	return Step{}, false
}
