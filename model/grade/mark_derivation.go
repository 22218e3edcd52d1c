package grade

import (
	"fmt"
	"slices"

	"krdbg/model"
	"krdbg/model/notation"
	"krdbg/model/proof"
	"krdbg/model/thread"
)

func (e *Exercise) markDerivation(text notation.Text) (Mark, []int) {
	chain, err := notation.ReadChain(text, e.options.Dialect)
	if err != nil {
		return unreadable(err), nil
	}
	return e.question.mark(chain.Lines), chain.PassedOver
}

// mark gives the first thing that is wrong, from the top.
func (q Question) mark(lines []notation.Line) Mark {
	v, err := q.Verify(lines)
	faulty := slices.IndexFunc(v.Steps, func(s Step) bool { return !q.accepts(s) })
	switch {
	case err != nil:
		return Mark{Undecided, err.Error()}
	case v.OK && len(v.Steps) == 0:
		return Mark{OK, "it needs no step"}
	case v.OK:
		words := count(len(v.Steps), "step") + " from the question to its goal"
		if leaps := len(slices.DeleteFunc(v.Steps, func(s Step) bool { return s.Verdict != proof.Leap })); leaps > 0 {
			words += ", with " + count(leaps, "leap")
		}
		return Mark{OK, words}
	case len(v.Steps) == 0:
		return Mark{Wrong, "there is no step: below the first program, write a line for each, with = and the next program"}
	case v.Missed == From || faulty < 0:
		return Mark{Wrong, v.Miss}
	}
	s := v.Steps[faulty]
	words := fmt.Sprintf("line %d: %s", s.Line.Number, s.Fault())
	if s.Verdict == proof.Wrong {
		words += ": " + s.Sides().Difference(thread.Verdict{Structural: model.StructuralDifference(s.Programs())}, thread.SC)
	}
	return Mark{Wrong, words}
}
