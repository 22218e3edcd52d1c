package thread

import "krdbg/model"

// equationSize is the number of instructions that the paper's construction gives each equation.
const equationSize = 3

// Program returns a program for t by the paper's construction: three
// instructions for each equation, and a repeater round them all.
func (t Thread) Program() model.Expression {
	x := make(model.Expression, 0, equationSize*len(t.states)+1)
	for i, s := range t.states {
		if s.Kind != Postconditional {
			x = append(x, s.endInstruction(), model.Jump(0), model.Jump(0))
			continue
		}
		// The two jumps stand two places and one place before the next equation's instructions.
		onTrue := model.Jump(2 + t.instructionsBetween(ID(i), s.True))
		onFalse := model.Jump(1 + t.instructionsBetween(ID(i), s.False))
		x = append(x, model.PositiveTest(s.Action), onTrue, onFalse)
	}
	return append(x, model.Repeater(int64(len(x))))
}

// instructionsBetween counts the instructions after one equation's and before another's, going round the period.
func (t Thread) instructionsBetween(from, to ID) int64 {
	n := int64(len(t.states))
	equations := (int64(to) - int64(from) - 1 + n) % n
	return equationSize * equations
}
