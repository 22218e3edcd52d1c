package search

import (
	"krdbg/model"
	"krdbg/model/service"
)

// Options say what to look for beside outcomes and stuck programs.
type Options struct {
	Results    []service.Place   // the values that alone tell outcomes apart; none for the whole state
	Exclusive  []model.Action    // no two programs may stand at one of these together
	Never      []model.Action    // no program may stand at one of these
	Expect     []service.Setting // what must hold in every outcome
	Starvation bool              // whether to look for programs that can starve

	MaxStates int              // or 0 for [UsualStates]
	MaxBytes  int              // or 0 for [UsualBytes]
	Progress  func(states int) // is told now and then how many configurations there are; may be nil
	OneCore   bool             // whether to leave the other cores to other work
	Standings bool             // whether to keep what [Result.Standing] needs

	Goals []model.Action // what the programs are out to perform; none for the exclusive actions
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

// withLimits fills in the limits that were left at 0, and allows no more configurations than a graph can number.
func (o Options) withLimits() Options {
	if o.MaxStates == 0 {
		o.MaxStates = UsualStates
	}
	o.MaxStates = min(o.MaxStates, mostNodes)
	if o.MaxBytes == 0 {
		o.MaxBytes = UsualBytes
	}
	return o
}
