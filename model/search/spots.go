package search

import (
	"fmt"
	"slices"

	"krdbg/model"
	"krdbg/model/service"
)

// Spots mark some instructions, by program and index.
type spots [][]bool

// isEmpty reports whether no instruction is marked.
func (marked spots) isEmpty() bool {
	for _, ofProgram := range marked {
		if slices.Contains(ofProgram, true) {
			return false
		}
	}
	return true
}

// newSpots returns spots in which no instruction is marked.
func (s *space) newSpots() spots {
	marked := make(spots, len(s.system))
	for p, code := range s.system {
		marked[p] = make([]bool, code.Program.Len())
	}
	return marked
}

// spotsWhere returns the spots of the actions that pass a test.
func (s *space) spotsWhere(test func(program, index int) bool) spots {
	marked := s.newSpots()
	for p, code := range s.system {
		for i := range marked[p] {
			marked[p][i] = code.Program.At(i).IsAction() && test(p, i)
		}
	}
	return marked
}

// spotsOf returns the spots of some actions, however they are spelled.
func (s *space) spotsOf(actions ...model.Action) spots {
	usesServices := s.system.State() != nil
	scratch := s.state.Clone() // resolving an action adds its names to a state
	wanted := map[model.Action]bool{}
	for _, a := range actions {
		wanted[a] = true
		if usesServices {
			wanted[scratch.PlainSpelling(a)] = true
		}
	}
	return s.spotsWhere(func(p, i int) bool { return wanted[s.system[p].Action(i)] })
}

// requireAction returns the spots of the action that a flag names, or an error if no program has that action.
func (s *space) requireAction(flag string, a model.Action) (spots, error) {
	marked := s.spotsOf(a)
	if marked.isEmpty() {
		return nil, fmt.Errorf("--%s: %w", flag, service.Lacking("action", a.String(), s.actionNames()))
	}
	return marked, nil
}

// actionNames lists the action of every instruction that has one.
func (s *space) actionNames() []string {
	var names []string
	for _, code := range s.system {
		for i := range code.Program.Len() {
			if u := code.Program.At(i); u.IsAction() {
				names = append(names, u.Action().String())
			}
		}
	}
	return names
}

// programsAt returns the programs whose next action is marked, in the configuration with a key.
func (s *space) programsAt(key []byte, marked spots) (programs Programs) {
	for p := range s.system {
		if at := s.place(key, p); !at.Ended() && marked[p][at] {
			programs |= 1 << p
		}
	}
	return programs
}
