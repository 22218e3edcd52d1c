package use

import (
	"cmp"
	"fmt"

	"krdbg/internal/fault"
	"krdbg/model/internal/table"
	"krdbg/model/thread"
)

// The usual limits on states, on steps, and on the memory of a process that holds them.
const (
	UsualStates = 1_000_000
	MaxSteps    = 100_000_000
	MaxBytes    = 256 << 20
)

// Limits bound the work on a thread. In each, 0 is the usual limit.
type Limits struct{ States, Steps, Bytes int }

// orUsual fills in the limits that were left at 0.
func (l Limits) orUsual() Limits {
	return Limits{
		States: cmp.Or(l.States, UsualStates),
		Steps:  cmp.Or(l.Steps, MaxSteps),
		Bytes:  cmp.Or(l.Bytes, MaxBytes),
	}
}

// A LimitError says that a thread would pass a limit. It has two fields, both strings:
// Cause says which limit it is and what keeps growing, and Mend says what to do about it.
type LimitError fault.Error

// Error returns the cause on one line, and the mend on the next.
func (e *LimitError) Error() string { return (*fault.Error)(e).Error() }

const boundIt = "Give it a bound, or follow one run with `krdbg run`"

func (e *explorer) tooManyStates() error {
	what := fmt.Sprintf("has more than the limit of %d states", e.limits.States)
	return e.limitError(what, "Give it a bound, or raise --max-states if it is finite")
}

func (e *explorer) tooManySteps() error {
	return e.limitError(fmt.Sprintf("takes more than the limit of %d steps", e.limits.Steps), boundIt)
}

func (e *explorer) tooLarge() error {
	return e.limitError(fmt.Sprintf("has states that take more than the limit of %d MiB", e.limits.Bytes>>20), boundIt)
}

// bytes returns the memory that the process needs for the states so far.
func (e *explorer) bytes() int {
	const (
		mostForProcess     = 16 << 20
		stateBytes         = 48 // with room for its lists to grow
		keysPerLoadedState = 16 // a state that is loaded takes many times the bytes of its key
	)
	overhead := min(e.limits.Bytes/8, mostForProcess)
	stored := e.keys.Bytes() + stateBytes*(len(e.states)+len(e.ends))
	return overhead + stored + keysPerLoadedState*len(e.key)
}

// limitError returns a [*LimitError]. The argument what completes a sentence that starts "the thread", such as
// "takes more than the limit of 100 steps". It calls growing, so exploring cannot go on after it.
func (e *explorer) limitError(what, mend string) error {
	subject := "the thread under use"
	if e.system.State() == nil {
		subject = "the system's thread"
	}
	growth := ", though no one value keeps growing"
	if name := e.growing(); name != "" {
		growth = ": " + name + " keeps growing"
	}
	return &LimitError{Cause: subject + " " + what + growth, Mend: mend}
}

// A sampler records how large the services' values are, each time that the steps have doubled.
// So its older sample is from at most half of the steps so far.
type sampler struct {
	due          int // after how many steps
	older, newer []int64
}

func (s *sampler) take(steps int, magnitudes []int64) {
	s.due = 2*steps + 1
	s.older = s.newer
	s.newer = magnitudes
}

// growing names the value that has grown most of late, in the present state and the last few that were found.
// It loads those, so exploring cannot go on after it.
func (e *explorer) growing() string {
	const few = 32
	later := [][]int64{e.state.Now().Magnitudes()}
	for id := max(len(e.states)-few, 0); id < len(e.states); id++ {
		if e.states[id].Kind == thread.Postconditional {
			e.load(thread.ID(id))
			later = append(later, e.state.Now().Magnitudes())
		}
	}
	return table.Growing(e.state.Now(), e.samples.older, later...)
}
