package lesson

import (
	"slices"

	"krdbg/internal/moment"
)

// A visit is the run of a beat, with those of the beats before it. Beats share the visits that they have in common.
type visit struct {
	run    moment.Run
	key    string // of its replies and turns
	before *visit // or nil
}

// EarlierRuns returns runs that uncover what the scene's beats before this one have, in the same order.
func (b *Beat) EarlierRuns() []moment.Run {
	var runs []moment.Run
	for v := b.earlier; v != nil; v = v.before {
		runs = append(runs, v.run)
	}
	slices.Reverse(runs)
	return runs
}

// visits are the runs that a scene has shown of one subject. A run that can uncover nothing new is left out, so that a
// late beat of a long scene opens as fast as an early one.
type visits struct {
	last     *visit
	furthest map[string]int64 // by key: how far a run with those replies and turns has gone
}

func (all *visits) add(run moment.Run, key string) {
	// The end of a run that repeats may come before a step that is counted, and exploring leaves the run altogether.
	// So only counted places lie in one order.
	reach := run.At.Steps
	if run.At.Kind == moment.End || run.At.Kind == moment.Complete {
		key = run.At.String() + " " + key
		reach = 1
	}
	if reach <= all.furthest[key] {
		return
	}
	if all.furthest == nil {
		all.furthest = map[string]int64{}
	}
	all.furthest[key] = reach

	before := all.last
	if before != nil && before.key == key {
		before = before.before
	}
	all.last = &visit{run: run, key: key, before: before}
}
