package debugger

import (
	"iter"
	"slices"

	"krdbg/model/load"
	"krdbg/model/parallel"
	"krdbg/model/service"
	"krdbg/model/step"
)

// What is here and in compat_pair.go serves earlier callers. Nothing else in the package uses it.

// A Moment is where a program stands between two steps.
//
// Deprecated: Use [step.Moment].
type Moment = step.Moment

// A Position is a place j on the unrolled tape.
//
// Deprecated: Use [step.Position].
type Position = step.Position

// A Stop says why a move came to a halt.
//
// Deprecated: Use [step.Stop].
type Stop = step.Stop

// A Toggle says how the tests of an action get their replies.
//
// Deprecated: Use [step.Toggle].
type Toggle = step.Toggle

// A Replier answers the tests whose toggle is [step.Ask].
//
// Deprecated: Use [step.Replier].
type Replier = step.Replier

// A Script is a [step.Replier] that gives its replies in order.
//
// Deprecated: Use [step.Script].
type Script = step.Script

// A Failure is a molecular action that was not tested, and replied false.
//
// Deprecated: Use [parallel.Failure].
type Failure = parallel.Failure

// A Setup is what gives services their starting state, beside a program's own text.
//
// Deprecated: Use [load.Setup].
type Setup = load.Setup

// The length of the longest run that is recorded, and the usual limit on a run with services in use.
//
// Deprecated: Use [step.MaxSteps] and [step.UsualSteps].
const (
	MaxSteps   = step.MaxSteps
	UsualSteps = step.UsualSteps
)

// The reasons to stop.
//
// Deprecated: Use the constants of [step.Stop], which have the same names.
const (
	Arrived    = step.Arrived
	Paused     = step.Paused
	Waiting    = step.Waiting
	Ended      = step.Ended
	Breakpoint = step.Breakpoint
	Endless    = step.Endless
	AtStart    = step.AtStart
	Full       = step.Full
	Complete   = step.Complete
	Failed     = step.Failed
	Watched    = step.Watched
	Limited    = step.Limited
	Satisfied  = step.Satisfied
	Spinning   = step.Spinning
)

// The toggles, in the order in which they cycle.
//
// Deprecated: Use the constants of [step.Toggle], which have the same names.
const (
	Ask    = step.Ask
	True   = step.True
	False  = step.False
	Random = step.Random
)

// PositionOf returns position j.
//
// Deprecated: Use [step.PositionOf].
func PositionOf(j uint64) step.Position { return step.PositionOf(j) }

// Preload is [Timeline.Preload] with no schedule.
//
// Deprecated: Call [Timeline.Preload] on [Debugger.Timeline].
func (d *Debugger) Preload(script *step.Script, budget int64) {
	_ = d.timeline.Preload(nil, script, budget) // only a schedule can be wrong
}

// FailureAt is [Timeline.Failure] for the program's recorded step n.
//
// Deprecated: Call [Timeline.Failure] with one of [Timeline.Entries].
func (d *Debugger) FailureAt(n int64) string {
	if n < 0 || n >= d.end.Step {
		return ""
	}
	at := d.When(n)
	if _, failed := d.timeline.record.failureAt(at); !failed {
		return ""
	}
	return d.timeline.Failure(d.entry(Event{Moment: d.momentAt(n)}, at))
}

// ChangedBy is [Timeline.Changed] for a recorded step of the program.
//
// Deprecated: Call [Timeline.Changed] with one of [Timeline.Entries].
func (d *Debugger) ChangedBy(e Event) (service.Place, bool) {
	return d.timeline.Changed(d.entry(e, d.When(e.Step)))
}

// Trace yields the actions of the first program, if the plan kept them.
//
// Deprecated: Use [Run.Entries], which has those of all programs.
func (r Run) Trace() iter.Seq[Event] {
	if r.timeline == nil {
		return func(func(Event) bool) {}
	}
	return r.timeline.programs[0].Trace(0)
}

// FailureAt says why step n of the first program was a silent failure, as [Timeline.Failure] has it, or returns "".
// Unless [Plan.Trace] was set, it knows only of each instruction's first failure.
//
// Deprecated: Use [Run.Entries] with a trace, and [Run.FailuresOf] without.
func (r Run) FailureAt(n int64) string {
	if r.timeline != nil {
		return r.timeline.programs[0].FailureAt(n)
	}
	for _, f := range r.FailuresOf(0) {
		if f.Step == n {
			return f.Why
		}
	}
	return ""
}

// Failures yields the first failure of each instruction of the first program.
//
// Deprecated: Use [Run.FailuresOf].
func (r Run) Failures() iter.Seq[parallel.Failure] { return slices.Values(r.FailuresOf(0)) }
