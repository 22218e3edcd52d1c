package grade

import (
	"fmt"

	"krdbg/model/load"
	"krdbg/model/step"
	"krdbg/model/thread"
)

// judgeRelation marks a single program by whether it stands to the model in the exercise's relation.
func (e *Exercise) judgeRelation(answer *load.System) (Mark, error) {
	r := e.relation()
	if r == thread.BE {
		return e.judgeBehaviour(answer)
	}

	// The congruences are about the texts, so services play no part.
	if r == thread.BC {
		return e.judgeInContexts(answer), nil
	}
	verdict := thread.Compare(answer.Programs()[0], e.source.Program)
	if verdict.Holds(r) {
		return markForRelation(r), nil
	}
	return Mark{Wrong, "it is not " + r.Adjective() + " to the model: " + itAndTheModel.Difference(verdict, r)}, nil
}

// judgeInContexts marks a single program by whether it is behaviourally congruent to the model.
func (e *Exercise) judgeInContexts(answer *load.System) Mark {
	s := thread.Separate(answer.Programs()[0], e.source.Program)
	if s == nil {
		return markForRelation(thread.BC)
	}
	reason := fmt.Sprintf("it is not %s to the model: in the place of X in %s, %s",
		thread.BC.Adjective(), InContext(s.Context, "X"), itAndTheModel.Witness(s.Witness, shownActions, ""))
	return Mark{Wrong, reason}
}

// judgeBehaviour marks a single program by its thread, which is under use if services are in use.
func (e *Exercise) judgeBehaviour(answer *load.System) (Mark, error) {
	c, err := Compare(Subject{System: answer}, Subject{System: e.Model}, e.budget.useLimits())
	if err != nil {
		return Mark{}, err
	}
	if c.Verdict.Holds(thread.BE) {
		return markForRelation(thread.BE), nil
	}

	const shownReplies = 3 * shownActions
	reason := itAndTheModel.Witness(c.Verdict.Behaviour, shownActions, "")
	replies := step.Script(c.Replies[0])
	if len(replies) > 0 && len(replies) <= shownReplies {
		reason += " (run it with --replies " + replies.String() + ")"
	}
	return Mark{Wrong, reason}, nil
}

// markForRelation is the mark of an answer for which a relation holds.
func markForRelation(r thread.Relation) Mark {
	return Mark{OK, "it is " + r.Adjective() + " to the model"}
}
