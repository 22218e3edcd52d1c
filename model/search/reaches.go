package search

import (
	"context"

	"krdbg/model"
)

// findReaches finds, for each goal and exclusive action, the programs that ever stand at it.
func (r *Result) findReaches(ctx context.Context) error {
	r.Reaches = map[model.Action]Programs{}
	for a, action := range r.space.subjects {
		programs, err := r.space.programsEverAt(ctx, action)
		if err != nil {
			return err
		}
		r.Reaches[a] = programs
	}
	return nil
}

// programsEverAt returns the programs whose next action is marked in any configuration.
func (s *space) programsEverAt(ctx context.Context, marked spots) (Programs, error) {
	var programs Programs
	for node := 0; node < s.len() && programs != s.everyone(); node++ {
		if err := poll(ctx, node); err != nil {
			return 0, err
		}
		programs |= s.programsAt(s.keys.Key(node), marked)
	}
	return programs, nil
}
