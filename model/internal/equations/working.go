package equations

import (
	"fmt"
	"io"
	"strconv"

	"krdbg/internal/words"
	"krdbg/model"
	"krdbg/model/thread"
)

// From writes the paper's |j,X|.
func From(j int64) string { return "|" + strconv.FormatInt(j, 10) + ",X|" }

// RightSide writes what an equation of a working says that its position is.
func (s Syntax) RightSide(e thread.Equation) string {
	switch e.Rule {
	case thread.BasicRule:
		return s.Action(e.Instruction.Action()) + s.Prefix + From(e.True)
	case thread.TestRule:
		return From(e.True) + s.Left + s.Action(e.Instruction.Action()) + s.Right + From(e.False)
	case thread.JumpRule, thread.LapRule:
		return From(e.True)
	default:
		return s.End(thread.End(e.Instruction))
	}
}

// Namings says for which position of a program each name in the nested equations of its thread stands, as in
// "P2 for |3,X|". Each name and each position is written between two marks. For a large thread it has only the root.
func (s Syntax) Namings(p model.Program, t thread.Thread, mark string) string {
	naming := func(id thread.ID, index int) string {
		name := fmt.Sprint(s.NameOpen, int(id), s.NameClose)
		return mark + name + mark + " for " + mark + From(int64(index)+1) + mark
	}
	namings := []string{naming(0, 0)}

	const mostStates = 20
	if t.Len() > mostStates {
		return namings[0]
	}
	named := s.writeNested(io.Discard, t).named
	for id := thread.ID(1); int(id) < t.Len(); id++ {
		if named[id] {
			namings = append(namings, naming(id, actionOf(id, p, t)))
		}
	}
	return words.And(namings)
}

// actionOf returns the index of the first action instruction that has a state. There must be one.
func actionOf(id thread.ID, p model.Program, t thread.Thread) int {
	for i := range p.Len() {
		if at, isReached := t.StateAt(i); isReached && at == id && p.At(i).IsAction() {
			return i
		}
	}
	panic("equations: the thread is not that of the program")
}
