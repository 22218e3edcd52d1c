package grade

import (
	"fmt"
	"slices"

	"krdbg/model"
	"krdbg/model/load"
	"krdbg/model/search"
)

// goals returns the actions that the programs of a system are held to: the exclusive ones, and those of --progress.
func (e *Exercise) goals() []model.Action {
	return slices.Concat(e.options.Flags.Exclusive, e.options.Flags.Progress)
}

// compareReaches asks that some schedule brings each program to the goals that its partner in the model comes to.
func (e *Exercise) compareReaches(s *load.System, r *search.Result, want survey) Mark {
	c := goalComparison{goals: e.goals(), answer: s, got: r, want: want}
	return pairUp(len(s.Members), c.unreached)
}

// compareShutouts also asks that no schedule cuts a program off from those, unless one does so to its partner.
// Otherwise a lock would pass whose loser just gives up.
func (e *Exercise) compareShutouts(s *load.System, r *search.Result, want survey) Mark {
	c := goalComparison{goals: e.goals(), answer: s, got: r, want: want}
	return pairUp(len(s.Members), c.shutOutOrUnreached)
}

// A goalComparison holds the programs of an answer to those of the model. Its methods are shortfalls.
type goalComparison struct {
	goals  []model.Action
	answer *load.System
	got    *search.Result
	want   survey
}

func (c goalComparison) unreached(ofAnswer, ofModel int) string {
	for _, a := range c.goals {
		if c.want.reaches[a].Has(ofModel) && !c.got.Reaches[a].Has(ofAnswer) {
			return fmt.Sprintf("no schedule lets %s come to %s", c.answer.Called(ofAnswer), quoteAction(a))
		}
	}
	return ""
}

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

// shutoutOf returns the one for an action and a program, or nil.
func shutoutOf(all []search.Shutout, a model.Action, program int) *search.Shutout {
	for i := range all {
		if all[i].Action == a && all[i].Program == program {
			return &all[i]
		}
	}
	return nil
}
