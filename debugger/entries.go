package debugger

import (
	"cmp"
	"iter"
	"slices"
	"strconv"

	"krdbg/model"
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
		for p := t.placeAt(from); p.Steps < t.end.Steps; {
			var was Moment
			if d := t.moverAt(p); d != nil {
				was = p.At[d.number]
			}
			a := t.pass(p)
			if a.mover == nil && !yield(t.record.own[t.record.ownBefore(p.Steps-1)].Entry) {
				return
			}
			if a.mover != nil && a.mover.Program().At(a.from).IsAction() && !yield(a.mover.entry(a.mover.take(&was), p.Steps-1)) {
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
		if s.program != yours {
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

// Choices returns all that a command needs to replay the record: a system's turns, and the
// replies that no service gave. It reports false if there are more than so many, or they are too far to look for.
func (t *Timeline) Choices(most int) (s parallel.Schedule, replies Script, ok bool) {
	const mostSteps = 20_000_000
	for e := range t.Entries(0) {
		if !t.IsSystem() && (len(t.Tested()) == 0 || e.Tests == t.end.At[0].Tests) {
			break
		} else if len(s) > most || len(replies) > most || e.At > mostSteps {
			return nil, nil, false
		}
		if t.IsSystem() {
			s = append(s, uint8(e.Program))
		}
		if e.Instruction.IsTest() && e.call == nil {
			replies = append(replies, e.Reply)
		}
	}
	return s, replies, !t.IsMeddled()
}

// Failure says why an action failed without a sound: it was molecular, was not tested, and replied false. Otherwise it returns "".
func (t *Timeline) Failure(e Entry) string {
	if f := t.record.failureAt(e.At); f != (service.Failure{}) {
		return e.call.Why(f)
	}
	return ""
}

// Changed returns the place that an action changed, if it changed one.
func (t *Timeline) Changed(e Entry) (service.Place, bool) {
	if e.call == nil {
		return service.Place{}, false
	}
	state := t.end.System[e.Program].State
	p, ok := state.At(e.At).Target(e.call)
	at, _, changed := state.At(e.At + 1).LastChange(p)
	return p, ok && changed && at == e.At
}

// Effect says in a few words what an action changed, or returns "".
func (t *Timeline) Effect(e Entry) string {
	const entries, bytes = 3, 20
	p, ok := t.Changed(e)
	if !ok {
		return ""
	}
	switch after := t.end.System[e.Program].State.At(e.At + 1); {
	case after.Value(p).Kind() == service.Absent:
		return e.call.Subject() + " is gone"
	case p.Atom != 0 && after.Value(p).Kind() == service.Null && after.Before(e.At).Value(p).Kind() == service.Absent:
		return e.call.Subject() + " is there"
	default:
		return e.call.Subject() + " is " + after.Show(p, entries, bytes)
	}
}

// Tell says in a few words what came of an action: why it failed, what it changed, or else its reply. It may be "".
func (t *Timeline) Tell(e Entry) string {
	if why := t.Failure(e); why != "" {
		return "fails: " + why
	} else if effect := t.Effect(e); effect != "" || !e.Instruction.IsTest() {
		return effect
	}
	return strconv.FormatBool(e.Reply)
}

// FailureAt is [Timeline.Failure] for a recorded step of the program.
func (d *Debugger) FailureAt(step int64) string {
	if step < 0 || step >= d.end.Step || d.timeline.record.failureAt(d.When(step)) == (service.Failure{}) {
		return ""
	}
	return d.timeline.Failure(d.entry(Event{Moment: d.at(step)}, d.When(step)))
}

// ChangedBy is [Timeline.Changed] for a recorded step of the program.
func (d *Debugger) ChangedBy(e Event) (service.Place, bool) {
	return d.timeline.Changed(d.entry(e, d.When(e.Step)))
}

// Round returns how many steps repeat, after a move with services in use has returned [Endless].
func (d *Debugger) Round() int64 { return d.timeline.end.Steps - d.timeline.end.Loop.Start() }

// Repeating yields one round of the actions that repeat, after a move has returned [Endless].
func (d *Debugger) Repeating() iter.Seq[model.Action] {
	t := d.timeline
	if len(t.programs) == 1 && !d.InUse() {
		return repeatingByToggles(t.end)
	}
	return func(yield func(model.Action) bool) {
		for e := range t.Entries(t.end.Loop.Start()) {
			if !yield(e.Instruction.Action()) {
				return
			}
		}
	}
}

// repeatingByToggles follows the toggles of a single program round its loop.
func repeatingByToggles(r *parallel.Runner) iter.Seq[model.Action] {
	return func(yield func(model.Action) bool) {
		c, start := r.System[0], r.At[0].Index
		for i, n := start, 0; n < c.Program.Len() && (n == 0 || i != start); n++ {
			a := c.Program.At(i).Action()
			if !yield(a) {
				return
			}
			i, _ = c.Chains.Follow(c.Program.Next(i, r.Replies.Toggles[a] == True))
		}
	}
}
