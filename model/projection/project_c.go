package projection

// fromC gives each instruction a block of PGLB: its action, and a jump to the
// block of each place where it may go on. Only /a needs no jump.
func fromC(p Program) []Instruction {
	starts := p.blockStarts()
	out := p.newOutput()
	for i, u := range p.code {
		direction := int64(1)
		if u.Op == Left || u.Op == Backward {
			direction = -1
		}

		switch u.Op {
		case Right, Left:
			out = append(out, u.asPrimitive(u.Does))
			// The first jump goes one place on, and the second, to which a test skips, two.
			for places := int64(1); places < int64(u.projectedLen()); places++ {
				out = append(out, u.jumpToBlock(int64(i)+direction*places, starts, len(out)))
			}
		case JumpRight, Backward:
			out = append(out, u.jumpToBlock(int64(i)+direction*u.Number, starts, len(out)))
		case Abort:
			out = append(out, u.as(Forward, 0))
		default:
			out = append(out, u)
		}
	}
	return out
}

// blockStarts returns, for each instruction of C, the index in PGLB at which its block starts.
func (p Program) blockStarts() []int64 {
	starts := make([]int64, len(p.code))
	start := int64(0)
	for i, u := range p.code {
		starts[i] = start
		start += int64(u.projectedLen())
	}
	return starts
}

// jumpToBlock returns a jump with u's origin, from an index in PGLB to the block
// of the instruction at index target in C. If there is no such instruction, it is #0.
func (u Instruction) jumpToBlock(target int64, starts []int64, from int) Instruction {
	if target < 0 || target >= int64(len(starts)) {
		return u.as(Forward, 0)
	}
	distance := starts[target] - int64(from)
	if distance > 0 {
		return u.as(Forward, distance)
	}
	return u.as(Backward, -distance)
}
