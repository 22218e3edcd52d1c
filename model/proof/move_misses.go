package proof

import (
	"fmt"
	"slices"

	"krdbg/internal/words"
	"krdbg/model"
)

// WhyNot says why a rule has no [Moves] on a program, from its nearest miss. It returns "" if there are some.
func WhyNot(r Rule, x model.Expression) string {
	l := listMoves(r, x)
	name := words.Capital(r.Citation())
	switch {
	case len(l.simplifying) > 0 || len(l.others) > 0:
		return ""
	case l.hasPassedLimit:
		return fmt.Sprintf("%s would make a counter greater than the limit of %d.", name, int64(MaxCounter))
	}

	// A miss is looked for only in the part of the line that counts.
	t := sectionsOf(x)[0].term
	miss := func(clause string) string {
		if len(t) < len(x) {
			return "Up to the first repeater, " + clause
		}
		return words.Capital(clause)
	}

	switch {
	case r == Axiom4:
		return "(4) needs a jump that lands on `#0`. " + miss(t.missOfZero())
	case r == Axiom5:
		return "(5) needs a jump that lands on a jump, or where one that it passes does. " + miss(t.missOfChain())
	case t.period() == 0:
		return name + " needs a repeater, and this program is finite."
	case r == Axiom2:
		return "(2) needs something after the repeater, and there is nothing. " +
			"From right to left it may add anything, so such a line must be typed."
	case r == Axiom3:
		return "(3) needs a period of two instructions or more, to split into u's and v's. " +
			"Unfolding moves a period of one."
	case r == Axiom6:
		return "(6) needs the jump first in the period. " + miss(t.missInPeriod())
	}
	// The rule is (7), since (1) and unfolding fit any period.
	return "(7) needs a jump from the prefix into the period. " + miss(t.missInPrefix())
}

// missOfZero names the jump that comes nearest to fitting (4).
func (t term) missOfZero() string {
	jumps := t.movingJumps()
	for _, i := range jumps {
		if target, isOnTape := t.landing(i); isOnTape && t[target] == model.Jump(0) {
			return t.tellLaterLap(i, target)
		}
	}
	for _, i := range jumps {
		if _, isChained := t.chainedTo(i); isChained {
			return t.tellLanding(i) + ", which is a case for (5)."
		}
	}
	return t.missOfAnyJump(jumps)
}

// missOfChain names the jump that comes nearest to fitting (5).
func (t term) missOfChain() string {
	jumps := t.movingJumps()
	for _, i := range jumps {
		if _, isChained := t.chainedTo(i); isChained {
			return t.tellLanding(i) + ", which is a case for (4)."
		}
	}
	for _, i := range jumps {
		if target, isOnTape := t.landing(i); isOnTape && t[target].Counter() > 0 {
			return t.tellLaterLap(i, target)
		}
	}
	return t.missOfAnyJump(jumps)
}

// missOfAnyJump says where the first of the moving jumps lands.
func (t term) missOfAnyJump(jumps []int) string {
	switch {
	case len(jumps) > 0:
		return t.tellLanding(jumps[0]) + "."
	case slices.Contains(t, model.Jump(0)):
		return "there is no jump but `#0`, which lands nowhere."
	}
	return "there is no jump."
}

// missInPeriod names the jump that comes nearest to fitting (6): one that has a lap to lose, if there is such.
func (t term) missInPeriod() string {
	period := t[t.prefix():t.size()]
	hasLap := func(u model.Instruction) bool { return u.Counter() >= int64(t.period()) }
	tellPlace := func(i int) string {
		return fmt.Sprintf("`%v` is %s, and (3) moves the period's start.", period[i], words.Ordinal(i+1))
	}

	switch {
	case slices.ContainsFunc(period, hasLap):
		return tellPlace(slices.IndexFunc(period, hasLap))
	case slices.ContainsFunc(period, isJump):
		return tellPlace(slices.IndexFunc(period, isJump)) + " But no jump in the period has a lap to lose."
	case slices.ContainsFunc(t, isJump):
		return "the period has no jump, and one in the prefix is a case for (7)."
	}
	return "there is no jump."
}

// missInPrefix names the jump that comes nearest to fitting (7).
func (t term) missInPrefix() string {
	jumps := t.movingJumps()
	switch {
	case len(jumps) == 0:
		return t.missOfAnyJump(nil)
	case jumps[0] < t.prefix():
		return t.tellLanding(jumps[0]) + ", before the period starts."
	}
	return t.tellJump(jumps[0]) + " is in the period, which is a case for (6)."
}

func isJump(u model.Instruction) bool { return u.Op() == model.OpJump }

// movingJumps returns the indices of the jumps other than #0.
func (t term) movingJumps() []int {
	var jumps []int
	for i, u := range t {
		if isJump(u) && u.Counter() > 0 {
			jumps = append(jumps, i)
		}
	}
	return jumps
}

// landing returns the index of the instruction on which the jump at i
// lands, in whichever lap. It reports false if the jump leaves a finite program.
func (t term) landing(i int) (int, bool) {
	p, _ := model.NewProgram(model.Expression(t)) // the first section of a program is one
	target := p.Next(i, true)
	return target, target < p.Len()
}

func (t term) tellJump(i int) string { return fmt.Sprintf("`%v` at position %d", t[i], i+1) }

func (t term) tellLanding(i int) string {
	const longestName = 24
	target, isOnTape := t.landing(i)
	if !isOnTape {
		return t.tellJump(i) + " lands past the end"
	}
	return fmt.Sprintf("%s lands on `%s`", t.tellJump(i), words.Shorten(t[target].String(), longestName))
}

// tellLaterLap says that a jump lands on a jump that is not written to its right.
func (t term) tellLaterLap(i, target int) string {
	return fmt.Sprintf("%s reaches `%v` only in a later lap, and the axiom sees just what is written. "+
		"Unfolding writes a lap out.", t.tellJump(i), t[target])
}
