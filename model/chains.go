package model

import "slices"

// Chains knows where every chain of jumps in a program leads.
type Chains struct {
	program Program
	last    []int32 // the index of the action instruction that the chain reaches, or a mark
}

const (
	unknown   = -1 - iota // not followed yet
	following             // on the chain being followed
	onCycle               // is part of a cycle of jumps
	intoCycle             // leads to a cycle of jumps
	endsAt                // minus the index of the instruction that ends execution
)

// Chains follows all jumps of p, in linear time.
func (p Program) Chains() Chains {
	last := make([]int32, len(p.code))
	for i, u := range p.code {
		switch {
		case u.IsAction():
			last[i] = int32(i)
		case u.Counter() == 0 || (p.period == 0 && p.Next(i, true) == len(p.code)):
			last[i] = endsAt - int32(i)
		default:
			last[i] = unknown
		}
	}
	// From the right, most jumps land on an instruction that is already known.
	for start := range slices.Backward(last) {
		if last[start] == unknown {
			last[start] = last[p.Next(start, true)]
		}
	}
	// The rest go round the period, and are followed one by one.
	for start := range slices.Backward(last) {
		i := start
		for ; last[i] == unknown; i = p.Next(i, true) {
			last[i] = following
		}
		for ; last[i] == following; i = p.Next(i, true) {
			last[i] = onCycle
		}
		end := last[i]
		if end == onCycle {
			end = intoCycle
		}
		for i = start; last[i] == following; i = p.Next(i, true) {
			last[i] = end
		}
	}
	return Chains{p, last}
}

// Follow executes jumps from index i on. It returns the index of the action
// instruction that they reach, or else how execution ends and at which
// instruction: the jump that leaves the program, or i for the default rule.
func (c Chains) Follow(i int) (int, Ending) {
	if i >= len(c.last) {
		return i, OffEnd
	}
	last := int(c.last[i])
	switch {
	case last >= 0:
		return last, NoEnding
	case last > endsAt:
		return i, DefaultRule
	}
	if last = endsAt - last; c.program.code[last].Counter() > 0 {
		return last, OffEnd
	}
	return last, c.program.EndingAt(last)
}

// Circular reports whether the instruction at index i is a jump to which
// execution comes back with no action in between.
func (c Chains) Circular(i int) bool { return i < len(c.last) && c.last[i] == onCycle }

// Chained reports whether the instruction at index i is a jump, other than #0,
// that lands on a jump of the program.
func (p Program) Chained(i int) bool {
	next := p.Next(i, true)
	return p.At(i).Counter() > 0 && next < p.Len() && p.code[next].Op() == OpJump
}
