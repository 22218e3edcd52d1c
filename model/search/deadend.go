package search

import (
	"context"
	"slices"

	"krdbg/model"
)

// A DeadEnd is a run after which a system that could end no longer can, although nothing is stuck. Often
// the programs wait for each other in loops that can be seen, and would be stuck if they had goals.
type DeadEnd struct {
	Path
	Goal model.Action // one that may be worth naming
}

func (r *Result) findDeadEnd(ctx context.Context) error {
	s := r.space
	if !r.Complete() || s.finals.len == 0 || r.foundStuck() {
		return nil
	}
	// With no progress to be made, whatever is not stuck can terminate, and so can all, one after the other.
	if !slices.ContainsFunc(s.progress, func(marked []bool) bool { return slices.Contains(marked, true) }) {
		return nil
	}
	canEnd, err := s.canEnd(ctx)
	if err != nil {
		return err
	}
	node, err := s.earliest(ctx, 0, func(node int) bool { return canEnd[node] == 0 })
	if node == noNode {
		return err
	}
	path, err := s.path(ctx, node)
	if err != nil {
		return err
	}
	rest, err := s.restingAfter(ctx, node)
	if err != nil {
		return err
	}
	r.DeadEnd = &DeadEnd{Path: path, Goal: s.likelyGoal(rest)}
	return nil
}

// canEnd has 1 for each configuration from which all programs can end, and 0 for the others.
func (s *space) canEnd(ctx context.Context) ([]uint32, error) {
	canEnd := make([]uint32, s.len())
	for i := range s.finals.len {
		canEnd[s.finals.at(i)] = 1
	}
	return canEnd, s.gather(ctx, canEnd, 1)
}

// likelyGoal returns the first action that is seen after a loop in which a program rests.
// Failing that it is any action after such a loop, or else one inside it.
func (s *space) likelyGoal(rest resting) model.Action {
	var unseen, inside model.Action
	for p, c := range s.system {
		if rest.places[p].Ended() {
			continue
		}
		for _, i := range following(c.Program, int(rest.places[p])) {
			u := c.Program.At(i)
			switch {
			case !u.IsAction():
			case rest.loops[p][i] && c.IsSeen(i):
				inside = u.Action()
			case rest.loops[p][i]:
			case c.IsSeen(i):
				return u.Action()
			case unseen == model.Action{}:
				unseen = u.Action()
			}
		}
	}
	if unseen != (model.Action{}) {
		return unseen
	}
	return inside
}
