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

func newVisits() visits { return visits{furthest: map[string]int64{}} }

// add adds the run of a beat, whose replies and turns have a key. It returns the visits that come before that run.
func (all *visits) add(run moment.Run, key string) (earlier *visit) {
	// The end of a run that repeats may come before a step that is counted, and exploring leaves the run altogether.
	// So only whole steps are put in one order, and any other place is a run of its own.
	reach := run.At.Steps
	if run.At.Kind == moment.End || run.At.Kind == moment.Complete || run.At.Extra > 0 {
		key = run.At.String() + " " + key
		reach = 1
	}
	earlier = all.last
	if earlier != nil && earlier.key == key && reach >= all.furthest[key] {
		// This run does all that one did. And exploring must end where it did then, not find that nothing is left.
		earlier = earlier.before
	}

	if reach > all.furthest[key] {
		all.furthest[key] = reach
		all.last = &visit{run: run, key: key, before: earlier}
	}
	return earlier
}
