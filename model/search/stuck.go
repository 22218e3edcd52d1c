package search

import (
	"context"
	"slices"

	"krdbg/model/thread"
)

// gatherFree finds the programs that are free in each configuration. The others are stuck.
//
// A program is free if it has terminated, or if some schedule lets it terminate or make progress. No turn is ever
// refused, so one that stands at an action that is progress can make it. So a program is free exactly if a
// configuration can be reached that by itself shows it to be, and that is a question for gather.
func (r *Result) gatherFree(ctx context.Context) error {
	s := r.space
	var free []uint32
	if s.options.Standings {
		free = make([]uint32, s.len())
	} else {
		free = s.keys.Seal() // no key will be looked up again, so that memory can serve
	}

	for node := range free {
		if err := poll(ctx, node); err != nil {
			return err
		}
		free[node] = uint32(s.freeAt(node))
	}
	if err := s.gather(ctx, free, uint32(s.everyone())); err != nil {
		return err
	}
	r.free = free
	return nil
}

// freeAt returns the programs that a configuration by itself shows to be free.
//
// Anything may follow a configuration that was not expanded, so every program that still
// runs there counts as free. Hence a search that gives up never calls a program stuck wrongly.
func (s *space) freeAt(node int) Programs {
	key := s.keys.Key(node)
	var free Programs
	for p := range s.system {
		at := s.place(key, p)
		var isFree bool
		if at.Ended() {
			isFree = at.Kind() != thread.D
		} else {
			isFree = node >= s.expanded || s.progress[p][at]
		}
		if isFree {
			free |= only(p)
		}
	}
	return free
}

// stuckAt returns the programs that are stuck in a configuration.
func (r *Result) stuckAt(node int) Programs { return r.space.everyone() &^ Programs(r.free[node]) }

// findStuck finds the best path to a configuration in which any program is stuck, and puts that finding first.
func (r *Result) findStuck(ctx context.Context) error {
	s := r.space
	anyIsStuck := func(node int) bool { return r.stuckAt(node) != 0 }
	node, err := s.bestNode(ctx, 0, anyIsStuck)
	if err != nil || node == noNode {
		return err
	}

	f, err := s.findingAt(ctx, Stuck, node)
	if err != nil {
		return err
	}
	f.Programs = r.stuckAt(node)
	f.Then, f.Waits, err = s.findWaits(ctx, node, f.Programs)
	if err != nil {
		return err
	}
	r.Findings = slices.Insert(r.Findings, 0, f)
	return nil
}

// foundStuck reports whether findStuck has found anything.
func (r *Result) foundStuck() bool { return len(r.Findings) > 0 && r.Findings[0].Property == Stuck }
