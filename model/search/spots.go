package search

import (
	"fmt"

	"krdbg/model"
	"krdbg/model/service"
)

// Spots mark some instructions, by program and index.
type spots [][]bool

// spotsWhere marks the actions that pass a test.
func (s *space) spotsWhere(test func(program, index int) bool) spots {
	marked := make(spots, len(s.system))
	for p, c := range s.system {
		marked[p] = make([]bool, c.Program.Len())
		for i := range marked[p] {
			marked[p][i] = c.Program.At(i).IsAction() && test(p, i)
		}
	}
	return marked
}

// spotsOf marks some actions, however they are spelled.
func (s *space) spotsOf(actions ...model.Action) spots {
	wanted := map[model.Action]bool{}
	scratch := s.state.Clone() // resolving an action adds its names to a state
	for _, a := range actions {
		wanted[a] = true
		if call, _ := scratch.Resolve(a); call != nil && s.system.State() != nil {
			wanted[model.NewAction(call.Plain())] = true
		}
	}
	return s.spotsWhere(func(p, i int) bool { return wanted[s.system[p].Action(i)] })
}

// subject is spotsOf for the action that a flag names. It refuses one that no program has.
func (s *space) subject(flag string, a model.Action) (spots, error) {
	marked := s.spotsOf(a)
	var others []string
	for p, c := range s.system {
		for i, isMarked := range marked[p] {
			if isMarked {
				return marked, nil
			}
			if u := c.Program.At(i); u.IsAction() {
				others = append(others, u.Action().String())
			}
		}
	}
	return nil, fmt.Errorf("--%s: %w", flag, service.Lacking("action", a.String(), others))
}

// standing returns the programs whose next action in a configuration is marked.
func (s *space) standing(key []byte, marked spots) (programs Programs) {
	for p := range s.system {
		if at := s.place(key, p); !at.Ended() && marked[p][at] {
			programs |= 1 << p
		}
	}
	return programs
}
