package model

import "slices"

// Chained reports whether the instruction at index i is a jump, other than #0,
// that lands on a jump of the program.
func (p Program) Chained(i int) bool {
	next := p.Next(i, true)
	return p.At(i).Counter() > 0 && next < p.Len() && p.code[next].Op() == OpJump
}

// Chains knows where every chain of jumps in a program leads.
//
// A jump has one successor, so its chain does one of three things. It reaches an action
// instruction, or it reaches an instruction that ends execution, or it comes round to a
// jump that it has passed. All jumps on a chain lead where their successors do.
type Chains struct {
	program Program
	leadsTo []chainEnd // by index
}

// A chainEnd says in four bytes where a chain leads. If it is not negative, it is the index of
// the action instruction that the chain reaches. Otherwise it is made of the constants below.
type chainEnd int32

const (
	unknown   chainEnd = -1 - iota // not followed yet
	following                      // on the chain being followed
	onCycle                        // is part of a cycle of jumps
	intoCycle                      // leads to a cycle of jumps
	endsAt                         // endsAt-i: the instruction at index i ends execution
)

// Chains follows all jumps of p, in linear time.
func (p Program) Chains() Chains {
	leadsTo := make([]chainEnd, len(p.code))
	for i, u := range p.code {
		switch {
		case u.IsAction():
			leadsTo[i] = chainEnd(i)
		case u.Counter() == 0: // a termination, or #0
			leadsTo[i] = endsAt - chainEnd(i)
		case p.period == 0 && p.Next(i, true) == len(p.code): // a jump off the end
			leadsTo[i] = endsAt - chainEnd(i)
		default:
			leadsTo[i] = unknown
		}
	}

	// Taken from the right, a jump lands on an instruction that is known, unless its chain goes round the period.
	for i := range slices.Backward(leadsTo) {
		if leadsTo[i] == unknown {
			leadsTo[i] = leadsTo[p.Next(i, true)]
		}
	}

	c := Chains{program: p, leadsTo: leadsTo}
	for i := range slices.Backward(leadsTo) {
		if leadsTo[i] == unknown {
			c.resolve(i)
		}
	}
	return c
}

// resolve finds where the unknown jump at index start leads, and with it the unknown jumps on its chain.
// It passes each of those twice and leaves it known, so all calls together take linear time.
func (c *Chains) resolve(start int) {
	p, leadsTo := c.program, c.leadsTo

	// Go on to an instruction that is known, or that this walk has passed.
	i := start
	for leadsTo[i] == unknown {
		leadsTo[i] = following
		i = p.Next(i, true)
	}

	// If the walk has met itself, then from there on it is a cycle.
	for leadsTo[i] == following {
		leadsTo[i] = onCycle
		i = p.Next(i, true)
	}

	// The jumps before that point lead where it does.
	end := leadsTo[i]
	if end == onCycle {
		end = intoCycle
	}
	i = start
	for leadsTo[i] == following {
		leadsTo[i] = end
		i = p.Next(i, true)
	}
}

// Follow executes jumps from index i on. If they reach an action instruction, it returns its index and NoEnding.
// Otherwise it returns where and how execution ends: at a termination, at #0, or at the jump that leaves the program.
// The index is i itself for the default rule, and if i is past the end already.
func (c Chains) Follow(i int) (int, Ending) {
	if i >= len(c.leadsTo) {
		return i, OffEnd
	}
	end := c.leadsTo[i]
	switch {
	case end >= 0:
		return int(end), NoEnding
	case end > endsAt: // on a cycle, or into one
		return i, DefaultRule
	}

	last := int(endsAt - end)
	if c.program.code[last].Counter() > 0 {
		return last, OffEnd
	}
	return last, c.program.EndingAt(last)
}

// Circular reports whether the instruction at index i is a jump to which
// execution comes back with no action in between.
func (c Chains) Circular(i int) bool {
	return i < len(c.leadsTo) && c.leadsTo[i] == onCycle
}
