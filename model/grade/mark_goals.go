package grade

import (
	"fmt"
	"slices"

	"krdbg/model"
	"krdbg/model/load"
	"krdbg/model/search"
)

// goals returns the actions that the programs of a system should reach: those of --exclusive and of --progress.
func (e *Exercise) goals() []model.Action {
	return slices.Concat(e.options.Flags.Exclusive, e.options.Flags.Progress)
}

// compareReaches is OK if each program of the answer can, on some schedule, reach every goal that its partner in the
// model can reach.
func (e *Exercise) compareReaches(s *load.System, r *search.Result, want survey) Mark {
	c := goalComparison{goals: e.goals(), answer: s, got: r, want: want}
	return pairUp(len(s.Members), c.unreached)
}

// compareShutouts is like compareReaches, but also fails an answer in which some schedule cuts a program off from a
// goal for good, unless that can happen to its partner too. Otherwise a lock would pass whose loser just gives up.
func (e *Exercise) compareShutouts(s *load.System, r *search.Result, want survey) Mark {
	c := goalComparison{goals: e.goals(), answer: s, got: r, want: want}
	return pairUp(len(s.Members), c.shutOutOrUnreached)
}

// A goalComparison compares the goals that the programs of an answer and of the model reach. Each of its methods is a
// [shortfall].
type goalComparison struct {
	goals  []model.Action
	answer *load.System
	got    *search.Result
	want   survey
}

// unreached names a goal that the model's program reaches and the answer's never does, or returns "".
func (c goalComparison) unreached(ofAnswer, ofModel int) string {
	for _, a := range c.goals {
		if c.want.reaches[a].Has(ofModel) && !c.got.Reaches[a].Has(ofAnswer) {
			return fmt.Sprintf("no schedule lets %s come to %s", c.answer.Called(ofAnswer), quoteAction(a))
		}
	}
	return ""
}

// shutOutOrUnreached names a goal from which the answer's program can be cut off in a way that the model's cannot. If
// there is none, it returns what unreached does.
func (c goalComparison) shutOutOrUnreached(ofAnswer, ofModel int) string {
	for _, a := range c.goals {
		got := shutoutOf(c.got.Shutouts, a, ofAnswer)
		if got == nil || !c.want.reaches[a].Has(ofModel) {
			continue
		}
		allowed := shutoutOf(c.want.shutouts, a, ofModel)

		var format string
		switch {
		case got.Unmet && (allowed == nil || !allowed.Unmet):
			format = "%s, %s has not come to %s and no longer can, which never happens in the model"
		case allowed == nil:
			format = "%s, %s can never come to %s again, and in the model it always can"
		default:
			continue
		}
		return fmt.Sprintf(format, c.answer.After(got.Path), c.answer.Called(ofAnswer), quoteAction(a))
	}
	return c.unreached(ofAnswer, ofModel)
}

// shutoutOf returns the shutout of a program from an action, or nil if there is none.
func shutoutOf(all []search.Shutout, a model.Action, program int) *search.Shutout {
	for i := range all {
		if all[i].Action == a && all[i].Program == program {
			return &all[i]
		}
	}
	return nil
}
