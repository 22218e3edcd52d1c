package grade

import (
	"fmt"
	"slices"

	"krdbg/model"
	"krdbg/model/load"
	"krdbg/model/search"
)

// This file holds each program of an answer to the goals and exclusive actions of one of the model's.

// A shortfall says in what one of an answer's programs falls short of one of the model's, or returns "".
type shortfall func(own, models int) string

// compareReaches asks that some schedule brings each program to the actions that the model's comes to.
func (e *Exercise) compareReaches(s *load.System, r *search.Result, want survey) Mark {
	return pairUp(len(s.Members), e.unreached(s, r, want))
}

// compareShutouts also asks that no schedule cuts a program off from those, unless one does so to the model's.
// Otherwise a lock would pass whose loser just gives up.
func (e *Exercise) compareShutouts(s *load.System, r *search.Result, want survey) Mark {
	unreached := e.unreached(s, r, want)
	return pairUp(len(s.Members), func(own, models int) string {
		for _, a := range e.subjects() {
			got, allowed := shutoutOf(r.Shutouts, a, own), shutoutOf(want.shutouts, a, models)
			switch {
			case got == nil || !want.reaches[a].Has(models):
			case got.Unmet && (allowed == nil || !allowed.Unmet):
				return fmt.Sprintf("%s, %s has not come to `%.40v` and no longer can, which never happens in the model", s.After(got.Path), s.Called(own), a)
			case allowed == nil:
				return fmt.Sprintf("%s, %s can never come to `%.40v` again, and in the model it always can", s.After(got.Path), s.Called(own), a)
			}
		}
		return unreached(own, models)
	})
}

func (e *Exercise) subjects() []model.Action {
	return slices.Concat(e.options.Flags.Exclusive, e.options.Flags.Progress)
}

func (e *Exercise) unreached(s *load.System, r *search.Result, want survey) shortfall {
	return func(own, models int) string {
		for _, a := range e.subjects() {
			if want.reaches[a].Has(models) && !r.Reaches[a].Has(own) {
				return fmt.Sprintf("no schedule lets %s come to `%.40v`", s.Called(own), a)
			}
		}
		return ""
	}
}

func shutoutOf(all []search.Shutout, a model.Action, program int) *search.Shutout {
	for i := range all {
		if all[i].Action == a && all[i].Program == program {
			return &all[i]
		}
	}
	return nil
}

// pairUp looks for a partner with no shortfall for each of the model's programs, since an answer may list them in another order.
func pairUp(programs int, short shortfall) Mark {
	partners := slices.Repeat([]int{-1}, programs) // by the answer's program
	var pair func(models int, tried []bool) bool
	pair = func(models int, tried []bool) bool {
		for own := range partners {
			if tried[own] || short(own, models) != "" {
				continue
			}
			tried[own] = true
			if partners[own] < 0 || pair(partners[own], tried) {
				partners[own] = models
				return true
			}
		}
		return false
	}
	for models := range partners {
		if !pair(models, make([]bool, programs)) {
			return Mark{Wrong, short(slices.Index(partners, -1), models)}
		}
	}
	return Mark{Verdict: OK}
}
