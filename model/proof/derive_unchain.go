package proof

import (
	"slices"

	"krdbg/model"
)

// unchain settles the jumps that are marked, by index, and the jumps that those lead to.
// A jump is settled when it is as the second canonical form has it: not chained, and with the least counter.
//
// The jumps of a chain are settled from its end backwards, so each lands on a settled
// one and needs one use of (4) or (5). Only a chain that runs into a cycle has no such end. Its last jump
// is on that cycle, so (5) takes it round until it lands on itself, and then (6) makes it #0.
//
// Settling a jump in the period may rotate the period. It is rotated back at the end.
func (d *deriver) unchain(marked []bool) {
	p := d.program()
	home := p.Prefix()
	seen := make([]bool, p.Len())
	var chain []int
	for start := p.Len() - 1; start >= 0 && d.err == nil; start-- {
		if !marked[start] {
			continue
		}
		chain = chain[:0]
		for i := start; p.At(i).Counter() > 0 && !seen[i]; i = p.Next(i, true) {
			seen[i] = true
			chain = append(chain, i)
		}
		for _, i := range slices.Backward(chain) {
			if i < home {
				d.rotateTo(home)
				d.settleInPrefix(i)
			} else {
				d.settleInPeriod(i, home)
			}
		}
	}
	d.rotateTo(home)
}

// rotateTo adds the step that makes the period start at an index, unless it starts there already.
func (d *deriver) rotateTo(start int) {
	if d.err == nil && start != d.line.prefix() {
		d.add(d.line.shiftPeriod(start - d.line.prefix()))
	}
}

// settleInPrefix settles the jump at index i of the prefix. Once (7) has taken
// its laps off, it lands on an instruction that is written out, where (4) and (5) see it.
func (d *deriver) settleInPrefix(i int) {
	for d.err == nil {
		if k := d.line.leastCounter(i); k < d.line[i].Counter() {
			d.add(d.line.changeLaps(i, k))
			continue
		}
		target, chained := d.line.chainedTo(i)
		if !chained {
			return
		}
		d.add(d.line.unchainJump(i, target))
	}
}

// settleInPeriod settles the jump at index i of the period, which started at index home before any rotation.
//
// It rotates only where a rule's shape demands it, and leaves the period where it is for the next
// jump. It never changes the jump while the period starts after i. The jump is written twice then, in the
// prefix and in the period, and a change to one of the two would bar the way back to home.
func (d *deriver) settleInPeriod(i, home int) {
	n := int64(d.line.period())
	for d.err == nil {
		k := d.line[i].Counter()
		switch {
		case k >= n:
			d.dropLaps(i)
		case k > 0 && d.line.at(i+int(k)).Op() == model.OpJump:
			d.unchainInPeriod(i, home)
		default:
			return
		}
	}
}

// dropLaps applies (6) to the jump at index i. It first rotates the period to start there, as (6) demands.
func (d *deriver) dropLaps(i int) {
	d.rotateTo(i)
	if d.err == nil {
		d.add(d.line.changeLaps(i, d.line.leastCounter(i)))
	}
}

// unchainInPeriod applies (4) or (5) to the jump at index i, which is chained and shorter than the period.
// If need be it first rotates the period, so that the jump is in it and its target is written out to its right.
func (d *deriver) unchainInPeriod(i, home int) {
	n := d.line.period()
	k := d.line[i].Counter()
	target := i + int(k)

	if i < d.line.prefix() || target >= d.line.size() {
		further := d.line.at(target).Counter()
		if k+further >= int64(n) {
			d.rotateTo(i) // (6) will follow, and one rotation does for both
		} else {
			d.rotateTo(max(home, target-n+1)) // the earliest start with which the target is written out
		}
	}
	if d.err == nil {
		d.add(d.line.unchainJump(i, target))
	}
}

// differingChains marks, by index, the jumps in which p and q differ, and the jumps that those lead to in either. The
// two programs have prefixes of one length, and periods of one length.
func differingChains(p, q model.Program) []bool {
	marked := make([]bool, p.Len())
	var queue []int
	mark := func(i int) {
		if i < p.Len() && p.At(i).Op() == model.OpJump && !marked[i] {
			marked[i] = true
			queue = append(queue, i)
		}
	}

	for i := range p.Len() {
		if p.At(i) != q.At(i) {
			mark(i)
		}
	}
	for n := 0; n < len(queue); n++ {
		mark(p.Next(queue[n], true))
		mark(q.Next(queue[n], true))
	}
	return marked
}
