package search

import (
	"context"

	"krdbg/model"
)

// A DeadEnd is a run after which a system that could end no longer can, although nothing is stuck. Often
// the programs wait for each other in loops that can be seen, and would be stuck if they had goals.
type DeadEnd struct {
	Path
	Goal model.Action // an action that may be worth naming as a goal
}

// findDeadEnd sets r.DeadEnd to the best path to a configuration that leads to no final one, if there is any.
// It does nothing if the search is incomplete, since a configuration that was not expanded might lead anywhere.
// Nor does it if no run ends, or if a program is stuck.
func (r *Result) findDeadEnd(ctx context.Context) error {
	s := r.space
	if !r.Complete() || s.finals.len == 0 || r.foundStuck() {
		return nil
	}
	// Nothing is stuck anywhere. So if no action is progress, any program can terminate from
	// any configuration. Then all can, one after the other, and there is no dead end.
	if s.progress.isEmpty() {
		return nil
	}

	canEnd, err := s.canEnd(ctx)
	if err != nil {
		return err
	}
	cannotEnd := func(node int) bool { return !canEnd.has(node) }
	node, err := s.bestNode(ctx, 0, cannotEnd)
	if err != nil || node == noNode {
		return err
	}

	path, err := s.path(ctx, node)
	if err != nil {
		return err
	}
	t, err := s.trapAfter(ctx, node)
	if err != nil {
		return err
	}
	r.DeadEnd = &DeadEnd{Path: path, Goal: s.likelyGoal(t)}
	return nil
}

// canEnd returns the configurations from which all programs can end.
func (s *space) canEnd(ctx context.Context) (nodeFlags, error) {
	canEnd := make(nodeFlags, s.len())
	for i := range s.finals.len {
		canEnd.add(int(s.finals.at(i)))
	}
	err := s.addAncestors(ctx, canEnd)
	return canEnd, err
}

// likelyGoal guesses which action the trapped programs are trying to reach. It prefers the first seen action after a
// program's loop, then the first action of any kind after a loop, and then the last seen action inside a loop.
func (s *space) likelyGoal(t trap) model.Action {
	var none, afterLoop, inLoop model.Action
	for p, code := range s.system {
		if t.places[p].Ended() {
			continue
		}
		for _, i := range following(code.Program, int(t.places[p])) {
			u := code.Program.At(i)
			if !u.IsAction() {
				continue
			}
			switch {
			case t.loops[p][i]:
				if code.IsSeen(i) {
					inLoop = u.Action()
				}
			case code.IsSeen(i):
				return u.Action()
			case afterLoop == none:
				afterLoop = u.Action()
			}
		}
	}
	if afterLoop != none {
		return afterLoop
	}
	return inLoop
}
