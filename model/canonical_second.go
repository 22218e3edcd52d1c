package model

import "slices"

// unchain is axioms (4) to (7), as often as they apply. It makes a copy.
func (p Program) unchain() Program {
	chains := p.Chains()
	q := Program{slices.Clone(p.code), p.period}
	for i, u := range p.code {
		if u.Op() != OpJump {
			continue
		}
		switch last, ending := chains.Follow(i); ending {
		case JumpZero, DefaultRule, SilentCycle:
			q.code[i] = Jump(0)
		case OffEnd: // keeps its target, since something may be appended
			q.code[i] = Jump(int64(last-i) + p.code[last].Counter())
		case NoEnding, Terminated:
			q.code[i] = p.jumpBetween(i, last)
		}
	}
	return q
}

// jumpBetween returns the shortest jump from one index to another.
func (p Program) jumpBetween(from, to int) Instruction {
	if to < from {
		to += p.period
	}
	return Jump(int64(to - from))
}

// shortenJumps is axioms (6) and (7) on the unchained jumps from index start on, in place.
func (p Program) shortenJumps(start int) {
	for i := start; i < len(p.code); i++ {
		if p.code[i].Op() == OpJump {
			p.code[i] = p.jumpBetween(i, p.Next(i, true))
		}
	}
}

// secondMin reaches the fixed point without going over the whole program in
// every round, of which there may be as many as there are instructions.
func (p Program) secondMin() Program {
	p = p.unchain()
	if p.period == 0 {
		return p
	}
	// The period does not depend on the prefix, and at least halves in each round.
	for q := p.shortestPeriod(); q.period < p.period; q = p.shortestPeriod() {
		p = q
		p.shortenJumps(p.Prefix())
	}
	// The prefix's last jump always lands in the period, so by (7) only its
	// counter modulo the period matters. #0 stays apart from the others.
	n := int64(p.period)
	p = p.rollBack(func(u Instruction) Instruction {
		if u.Counter() > n {
			return Jump((u.Counter()-1)%n + 1)
		}
		return u
	})
	p.shortenJumps(0)
	return p
}
