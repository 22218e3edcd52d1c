package projection

import "krdbg/model"

// These are Bergstra and Loots's projections, each from a notation to the one below it.
// In each, k is the number of instructions, j the position of the one being rewritten,
// and l its counter or label. Positions count from 1.

// added stands for the source of the instructions that a projection appends, as in added.as(Forward, 0).
var added = Instruction{Origin: Added}

// endLength is the number of instructions that fromPGLC appends, and
// fromPGLB too before its repeater. A test at the end may skip the first.
const endLength = 2

// fromPGLEcw turns loops into labels and gotos. Each brace of a loop gets its position as a label.
func fromPGLEcw(p Program) []Instruction {
	partners := p.Partners()
	out := p.newOutput()
	for i, u := range p.code {
		j := int64(i + 1)
		partner := int64(partners[i] + 1)
		switch u.Op {
		case While:
			out = append(out, u.as(Label, j), u.negated(), u.as(Goto, partner))
		case Loop:
			out = append(out, u.as(Label, j))
		case EndLoop:
			out = append(out, u.as(Goto, partner), u.as(Label, j))
		case Label, Goto:
			out = append(out, u.withLabelAbove(len(p.code)))
		default:
			out = append(out, u)
		}
	}
	return out
}

// fromPGLEc turns conditionals into labels and gotos. A brace that opens
// a block goes to the label of its own position, which stands at the block's end.
func fromPGLEc(p Program) []Instruction {
	partners := p.Partners()
	out := p.newOutput()
	for i, u := range p.code {
		j := int64(i + 1)
		opener := int64(partners[i] + 1)
		switch u.Op {
		case If:
			out = append(out, u.negated(), u.as(Goto, j))
		case Else:
			out = append(out, u.as(Goto, j), u.as(Label, opener))
		case EndIf:
			out = append(out, u.as(Label, opener))
		case Label, Goto:
			out = append(out, u.withLabelAbove(len(p.code)))
		default:
			out = append(out, u)
		}
	}
	return out
}

// withLabelAbove returns a label or goto with k+1 added to its number, which leaves the labels up to k free for braces.
func (u Instruction) withLabelAbove(k int) Instruction {
	return u.as(u.Op, u.Number+int64(k)+1)
}

// fromPGLE changes nothing, since PGLE is a part of PGLDg.
func fromPGLE(p Program) []Instruction { return p.code }

// fromPGLDg turns labels and gotos into absolute jumps.
// In PGLD ##0 terminates, so it stands for ! and for a goto that has no label.
func fromPGLDg(p Program) []Instruction {
	labels := p.Labels()
	code := p.editable()
	for i, u := range code {
		j, l := int64(i+1), u.Number
		switch {
		case u.Does == model.Termination():
			code[i] = u.as(Absolute, 0)
		case u.Op == Label:
			code[i] = u.as(Absolute, j+1)
		case u.Op == Goto:
			code[i] = u.as(Absolute, int64(labels.Position(l)))
		}
	}
	return code
}

// fromPGLD turns absolute jumps into relative ones.
func fromPGLD(p Program) []Instruction {
	code := p.editable()
	for i, u := range code {
		if u.Op != Absolute {
			continue
		}
		j, l := int64(i+1), u.Number
		if l >= j {
			code[i] = u.as(Forward, l-j)
		} else {
			code[i] = u.as(Backward, j-l)
		}
	}
	return code
}

// fromPGLC puts a ! wherever execution would leave the program.
func fromPGLC(p Program) []Instruction {
	code := p.editable()
	k := int64(len(code))
	for i, u := range code {
		j := int64(i + 1)
		if u.jumpsOut(j, k) {
			code[i] = u.asPrimitive(model.Termination())
		}
	}
	end := added.asPrimitive(model.Termination())
	return append(code, end, end)
}

// fromPGLB puts a #0 wherever execution would leave the program, and repeats
// the whole. A jump back then is a jump forward into the next round.
func fromPGLB(p Program) []Instruction {
	code := p.editable()
	k := int64(len(code))
	period := k + endLength
	for i, u := range code {
		j, l := int64(i+1), u.Number
		switch {
		case u.jumpsOut(j, k):
			code[i] = u.as(Forward, 0)
		case u.Op == Backward:
			code[i] = u.as(Forward, period-l)
		}
	}
	end := added.as(Forward, 0)
	return append(code, end, end, added.asPrimitive(model.Repeater(period)))
}

// jumpsOut reports whether u, at position j of k, is a relative jump to a position outside the program.
func (u Instruction) jumpsOut(j, k int64) bool {
	switch u.Op {
	case Forward:
		return j+u.Number > k
	case Backward:
		return j-u.Number < 1
	default:
		return false
	}
}
