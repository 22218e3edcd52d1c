package search

import (
	"context"
	"slices"

	"krdbg/model/thread"
)

// gatherFree finds the programs that have terminated, or that some continuation lets terminate or make progress. The others are stuck.
func (r *Result) gatherFree(ctx context.Context) error {
	s := r.space
	var free []uint32
	if s.options.Standings {
		free = make([]uint32, s.len())
	} else {
		free = s.keys.Seal()
	}
	for node := range free {
		if err := poll(ctx, node); err != nil {
			return err
		}
		free[node] = s.freeAt(node)
	}
	if err := s.gather(ctx, free, s.everyone()); err != nil {
		return err
	}
	r.free = free
	return nil
}

// freeAt returns the programs that a configuration by itself shows not to be stuck.
func (s *space) freeAt(node int) (free uint32) {
	key := s.keys.Key(node)
	for p := range s.system {
		at := s.place(key, p)
		// Past a configuration that was not expanded, anything may come.
		isFree := !at.Ended() && (node >= s.expanded || s.progress[p][at])
		if isFree || at.Ended() && at.Kind() != thread.D {
			free |= 1 << p
		}
	}
	return free
}

func (r *Result) stuckAt(node int) Programs { return Programs(r.space.everyone() &^ r.free[node]) }

// foundStuck looks only at the first finding, since that is where findStuck puts its own.
func (r *Result) foundStuck() bool { return len(r.Findings) > 0 && r.Findings[0].Property == Stuck }

func (r *Result) findStuck(ctx context.Context) error {
	s := r.space
	node, err := s.earliest(ctx, 0, func(node int) bool { return r.stuckAt(node) != 0 })
	if node == noNode {
		return err
	}
	f, err := s.findingAt(ctx, Stuck, node)
	if err != nil {
		return err
	}
	f.Programs = r.stuckAt(node)
	f.Then, f.Waits, err = s.playOn(ctx, node, f.Programs)
	if err != nil {
		return err
	}
	r.Findings = slices.Insert(r.Findings, 0, f)
	return nil
}
