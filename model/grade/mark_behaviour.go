package grade

import (
	"cmp"

	"krdbg/model/load"
	"krdbg/model/step"
	"krdbg/model/thread"
)

func (e *Exercise) judgeBehaviour(answer *load.System) (Mark, error) {
	r := cmp.Or(e.options.Flags.Relation, thread.BE)
	c := Comparison{}
	if r == thread.BE {
		var err error
		if c, err = Compare(Subject{System: answer}, Subject{System: e.Model}, e.useLimits()); err != nil {
			return Mark{}, err
		}
	} else {
		c.Verdict = thread.Compare(answer.Programs()[0], e.source.Program)
	}
	switch {
	case c.Verdict.Holds(r):
		return Mark{OK, "it is " + r.Adjective() + " to the model"}, nil
	case r == thread.BE:
		words := itAndTheModel.Witness(c.Verdict.Behaviour, shownActions, "")
		if replies := step.Script(c.Replies[0]); len(replies) > 0 && len(replies) <= 3*shownActions {
			words += " (run it with --replies " + replies.String() + ")"
		}
		return Mark{Wrong, words}, nil
	}
	return Mark{Wrong, "it is not " + r.Adjective() + " to the model: " + itAndTheModel.Difference(c.Verdict, r)}, nil
}
