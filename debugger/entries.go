package debugger

import (
	"cmp"
	"iter"
	"slices"

	"krdbg/model/parallel"
	"krdbg/model/service"
	"krdbg/model/step"
)

// An Entry is an action on a timeline.
type Entry struct {
	Event
	Program int   // the number of its program, from 0
	At      int64 // how many steps the timeline has before it
	Yours   bool  // whether the user did it, while that program was chosen

	call *service.Call // nil if no service answered it
}

// entry returns the entry for an action of the program, which has so many of the timeline's steps before it.
func (d *Debugger) entry(e Event, at int64) Entry {
	return Entry{Event: e, Program: d.number, At: at, call: d.code.Call(e.Index)}
}

// Entries yields the recorded actions of all programs, from one of the timeline's steps on.
func (t *Timeline) Entries(from int64) iter.Seq[Entry] {
	return func(yield func(Entry) bool) {
		b := t.bookmarkAt(from)
		for b.Steps < t.end.Steps {
			// An entry has the moment before its step, which the bookmark is about to leave.
			at := b.Steps
			var before step.Moment
			if d := t.nextMover(b); d != nil {
				before = b.At[d.number]
			}

			a := t.replayNext(b)
			goOn := true
			switch {
			case a.mover == nil:
				goOn = yield(*t.record.ownAt(at))
			case a.mover.Program().At(a.from).IsAction():
				goOn = yield(a.mover.entry(a.mover.replayEvent(&before), at))
			}
			if !goOn {
				return
			}
		}
	}
}

// Recent returns the last n actions before now, oldest first, or all if there are fewer.
func (t *Timeline) Recent(n int) []Entry {
	kept := &t.recent
	switch {
	case kept.most < n:
		*kept = recentEntries{steps: t.now.Steps, most: n, entries: t.findRecent(n)}
	case kept.steps < t.now.Steps:
		t.catchUpRecent()
	case kept.steps > t.now.Steps && len(kept.before(t.now.Steps)) < n:
		most := 2 * n // a move back is mostly followed by more
		*kept = recentEntries{steps: t.now.Steps, most: most, entries: t.findRecent(most)}
	}
	return slices.Clone(lastN(kept.before(t.now.Steps), n))
}

// recentEntries is the last few actions before some step. To find them, each program that took one has to be replayed
// from a checkpoint, so they are kept for the next question. They hold until the record is cut off.
type recentEntries struct {
	steps   int64
	most    int // there are so many, unless the run had fewer
	entries []Entry
}

// before returns those that come before one of the timeline's steps.
func (r *recentEntries) before(steps int64) []Entry {
	return r.entries[:countBefore(r.entries, steps, func(e Entry) int32 { return int32(e.At) })]
}

// catchUpRecent brings the kept actions forward to the present.
func (t *Timeline) catchUpRecent() {
	kept := &t.recent
	since := t.record.stretches[t.record.stretchesBefore(kept.steps+1)-1 : t.record.stretchesBefore(t.now.Steps)]
	if len(since) > kept.most { // then few of them are still recent
		kept.entries = t.findRecent(kept.most)
	} else {
		older := kept.before(int64(since[0].at))
		kept.entries = lastN(append(older, t.recentIn(since, kept.most)...), kept.most)
	}
	kept.steps = t.now.Steps
}

func (t *Timeline) findRecent(n int) []Entry {
	// The last n stretches have them, unless some are all jumps. Then it looks twice as far back.
	past := t.record.stretches[:t.record.stretchesBefore(t.now.Steps)]
	for k := n; ; k *= 2 {
		entries := t.recentIn(lastN(past, k), n)
		if len(entries) == n || k >= len(past) {
			return entries
		}
	}
}

// recentIn returns the last n actions of some stretches that lead up to now, or all that they have.
//
// A stretch may be millions of steps long, so it is not replayed. Instead each program, and the user,
// gives its own last n actions in the stretches. The last n of all must be among those.
func (t *Timeline) recentIn(stretches []stretch, n int) []Entry {
	if len(stretches) == 0 {
		return nil
	}
	since := int64(stretches[0].at)

	var entries []Entry
	steps := t.stepsByProgram(stretches)
	for i, d := range t.programs {
		// A program has no more actions there than steps.
		if most := min(steps[i], int64(n)); most > 0 {
			entries = d.appendRecent(entries, most, since)
		}
	}
	own := t.record.own[t.record.ownBefore(since):t.record.ownBefore(t.now.Steps)]
	entries = append(entries, lastN(own, n)...)

	slices.SortFunc(entries, func(a, b Entry) int { return cmp.Compare(a.At, b.At) })
	return lastN(entries, n)
}

// stepsByProgram counts the steps that each program takes in some stretches that lead up to now.
func (t *Timeline) stepsByProgram(stretches []stretch) [parallel.MaxPrograms]int64 {
	var steps [parallel.MaxPrograms]int64
	end := t.now.Steps
	for _, s := range slices.Backward(stretches) {
		if s.program != byUser {
			steps[s.program] += end - int64(s.at)
		}
		end = int64(s.at)
	}
	return steps
}

// appendRecent appends the program's last n actions before now, but none from before a step of the timeline.
func (d *Debugger) appendRecent(entries []Entry, n, since int64) []Entry {
	skipped := d.now.Actions - min(n, d.now.Actions)
	for e := range d.Trace(skipped) {
		if e.Step >= d.now.Step {
			break
		}
		if at := d.When(e.Step); at >= since {
			entries = append(entries, d.entry(e, at))
		}
	}
	return entries
}

// lastN returns the last n items of a list, or all if it has no more.
func lastN[T any](list []T, n int) []T {
	if len(list) <= n {
		return list
	}
	return list[len(list)-n:]
}
