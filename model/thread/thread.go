package thread

import (
	"errors"
	"fmt"
	"slices"
)

// A Thread is a linear recursive specification (Definition 5). It is immutable.
type Thread struct {
	states []State
	at     []ID // by index in the program extracted: the state there, or none
}

// New returns the thread with these equations, the first being the root.
func New(states []State) (Thread, error) {
	if len(states) == 0 {
		return Thread{}, errors.New("a thread has at least one state")
	}
	t := Thread{states: slices.Clone(states)}
	for i, s := range states {
		switch {
		case s.Kind != Postconditional:
			t.states[i] = State{Kind: s.Kind} // with no action or successors, so that equal ends are ==
		case !t.has(s.True) || !t.has(s.False):
			return Thread{}, fmt.Errorf("%v leads to a state that the thread does not have", ID(i))
		}
	}
	return t, nil
}

func (t Thread) has(id ID) bool { return 0 <= id && int(id) < len(t.states) }

// Len returns the number of states.
func (t Thread) Len() int { return len(t.states) }

// State returns the equation of a state.
func (t Thread) State(id ID) State { return t.states[id] }

// StateAt returns the state of an instruction, by its index in the program from which t, or the thread that t
// minimises, was extracted. It reports false if the instruction is unreachable, or t came from no program.
func (t Thread) StateAt(index int) (ID, bool) {
	if index >= len(t.at) || t.at[index] == none {
		return none, false
	}
	return t.at[index], true
}

// unnumbered returns a table of n states, none of which has an ID yet.
func unnumbered(n int) []ID { return slices.Repeat([]ID{none}, n) }
