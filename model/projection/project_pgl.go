package projection

import "krdbg/model"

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
