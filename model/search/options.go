package search

import (
	"krdbg/model"
	"krdbg/model/service"
)

// Options say what to look for beside outcomes and stuck programs.
type Options struct {
	Results          []service.Place // that alone tell outcomes apart; none for the whole state
	Exclusive, Never []model.Action
	Expect           []service.Setting
	Starvation       bool

	MaxStates, MaxBytes int              // or 0 for the usual
	Progress            func(states int) // may be nil
	OneCore             bool             // whether to leave the others to other work
	Standings           bool             // whether to keep what [Result.Standing] needs

	Goals []model.Action // that the programs are out to perform; none for the exclusive actions
	Known []model.Action // unless it is nil, no other action is progress

	Shutouts bool // whether to fill [Result.Shutouts], if nothing else is found

	// First ends the search at a clash, a forbidden action or a wrong outcome.
	// Found, which may be nil, is told of each of those as soon as it is found.
	First bool
	Found func(Finding)

	// Listed is how many outcomes [Result.Outcomes] should hold. With 0 it is all of
	// them, and then the search is not complete unless there is room for all.
	Listed int
}

// AllGoals returns the goals that were named, or else the exclusive actions.
func (o Options) AllGoals() []model.Action {
	if len(o.Goals) > 0 {
		return o.Goals
	}
	return o.Exclusive
}
