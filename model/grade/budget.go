package grade

import (
	"runtime"

	"krdbg/model/notation"
	"krdbg/model/search"
	"krdbg/model/use"
)

// The usual limits on an answer: the steps of each run, and the states of its thread or the configurations of a search.
const (
	UsualSteps  = 10_000_000
	UsualStates = 500_000
)

// A budget bounds the work on one answer. It counts nothing that depends on the machine, so neither does a mark.
// In each field, 0 stands for the default limit of the commands check and run.
type budget struct {
	steps  int
	states int
	bytes  int
	things int // atoms, fields and stack entries

	isFirstTry bool // whether a model that needs more gets another budget
}

// answerBudget is what an answer gets, unless the model needs more than a tenth of it.
var answerBudget = budget{steps: UsualSteps, states: UsualStates, bytes: 128 << 20, things: 1_000_000}

// tenth returns the budget on which a model is first tried.
func (b budget) tenth() budget {
	return budget{
		steps:      b.steps / 10,
		states:     b.states / 10,
		bytes:      b.bytes / 10,
		things:     b.things / 10,
		isFirstTry: true,
	}
}

// with returns the budget with the limits that the flags give in place of its own. More states need more memory, so
// raising the states also sets bytes to 0, the default limit.
func (b budget) with(f notation.Flags) budget {
	if f.MaxStates > b.states {
		b.bytes = 0
	}
	if f.MaxSteps != 0 {
		b.steps = f.MaxSteps
	}
	if f.MaxStates != 0 {
		b.states = f.MaxStates
	}
	return b
}

// useLimits returns the budget as limits for computing a thread under use.
func (b budget) useLimits() use.Limits {
	return use.Limits{States: b.states, Steps: b.steps, Bytes: b.bytes}
}

// hasUsualLimits reports whether answers get the default memory limit of the command check, since the model or
// --max-states needs more than answerBudget.
func (e *Exercise) hasUsualLimits() bool { return e.source != nil && e.budget.bytes == 0 }

// workers returns how many answers are marked at a time. With the usual limits, one may take all the memory.
func (e *Exercise) workers() int {
	const most = 8
	if e.hasUsualLimits() {
		return 1
	}
	return min(runtime.GOMAXPROCS(0), most)
}

// Memory returns the most bytes that [Exercise.MarkAll] takes for the given number of answers.
func (e *Exercise) Memory(answers int) int64 {
	if e.hasUsualLimits() {
		return search.UsualBytes
	}
	return int64(min(e.workers(), answers)) * int64(answerBudget.bytes)
}
