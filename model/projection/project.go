package projection

import "krdbg/model"

// projections lead from each notation to the one below it.
var projections = [...]func(Program) []Instruction{
	PGLEcw: fromPGLEcw, PGLEc: fromPGLEc, PGLE: fromPGLE, PGLDg: fromPGLDg, PGLD: fromPGLD, PGLC: fromPGLC, PGLB: fromPGLB, C: fromC,
}

// In each projection k is the number of instructions, j the position of the
// one being rewritten, and l its counter or label.

// rewrite collects what a rule makes of each instruction.
func (p Program) rewrite(rule func(out []Instruction, u Instruction, j, k, l int64) []Instruction) []Instruction {
	out := p.code[:0]
	if grows := p.notation.Has(If) || p.notation == C; grows || !p.scratch {
		out = make([]Instruction, 0, p.KrLen()+1)
	}
	for i, u := range p.code {
		out = rule(out, u, int64(i+1), int64(len(p.code)), u.Number)
	}
	return out
}

var added = Instruction{Origin: Added}

func fromPGLEcw(p Program) []Instruction {
	partners := p.Partners()
	return p.rewrite(func(out []Instruction, u Instruction, j, k, l int64) []Instruction {
		switch other := int64(partners[j-1] + 1); u.Op {
		case While:
			return append(out, u.as(Label, j), u.negated(), u.as(Goto, other))
		case Loop:
			return append(out, u.as(Label, j))
		case EndLoop:
			return append(out, u.as(Goto, other), u.as(Label, j))
		case Label, Goto:
			return append(out, u.as(u.Op, l+k+1))
		default:
			return append(out, u)
		}
	})
}

func fromPGLEc(p Program) []Instruction {
	partners := p.Partners()
	return p.rewrite(func(out []Instruction, u Instruction, j, k, l int64) []Instruction {
		switch closed := int64(partners[j-1] + 1); u.Op {
		case If:
			return append(out, u.negated(), u.as(Goto, j))
		case Else:
			return append(out, u.as(Goto, j), u.as(Label, closed))
		case EndIf:
			return append(out, u.as(Label, closed))
		case Label, Goto:
			return append(out, u.as(u.Op, l+k+1))
		default:
			return append(out, u)
		}
	})
}

func fromPGLE(p Program) []Instruction { return p.code }

func fromPGLDg(p Program) []Instruction {
	labels := p.Labels()
	return p.rewrite(func(out []Instruction, u Instruction, j, _, l int64) []Instruction {
		switch {
		case u.Does == model.Termination():
			u = u.as(Absolute, 0)
		case u.Op == Label:
			u = u.as(Absolute, j+1)
		case u.Op == Goto:
			u = u.as(Absolute, int64(labels.Position(l)))
		}
		return append(out, u)
	})
}

func fromPGLD(p Program) []Instruction {
	return p.rewrite(func(out []Instruction, u Instruction, j, _, l int64) []Instruction {
		switch {
		case u.Op == Absolute && l >= j:
			u = u.as(Forward, l-j)
		case u.Op == Absolute:
			u = u.as(Backward, j-l)
		}
		return append(out, u)
	})
}

func fromPGLC(p Program) []Instruction {
	end := added.doing(model.Termination())
	return append(p.rewrite(func(out []Instruction, u Instruction, j, k, l int64) []Instruction {
		if u.Op == Forward && j+l > k || u.Op == Backward && l >= j {
			u = u.doing(model.Termination())
		}
		return append(out, u)
	}), end, end)
}

func fromPGLB(p Program) []Instruction {
	end := added.as(Forward, 0)
	return append(p.rewrite(func(out []Instruction, u Instruction, j, k, l int64) []Instruction {
		switch {
		case u.Op == Forward && j+l > k, u.Op == Backward && l >= j:
			u = u.as(Forward, 0)
		case u.Op == Backward:
			u = u.as(Forward, k+2-l)
		}
		return append(out, u)
	}), end, end, added.doing(model.Repeater(int64(len(p.code)+2))))
}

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
