package model

import "slices"

// A Form is one of the four canonical forms.
type Form uint8

// The canonical forms.
const (
	First     Form = iota // nothing after the repeater
	FirstMin              // the shortest period, then the shortest prefix
	Second                // First with every jump unchained and as short as it can be
	SecondMin             // the fixed point of Second and FirstMin
)

// Forms returns the four forms in the paper's order.
func Forms() []Form { return []Form{First, FirstMin, Second, SecondMin} }

// String returns the form's name, such as "second-min".
func (f Form) String() string { return [...]string{"first", "first-min", "second", "second-min"}[f] }

// Canonical returns p in form f, in time linear in p.Len().
func (p Program) Canonical(f Form) Program {
	switch f {
	case FirstMin:
		return p.shortestPeriod().rollBack(func(u Instruction) Instruction { return u })
	case Second:
		return p.unchain()
	case SecondMin:
		return p.secondMin()
	case First:
	}
	return p
}

// shortestPeriod is axiom (1) with the greatest m. It shares p's instructions.
func (p Program) shortestPeriod() Program {
	if p.period == 0 {
		return p
	}
	// Knuth, Morris and Pratt's longest borders.
	period := p.code[p.Prefix():]
	border := make([]int32, len(period))
	for i := 1; i < len(period); i++ {
		b := border[i-1]
		for b > 0 && period[i] != period[b] {
			b = border[b-1]
		}
		if period[i] == period[b] {
			b++
		}
		border[i] = b
	}
	n := p.period - int(border[p.period-1])
	if p.period%n != 0 {
		return p
	}
	return Program{p.code[:p.Prefix()+n], n}
}

// rollBack is axiom (3), as often as it shortens the prefix. Instructions are
// compared as seen through view. It shares p's instructions.
func (p Program) rollBack(view func(Instruction) Instruction) Program {
	end := len(p.code)
	for p.period > 0 && end > p.period && view(p.code[end-1]) == view(p.code[end-1-p.period]) {
		end--
	}
	return Program{p.code[:end], p.period}
}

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
