package projection

// fromC gives each instruction a block of PGLB: its action, and a jump to the
// block of each place where it may go on. Only /a needs none.
func fromC(p Program) []Instruction {
	starts := make([]int64, len(p.code))
	for i, u := range p.code[:len(p.code)-1] {
		starts[i+1] = starts[i] + int64(u.size())
	}
	return p.rewrite(func(out []Instruction, u Instruction, j, k, l int64) []Instruction {
		jump := func(by int64) {
			switch here := int64(len(out)); {
			case j+by < 1 || j+by > k:
				out = append(out, u.as(Forward, 0))
			case by > 0:
				out = append(out, u.as(Forward, starts[j+by-1]-here))
			default:
				out = append(out, u.as(Backward, here-starts[j+by-1]))
			}
		}
		way := int64(1)
		if u.Op == Left || u.Op == Backward {
			way = -1
		}
		switch u.Op {
		case Right, Left:
			out = append(out, u.doing(u.Does))
			for places := int64(1); places < int64(u.size()); places++ {
				jump(way * places)
			}
		case JumpRight, Backward:
			jump(way * l)
		case Abort:
			out = append(out, u.as(Forward, 0))
		default:
			out = append(out, u)
		}
		return out
	})
}
