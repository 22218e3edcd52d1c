package use

import (
	"fmt"

	"krdbg/model/internal/table"
	"krdbg/model/thread"
)

const boundIt = "Give it a bound, or follow one run with `krdbg run`"

// bytes returns the memory that the process needs for the states so far.
func (e *explorer) bytes() int {
	const (
		stateBytes = 48 // with room for its lists to grow
		loaded     = 16 // a state that is loaded takes many times the bytes of its key
	)
	overhead := min(e.most.Bytes/8, 16<<20) // the program itself
	return overhead + e.keys.Bytes() + stateBytes*(len(e.states)+len(e.ends)) + loaded*len(e.key)
}

// refuse names the value that has grown most of late, in the present state and the last few that were found.
func (e *explorer) refuse(what, mend string) error {
	const looks = 32
	later := [][]int64{e.state.Now().Magnitudes()}
	for id := max(len(e.states)-looks, 0); id < len(e.states); id++ {
		if e.states[id].Kind == thread.Postconditional {
			e.load(id)
			later = append(later, e.state.Now().Magnitudes())
		}
	}
	whose := "the thread under use"
	if e.system.State() == nil {
		whose = "the system's thread"
	}
	if name := table.Growing(e.state.Now(), e.samples[0], later...); name != "" {
		return &LimitError{fmt.Sprintf("%s %s: %s keeps growing", whose, what, name), mend}
	}
	return &LimitError{fmt.Sprintf("%s %s, though no one value keeps growing", whose, what), mend}
}

// The usual limits on states, on steps, and on the memory of a process that holds them.
const (
	UsualStates = 1_000_000
	MaxSteps    = 100_000_000
	MaxBytes    = 256 << 20
)

// Limits bound the work on a thread. In each, 0 is the usual limit.
type Limits struct{ States, Steps, Bytes int }

// A LimitError says which limit a thread would pass, and what keeps growing.
type LimitError struct{ Cause, Mend string }

func (e *LimitError) Error() string { return e.Cause + "\n" + e.Mend }
