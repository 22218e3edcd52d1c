package debugger

import (
	"sort"

	"krdbg/model/service"
)

// A record is what a timeline keeps beside each program's history: how their steps interleave, and what a
// replay cannot work out. Each list is in the order of the timeline's steps, so it is searched by bisection.
// Steps are kept as int32, which holds the most that a run may have.
type record struct {
	stretches []stretch
	own       []Entry // the user's own actions, which are steps of the timeline but of no program
	failures  []silentFailure
}

// A stretch is steps that one program takes in a row. The stretches divide the recorded steps
// among them: none is empty, and each lasts until the next starts, or the record ends. So a single
// program has just one, however long it runs, unless the user's own actions come in between.
//
// Within a stretch the timeline's count of steps and the program's rise together. So its
// first step by both counts is all that it takes to convert the one count into the other.
type stretch struct {
	at      int32 // how many steps the timeline has before it
	from    int32 // how many of those are the program's
	program int8  // the number of the program, or byUser
}

// byUser is the program of a stretch that is one action of the user's own.
const byUser = -1

// A silentFailure is an action that failed, and that its program did not test.
type silentFailure struct {
	at int32 // how many steps the timeline has before it
	service.Failure
}

// recordStep records the step that the runner has just taken, in which a program executed the instruction at an index.
func (t *Timeline) recordStep(program, index int, result service.Result) {
	d := t.programs[program]
	r := &t.record
	at := int32(t.end.Steps - 1)

	n := len(r.stretches)
	if n == 0 || int(r.stretches[n-1].program) != program {
		r.stretches = append(r.stretches, stretch{at: at, from: int32(d.end.Step - 1), program: int8(program)})
		d.history.stretches = append(d.history.stretches, int32(n))
	}

	if d.code.Program.At(index).IsTest() {
		d.history.addReply(d.end.Tests-1, result.Reply)
	} else if result.Failure != (service.Failure{}) {
		r.failures = append(r.failures, silentFailure{at: at, Failure: result.Failure})
	}
	d.history.addMoment(d.end)
}

// cut keeps only so many of the timeline's steps.
func (r *record) cut(steps int64) {
	r.stretches = r.stretches[:r.stretchesBefore(steps)]
	r.own = r.own[:r.ownBefore(steps)]
	r.failures = r.failures[:r.failuresBefore(steps)]
}

// countBefore counts the items whose key is less than a bound, in a list that is sorted by that key.
func countBefore[T any](list []T, bound int64, key func(T) int32) int {
	// Mostly the question is about the end of the record, which needs no search.
	n := len(list)
	if n == 0 || int64(key(list[n-1])) < bound {
		return n
	}
	return sort.Search(n, func(i int) bool { return int64(key(list[i])) >= bound })
}

// stretchesBefore counts the stretches that start within so many of the timeline's first steps.
func (r *record) stretchesBefore(steps int64) int {
	return countBefore(r.stretches, steps, func(s stretch) int32 { return s.at })
}

// ownBefore counts the user's own actions among so many of the timeline's first steps.
func (r *record) ownBefore(steps int64) int {
	return countBefore(r.own, steps, func(e Entry) int32 { return int32(e.At) })
}

// failuresBefore counts the silent failures among so many of the timeline's first steps.
func (r *record) failuresBefore(steps int64) int {
	return countBefore(r.failures, steps, func(f silentFailure) int32 { return f.at })
}

// ownAt returns the user's own action at one of the timeline's steps. If that step is a program's, it returns a later
// action or panics.
func (r *record) ownAt(at int64) *Entry { return &r.own[r.ownBefore(at)] }

// failureAt returns how one of the timeline's steps failed silently, and reports whether it did.
func (r *record) failureAt(at int64) (service.Failure, bool) {
	n := r.failuresBefore(at + 1)
	if n == 0 || int64(r.failures[n-1].at) != at {
		return service.Failure{}, false
	}
	return r.failures[n-1].Failure, true
}

// When returns how many steps the timeline has before the program's step n. If that step is not recorded, it returns
// the length of the record.
func (d *Debugger) When(n int64) int64 {
	if n >= d.end.Step {
		return d.timeline.end.Steps
	}

	// The step is in the last of the program's stretches to start at or before it.
	all, mine := d.timeline.record.stretches, d.history.stretches
	started := countBefore(mine, n+1, func(i int32) int32 { return all[i].from })
	s := all[mine[started-1]]
	return int64(s.at) + n - int64(s.from)
}

// Mover returns the program that took one of the timeline's recorded steps, which count from 0.
// It reports false if the record has no such step, or if that was an action of the user's own.
func (t *Timeline) Mover(at int64) (program int, ok bool) {
	if at < 0 || at >= t.end.Steps {
		return 0, false
	}
	s := t.record.stretches[t.record.stretchesBefore(at+1)-1]
	return int(s.program), s.program != byUser
}

// stepsBefore returns how many of the timeline's first steps are the program's.
func (d *Debugger) stepsBefore(steps int64) int64 {
	all, mine := d.timeline.record.stretches, d.history.stretches
	started := countBefore(mine, steps, func(i int32) int32 { return all[i].at })
	if started == 0 {
		return 0
	}

	// The last stretch that the program has started counts only as far as it goes.
	last := int(mine[started-1])
	if last+1 < len(all) {
		steps = min(steps, int64(all[last+1].at))
	}
	return int64(all[last].from) + steps - int64(all[last].at)
}
