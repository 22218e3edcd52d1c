package step

// The length of the longest run, and what one with services in use gets unless somebody says otherwise.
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
	Breakpoint             // at one
	Endless                // the run repeats for ever
	AtStart                // going back reached the start
	Full                   // the run has MaxSteps steps
	Complete               // there is no branch left to explore
	Failed                 // the last action failed without a sound
	Watched                // the last action changed a watched value or, going back, the next one does
	Limited                // the action that is due would pass a limit
	Satisfied              // the last action made a condition true
	Spinning               // the one program that moves repeats for ever, unless another gets a turn
)

// IsLimit reports whether a whole run that stopped so was cut short, by a service's limit or that on steps.
func (s Stop) IsLimit() bool { return s == Limited || s == Paused || s == Full }
