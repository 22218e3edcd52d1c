package thread

import "krdbg/model"

// Program returns a program for t by the paper's construction: three
// instructions for each equation, and a repeater round them all.
func (t Thread) Program() model.Expression {
	n := int64(len(t.states))
	x := make(model.Expression, 0, 3*n+1)
	for i, s := range t.states {
		between := func(to ID) int64 { return (int64(to) - int64(i) - 1 + n) % n }
		switch s.Kind {
		case S, SPlus, SMinus:
			x = append(x, s.Kind.Termination(), model.Jump(0), model.Jump(0))
		case D:
			x = append(x, model.Jump(0), model.Jump(0), model.Jump(0))
		case Postconditional:
			x = append(x, model.PositiveTest(s.Action), model.Jump(3*between(s.True)+2), model.Jump(3*between(s.False)+1))
		}
	}
	return append(x, model.Repeater(3*n))
}
