package debugger

import (
	"cmp"
	"iter"
	"slices"

	"krdbg/model/parallel"
	"krdbg/model/service"
)

// An Entry is an action on a timeline.
type Entry struct {
	Event
	Program int
	At      int64 // the timeline's steps before it
	Yours   bool  // whether the user did it, while that program was chosen

	call *service.Call
}

func (d *Debugger) entry(e Event, at int64) Entry {
	return Entry{Event: e, Program: d.number, At: at, call: d.code.Call(e.Index)}
}

// Entries yields the recorded actions of all programs, from one of the timeline's steps on.
func (t *Timeline) Entries(from int64) iter.Seq[Entry] {
	return func(yield func(Entry) bool) {
		for p := t.bookmarkAt(from); p.Steps < t.end.Steps; {
			var was Moment
			if d := t.nextMover(p); d != nil {
				was = p.At[d.number]
			}
			a := t.pass(p)
			if a.mover == nil && !yield(t.record.own[t.record.ownBefore(p.Steps-1)].Entry) {
				return
			}
			if a.mover != nil && a.mover.Program().At(a.from).IsAction() && !yield(a.mover.entry(a.mover.replayEvent(&was), p.Steps-1)) {
				return
			}
		}
	}
}

// Recent returns the last n actions before now.
func (t *Timeline) Recent(n int) []Entry {
	// The last n stretches have them, unless some are all jumps.
	all := t.record.stretches[:t.record.stretchesBefore(t.now.Steps)]
	for k := n; ; k *= 2 {
		if entries := t.lastOf(all[max(len(all)-k, 0):], n); len(entries) == n || k >= len(all) {
			return entries
		}
	}
}

// lastOf returns the last n actions of the stretches that lead up to now, or all that they have.
func (t *Timeline) lastOf(stretches []stretch, n int) []Entry {
	if len(stretches) == 0 {
		return nil
	}
	var entries []Entry
	var wanted [parallel.MaxPrograms]int64
	since := t.now.Steps
	for _, s := range slices.Backward(stretches) {
		if s.program != byUser {
			wanted[s.program] = min(wanted[s.program]+since-int64(s.at), int64(n))
		}
		since = int64(s.at)
	}
	for i, d := range t.programs {
		if wanted[i] == 0 {
			continue
		}
		for e := range d.Trace(max(d.now.Actions-wanted[i], 0)) {
			if e.Step >= d.now.Step {
				break
			}
			if at := d.When(e.Step); at >= since {
				entries = append(entries, d.entry(e, at))
			}
		}
	}
	own := t.record.own[t.record.ownBefore(since):t.record.ownBefore(t.now.Steps)]
	for _, o := range own[max(len(own)-n, 0):] {
		entries = append(entries, o.Entry)
	}
	slices.SortFunc(entries, func(a, b Entry) int { return cmp.Compare(a.At, b.At) })
	return entries[max(len(entries)-n, 0):]
}
