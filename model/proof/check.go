package proof

import (
	"fmt"
	"slices"

	"krdbg/model"
)

// This file calls none of the code that derives, so that it can catch that code's mistakes.

// Check returns an error for the first step of d that is not one use of the rule that it names, or nil.
func Check(d Derivation) error {
	before := d.Start
	for n, step := range d.Steps {
		if !Holds(step.Rule, before, step.Result) {
			return fmt.Errorf("step %d is no use of its rule: %v does not become %v", n+1, before, step.Result)
		}
		before = step.Result
	}
	return nil
}

// Holds reports whether one use of rule r, at one place and in either direction, turns x into y. A use of (6) or (7)
// may change a counter by several laps, which are whole periods.
func Holds(r Rule, x, y model.Expression) bool {
	return !slices.Equal(x, y) && (reduces(r, x, y) || reduces(r, y, x))
}

// A stretch is primitive instructions and the repeater after them, if there is one.
// An expression is a series of stretches, and every rule but (2) works inside one.
type stretch struct {
	code model.Expression
	n    int64 // the repeater's counter, or 0
}

// firstStretch splits x after its first repeater.
func firstStretch(x model.Expression) (first stretch, rest model.Expression) {
	for i, u := range x {
		if u.Op() == model.OpRepeater {
			return stretch{code: x[:i], n: u.Counter()}, x[i+1:]
		}
	}
	return stretch{code: x}, nil
}

// reduces reports whether one use of r turns x into y, if r is
// read from its side with more instructions or the greater counter.
func reduces(r Rule, x, y model.Expression) bool {
	long, restX := firstStretch(x)
	short, restY := firstStretch(y)

	// Pass the stretches that are alike. Axiom (2) may drop what follows the repeater of any of them.
	for long.n > 0 && long.n == short.n && slices.Equal(long.code, short.code) {
		if r == Axiom2 && isProperSuffix(restY, restX) {
			return true
		}
		long, restX = firstStretch(restX)
		short, restY = firstStretch(restY)
	}

	// Any other rule changes the stretch that has come, and nothing after it.
	if !slices.Equal(restX, restY) {
		return false
	}
	switch r {
	case Axiom1, Axiom3, Unfold:
		return reducesPeriod(r, long, short)
	case Axiom4, Axiom5, Axiom6, Axiom7:
		return reducesJump(r, long, short)
	default:
		return false
	}
}

// isProperSuffix reports whether x is suffix with at least one instruction before it.
func isProperSuffix(suffix, x model.Expression) bool {
	cut := len(x) - len(suffix)
	return cut > 0 && slices.Equal(x[cut:], suffix)
}

// reducesPeriod reports whether long is short with more of its period written out, as (1), (3) or unfolding allows.
func reducesPeriod(r Rule, long, short stretch) bool {
	if !writesOutMore(long, short) {
		return false
	}
	extra := int64(len(long.code) - len(short.code))
	switch r {
	case Axiom1: // whole periods, which join the period
		return extra%short.n == 0 && long.n == short.n+extra
	case Axiom3: // a part of the period
		return extra < short.n && long.n == short.n
	default: // unfolding: one period
		return extra == short.n && long.n == short.n
	}
}

// writesOutMore reports whether the instructions of long are
// those of short, and then more of the sequence that short produces.
func writesOutMore(long, short stretch) bool {
	size := len(short.code)
	hasPeriod := 0 < short.n && short.n <= int64(size)
	if !hasPeriod || len(long.code) <= size || !slices.Equal(long.code[:size], short.code) {
		return false
	}
	// Each instruction that is added must be the one that stands a period before it.
	n := int(short.n)
	added, periodBefore := long.code[size:], long.code[size-n:len(long.code)-n]
	return slices.Equal(added, periodBefore)
}

// reducesJump reports whether short is long with a smaller counter in one jump, as one of (4) to (7) allows.
func reducesJump(r Rule, long, short stretch) bool {
	i, ok := onlyChangedJump(long, short)
	if !ok {
		return false
	}
	far, near := long.code[i].Counter(), short.code[i].Counter()
	if far <= near {
		return false
	}

	// An axiom sees only the jump and what is written to its right. A counter is an index into that.
	rest := long.code[i:]
	written := int64(len(rest))
	byLaps := long.n > 0 && (far-near)%long.n == 0
	switch r {
	case Axiom4: // the far jump lands on #0
		return near == 0 && far < written && rest[far] == model.Jump(0)
	case Axiom5: // the near jump lands on one that goes the rest of the way
		return near > 0 && near < written && rest[near] == model.Jump(far-near)
	case Axiom6: // the jump is first in the period
		return byLaps && written == long.n
	default: // (7): the jump is in the prefix, and the near one still reaches the period
		toPeriod := written - long.n
		return byLaps && toPeriod > 0 && near >= toPeriod
	}
}

// onlyChangedJump returns the index at which two stretches have different jumps, if that is all in which they differ.
func onlyChangedJump(a, b stretch) (int, bool) {
	if a.n != b.n || len(a.code) != len(b.code) {
		return 0, false
	}
	for i := range a.code {
		if a.code[i] != b.code[i] {
			bothJump := a.code[i].Op() == model.OpJump && b.code[i].Op() == model.OpJump
			return i, bothJump && slices.Equal(a.code[i+1:], b.code[i+1:])
		}
	}
	return 0, false
}
