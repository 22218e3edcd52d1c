package grade

import (
	"cmp"
	"runtime"

	"krdbg/model/notation"
	"krdbg/model/search"
	"krdbg/model/use"
)

// A budget bounds the work on one answer. It counts nothing that depends on the machine. In each, 0 is the usual limit.
type budget struct {
	steps, states, bytes, things int

	isTrial bool // whether a model that passes it gets another
}

// What an answer usually gets: steps for each run, and states of its thread or configurations.
const (
	UsualSteps  = 10_000_000
	UsualStates = 500_000
)

var modest = budget{steps: UsualSteps, states: UsualStates, bytes: 128 << 20, things: 1_000_000}

func (b budget) tenth() budget {
	return budget{steps: b.steps / 10, states: b.states / 10, bytes: b.bytes / 10, things: b.things / 10, isTrial: true}
}

func (b budget) with(f notation.Flags) budget {
	if f.MaxStates > b.states {
		b.bytes = 0
	}
	b.steps = cmp.Or(f.MaxSteps, b.steps)
	b.states = cmp.Or(f.MaxStates, b.states)
	return b
}

// hasUsualLimits reports whether a program gets those of check and run, since the model needs more than a budget.
func (e *Exercise) hasUsualLimits() bool { return e.source != nil && e.budget.bytes == 0 }

// workers returns how many answers are marked at a time. With the usual limits, one may take all the memory.
func (e *Exercise) workers() int {
	const most = 8
	if e.hasUsualLimits() {
		return 1
	}
	return min(runtime.GOMAXPROCS(0), most)
}

// Memory returns the most bytes that [Exercise.MarkAll] takes for so many answers.
func (e *Exercise) Memory(answers int) int64 {
	if e.hasUsualLimits() {
		return search.UsualBytes
	}
	return int64(min(e.workers(), answers)) * int64(modest.bytes)
}

func (e *Exercise) useLimits() use.Limits {
	return use.Limits{States: e.budget.states, Steps: e.budget.steps, Bytes: e.budget.bytes}
}
