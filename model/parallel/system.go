// Package parallel runs programs side by side over one state, a turn at a
// time. A single program is a system of one, and is run by the same code.
//
// In a turn, one program performs its next action and then its jumps. Programs are
// numbered from 0 here, and from 1 wherever people read them.
package parallel

import (
	"slices"

	"krdbg/model"
	"krdbg/model/service"
	"krdbg/model/step"
	"krdbg/model/thread"
)

// MaxPrograms is how many a system may have.
const MaxPrograms = 32

// A System is programs that are bound to one state, or to none.
type System []*step.Code

// Bind returns the system of some programs over a state, which may be nil. Its error is a [*service.Error].
func Bind(state *service.State, programs ...model.Program) (System, error) {
	s := make(System, len(programs))
	for i, p := range programs {
		code, err := step.Bind(p, state)
		if err != nil {
			return nil, err
		}
		s[i] = code
	}
	return s, nil
}

// State returns the state, or nil.
func (s System) State() *service.State { return s[0].State }

// states returns each state that a program is bound to, once. Two programs in step have one each.
func (s System) states() []*service.State {
	var states []*service.State
	for _, code := range s {
		if code.State != nil && !slices.Contains(states, code.State) {
			states = append(states, code.State)
		}
	}
	return states
}

// A Place is a program's part of a configuration: the index of its next action or, below 0, its ending.
type Place int

// PlaceOf returns where a program stands once it has done its jumps from an index on.
func PlaceOf(c *step.Code, index int) Place {
	i, ending := c.Chains.Follow(index)
	if ending == model.NoEnding {
		return Place(i)
	}
	return -1 - Place(thread.End(c.Program.At(i)).Kind)
}

// Ended reports whether the program takes no more turns.
func (p Place) Ended() bool { return p < 0 }

// Kind returns how it has ended, or else [thread.Postconditional].
func (p Place) Kind() thread.Kind {
	if !p.Ended() {
		return thread.Postconditional
	}
	return thread.Kind(-1 - p)
}

// Ending returns how a system has ended, given that all its programs have: in D if any program ended in D, and
// otherwise in S. Only a system of one program keeps the value that the program delivers.
func Ending(places []Place) thread.Kind {
	if len(places) == 1 {
		return places[0].Kind()
	}
	for _, p := range places {
		if p.Kind() == thread.D {
			return thread.D
		}
	}
	return thread.S
}
