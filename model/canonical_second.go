package model

import "slices"

// unchain returns the second canonical form (Definition 6), which is axioms (4) to (7) as often as
// they apply: each jump goes to the end of its chain at once, by the least counter. It makes a copy.
func (p Program) unchain() Program {
	chains := p.Chains()
	code := slices.Clone(p.code)
	for i, u := range p.code {
		if u.Op() != OpJump {
			continue
		}
		last, ending := chains.Follow(i)
		switch ending {
		case NoEnding, Terminated:
			code[i] = p.jumpBetween(i, last)
		case JumpZero, DefaultRule, SilentCycle:
			code[i] = Jump(0)
		case OffEnd:
			// This is not #0: it keeps its target, since something may be appended there.
			target := int64(last) + p.code[last].Counter()
			code[i] = Jump(target - int64(i))
		}
	}
	return Program{code: code, period: p.period}
}

// jumpBetween returns the shortest jump from one index to another. An earlier index is reached round the period.
func (p Program) jumpBetween(from, to int) Instruction {
	if to < from {
		to += p.period
	}
	return Jump(int64(to - from))
}

// shortenJumps gives the unchained jumps from index start on their least counters, by axioms (6) and (7). It works in
// place, so it would also change any program that shares p's instructions.
func (p Program) shortenJumps(start int) {
	for i := start; i < len(p.code); i++ {
		if p.code[i].Op() == OpJump {
			p.code[i] = p.jumpBetween(i, p.Next(i, true))
		}
	}
}

// secondMin returns the minimal second canonical form: the fixed point of unchain and firstMin.
//
// One round of those two is not enough. A shorter period or prefix lets jumps shrink, and smaller
// jumps may make instructions alike that were not. There can be as many rounds as instructions,
// so this takes a way that is linear:
//
//   - It unchains once. Axioms (1) and (3) keep the sequence, and (6) and (7) keep the
//     instruction on which a jump lands, so no jump becomes chained again.
//   - It settles the period by itself, since no jump leads from there into the prefix.
//     Each round at least halves the period, so all of them together are linear.
//   - It shortens the prefix in one pass, comparing jumps as they will be once they have shrunk.
//     That only rotates the period, which stays settled.
func (p Program) secondMin() Program {
	p = p.unchain() // a copy, which shortenJumps may change
	if p.period == 0 {
		return p
	}

	for {
		shorter := p.shortestPeriod()
		if shorter.period == p.period {
			break
		}
		p = shorter
		p.shortenJumps(p.Prefix())
	}

	// A jump at the end of the prefix lands in the period, so by (7) only its counter
	// modulo n matters. Counters are taken from 1 to n, to keep #0 apart from the others.
	n := int64(p.period)
	withoutLaps := func(u Instruction) Instruction {
		if u.Counter() > n {
			return Jump((u.Counter()-1)%n + 1)
		}
		return u
	}
	p = p.shortestPrefix(withoutLaps)
	p.shortenJumps(0)
	return p
}
