package proof

import (
	"slices"

	"krdbg/model"
)

// unchain derives the second canonical form: for all jumps, or for those
// marked in only, which with a jump marks the jumps that it leads to.
func (d *deriver) unchain(only []bool) {
	p := d.program()
	seen := make([]bool, p.Len())
	var chain []int
	for start := p.Len() - 1; start >= 0 && d.err == nil; start-- {
		if only != nil && !only[start] {
			continue
		}
		// With its target settled first, a jump needs one use of (4) or (5).
		chain = chain[:0]
		for i := start; p.At(i).Counter() > 0 && !seen[i]; i = p.Next(i, true) {
			seen[i] = true
			chain = append(chain, i)
		}
		for _, i := range slices.Backward(chain) {
			if i < p.Prefix() {
				d.rotateTo(p.Prefix())
				d.settleInPrefix(i)
			} else {
				d.settleInPeriod(i, p.Prefix())
			}
		}
	}
	d.rotateTo(p.Prefix())
}

func (d *deriver) rotateTo(prefix int) {
	if d.err == nil && prefix != d.now.prefix() {
		d.add(d.now.shifted(prefix - d.now.prefix()))
	}
}

func (d *deriver) settleInPrefix(i int) {
	for d.err == nil {
		if k := d.now.least(i); k < d.now[i].Counter() {
			d.add(d.now.lapped(i, k))
		} else if target, ok := d.now.target(i); ok {
			d.add(d.now.unchained(i, target))
		} else {
			return
		}
	}
}

// settleInPeriod rotates only where a rule's shape demands it, and leaves the
// period where it is for the next jump. It never rotates past i: that would
// leave a stale copy of the jump in the prefix, and bar the way back to home.
func (d *deriver) settleInPeriod(i, home int) {
	n := d.now.period()
	for d.err == nil {
		k := d.now[i].Counter()
		if k >= int64(n) {
			if d.rotateTo(i); d.err == nil {
				d.add(d.now.lapped(i, d.now.least(i)))
			}
			continue
		}
		target := i + int(k)
		next := d.now.at(target)
		if k == 0 || next.Op() != model.OpJump {
			return
		}
		if d.now.prefix() > i || target >= d.now.size() {
			if next.Counter() > 0 && k+next.Counter() >= int64(n) {
				d.rotateTo(i) // (6) will follow
			} else {
				d.rotateTo(max(home, target-n+1))
			}
		}
		if d.err == nil {
			d.add(d.now.unchained(i, target))
		}
	}
}

// differingChains marks the jumps in which two programs of one shape differ,
// and those that they lead to in either.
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
