package search

import (
	"context"

	"krdbg/model"
)

func (r *Result) findReaches(ctx context.Context) error {
	s := r.space
	r.Reaches = map[model.Action]Programs{}
	for a, action := range s.subjects {
		var reached Programs
		for node := 0; node < s.len() && uint32(reached) != s.everyone(); node++ {
			if err := poll(ctx, node); err != nil {
				return err
			}
			reached |= s.standing(s.keys.Key(node), action)
		}
		r.Reaches[a] = reached
	}
	return nil
}
