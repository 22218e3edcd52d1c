package grade

import (
	"fmt"
	"slices"

	"krdbg/internal/words"
	"krdbg/model"
	"krdbg/model/notation"
	"krdbg/model/proof"
	"krdbg/model/thread"
)

// markDerivation is the [readingMarker] for derivations.
func (e *Exercise) markDerivation(text notation.Text) (Mark, []int) {
	chain, err := notation.ReadChain(text, e.options.Dialect)
	if err != nil {
		return unreadable(err), nil
	}
	return e.question.mark(chain.Lines), chain.PassedOver
}

// mark returns the mark of a derivation. If that is Wrong, the reason is the first fault from the top.
func (q Question) mark(lines []notation.Line) Mark {
	v, err := q.Verify(lines)
	switch {
	case err != nil:
		return Mark{Undecided, err.Error()}
	case v.OK:
		return Mark{OK, tellSteps(v.Steps)}
	case len(v.Steps) == 0:
		const reason = "there is no step: below the first program, write a line for each, with = and the next program"
		return Mark{Wrong, reason}
	}

	refused := slices.IndexFunc(v.Steps, q.refuses)
	if v.Missed == From || refused < 0 {
		return Mark{Wrong, v.Miss}
	}
	return Mark{Wrong, tellFault(v.Steps[refused])}
}

// tellSteps returns the reason for a derivation that is right: how many steps and leaps it has.
func tellSteps(steps []Step) string {
	if len(steps) == 0 {
		return "it needs no step"
	}
	leaps := 0
	for _, s := range steps {
		if s.Verdict == proof.Leap {
			leaps++
		}
	}
	reason := words.Count(len(steps), "step") + " from the question to its goal"
	if leaps > 0 {
		reason += ", with " + words.Count(leaps, "leap")
	}
	return reason
}

// tellFault says where a step is and what is wrong with it.
func tellFault(s Step) string {
	reason := fmt.Sprintf("line %d: %s", s.Line.Number, s.Fault())
	if s.Verdict == proof.Wrong {
		verdict := thread.Verdict{Structural: model.StructuralDifference(s.Programs())}
		reason += ": " + s.Sides().Difference(verdict, thread.SC)
	}
	return reason
}
