package search

import (
	"context"

	"krdbg/model"
)

// A Shutout is a run after which a program can never come to a goal or an exclusive action, though on other runs it does.
// That is no fault in itself, since a program may be done with its goal.
type Shutout struct {
	Action  model.Action
	Program int
	Unmet   bool // whether the program has not performed the action on the way
	Path
}

// findShutouts finds one for each action and program that has any. If there is an unmet one, it is that.
func (r *Result) findShutouts(ctx context.Context) error {
	s := r.space
	if !s.options.Shutouts || !r.Complete() || len(r.Findings) > 0 {
		return nil
	}
	ahead := make([]uint32, s.len()) // by configuration: the programs that can still come to the action
	for a, action := range s.subjects {
		for node := range ahead {
			ahead[node] = uint32(s.standing(s.keys.Key(node), action))
		}
		if err := s.gather(ctx, ahead, uint32(r.Reaches[a])); err != nil {
			return err
		}
		for _, p := range r.Reaches[a].List() {
			isShutOut := func(node int) bool { return !Programs(ahead[node]).Has(p) }
			found, err := s.shutout(ctx, p, action, isShutOut)
			if err != nil {
				return err
			}
			if found != nil {
				found.Action = a
				r.Shutouts = append(r.Shutouts, *found)
			}
		}
	}
	return nil
}

func (s *space) shutout(ctx context.Context, program int, action spots, isShutOut func(node int) bool) (*Shutout, error) {
	node, err := s.earliest(ctx, 0, isShutOut)
	if node == noNode {
		return nil, err
	}
	isOtherTurn := func(from int, e edge) bool {
		return e.program() != program || !action[program][s.placeIn(from, program)]
	}
	moves, _, err := s.route(ctx, 0, isOtherTurn, func(_ int, e edge) bool { return isShutOut(e.to()) })
	if err != nil {
		return nil, err
	}
	if moves != nil {
		return &Shutout{Program: program, Unmet: true, Path: pathOf(moves)}, nil
	}
	path, err := s.path(ctx, node)
	return &Shutout{Program: program, Path: path}, err
}
