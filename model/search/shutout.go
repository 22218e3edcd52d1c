package search

import (
	"context"

	"krdbg/model"
)

// A Shutout is a run after which a program can never come to a goal or an exclusive action, though on other
// runs it does. That is no fault in itself, since a program may be done with its goal.
type Shutout struct {
	Action  model.Action
	Program int
	Unmet   bool // whether the program has not performed the action on the way
	Path
}

// findShutouts adds a Shutout to r.Shutouts for each action and program that has one. It does so only if the
// options ask, nothing else was found, and the search is complete, since only the whole graph can show a "never".
func (r *Result) findShutouts(ctx context.Context) error {
	s := r.space
	if !s.options.Shutouts || !r.Complete() || len(r.Findings) > 0 {
		return nil
	}
	canCome := make([]uint32, s.len()) // by configuration: the programs that can still come to the action
	for a, action := range s.subjects {
		for node := range canCome {
			canCome[node] = uint32(s.programsAt(s.keys.Key(node), action))
		}
		if err := s.gather(ctx, canCome, uint32(r.Reaches[a])); err != nil {
			return err
		}

		for _, p := range r.Reaches[a].List() {
			isShutOut := func(node int) bool { return !Programs(canCome[node]).Has(p) }
			found, err := s.shutout(ctx, a, p, isShutOut)
			if err != nil {
				return err
			}
			if found != nil {
				r.Shutouts = append(r.Shutouts, *found)
			}
		}
	}
	return nil
}

// shutout returns a run to a configuration in which a program is shut out from an action, or nil.
// It prefers a run on which the program has not performed the action on the way either.
func (s *space) shutout(ctx context.Context, a model.Action, program int, isShutOut nodeTest) (*Shutout, error) {
	node, err := s.bestNode(ctx, 0, isShutOut)
	if err != nil || node == noNode {
		return nil, err
	}

	// The program can come to the action from the start, so the route that is sought has at least one turn.
	isAction := s.subjects[a][program]
	avoidsAction := func(from int, e edge) bool {
		return e.program() != program || !isAction[s.placeIn(from, program)]
	}
	shutsOut := func(_ int, e edge) bool { return isShutOut(e.to()) }
	turns, _, err := s.route(ctx, 0, avoidsAction, shutsOut)
	if err != nil {
		return nil, err
	}
	if turns != nil {
		return &Shutout{Action: a, Program: program, Unmet: true, Path: pathOf(turns)}, nil
	}

	path, err := s.path(ctx, node)
	if err != nil {
		return nil, err
	}
	return &Shutout{Action: a, Program: program, Path: path}, nil
}
