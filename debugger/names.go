package debugger

import (
	"krdbg/model/load"
	"krdbg/model/parallel"
	"krdbg/model/step"
)

// These live in model, where runs with no history use them too.
type (
	// A Moment is where a program stands between two steps.
	Moment = step.Moment
	// A Position is a place j on the unrolled tape.
	Position = step.Position
	// A Stop says why a move came to a halt.
	Stop = step.Stop
	// A Toggle says how the tests of an action get their replies.
	Toggle = step.Toggle
	// A Replier answers the tests whose toggle is [Ask].
	Replier = step.Replier
	// A Script is a [Replier] that gives its replies in order.
	Script = step.Script
	// A Failure is a molecular action that was not tested, and replied false.
	Failure = parallel.Failure
	// A Setup is what gives services their starting state, beside a program's own text.
	Setup = load.Setup
)

// The length of the longest run that is recorded, and what a run with services in use gets.
const (
	MaxSteps   = step.MaxSteps
	UsualSteps = step.UsualSteps
)

// The reasons to stop: see [step.Stop].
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
const (
	Ask    = step.Ask
	True   = step.True
	False  = step.False
	Random = step.Random
)

// PositionOf returns position j.
func PositionOf(j uint64) Position { return step.PositionOf(j) }
