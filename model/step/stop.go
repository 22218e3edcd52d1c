package step

// MaxSteps is the most steps that any run may take. UsualSteps is the default limit for a run with services in use.
const (
	MaxSteps   = 1_000_000_000
	UsualSteps = 100_000_000
)

// A Stop says why a run, or a move through one, came to a halt.
type Stop uint8

// The reasons to stop.
const (
	Arrived    Stop = iota // where the move meant to go
	Paused                 // the budget is spent; call again to go on
	Waiting                // at a test that asks, or for a schedule that is used up
	Ended                  // in S or D: see [Moment.Ending]
	Breakpoint             // at a breakpoint
	Endless                // the run repeats for ever
	AtStart                // going back reached the start
	Full                   // the run has MaxSteps steps
	Complete               // there is no branch left to explore
	Failed                 // a silent failure: the last action replied false, and was not tested
	Watched                // the last action changed a watched value or, going back, the next one does
	Limited                // the action that is due would pass a limit
	Satisfied              // the last action made a condition true
	Spinning               // the one program that moves repeats for ever, unless another gets a turn
)

// IsLimit reports whether this stop of a whole run means that a limit cut it short: a service's, or that on steps.
func (s Stop) IsLimit() bool { return s == Limited || s == Paused || s == Full }
