// Package batch runs programs from their start until they stop, with no history.
// It is what debugger.Plan, load.Trial and the programs that prepare a state all run on.
package batch

import (
	"krdbg/model"
	"krdbg/model/parallel"
	"krdbg/model/service"
	"krdbg/model/step"
	"krdbg/model/thread"
)

// An Observer is told of each step after it is taken, with the index that its program
// stood at before. It reports whether the run should go on.
type Observer func(program, index int, result service.Result) bool

// A Batch is some programs that are bound to a state, and how they last stopped.
// It can be executed many times, and is not safe for concurrent use.
type Batch struct {
	Runner  *parallel.Runner // its Policy and Replies may be set before Execute
	Outcome parallel.Outcome // how the latest Execute stopped
}

// New binds programs to a state, which may be nil. Its error is a [*service.Error].
func New(state *service.State, policy parallel.Policy, programs ...model.Program) (*Batch, error) {
	system, err := parallel.Bind(state, programs...)
	if err != nil {
		return nil, err
	}
	return &Batch{Runner: parallel.NewRunner(system, policy, step.Replies{})}, nil
}

// Execute runs the programs from their start, on the state as it is, until they end, wait for a reply
// or a turn, provably repeat for ever, or meet a limit. A schedule that is not nil gives all the
// turns. The observer may be nil. The error is a [*parallel.TurnError].
func (b *Batch) Execute(maxSteps int64, schedule parallel.Schedule, observe Observer) error {
	b.Runner.Restart()
	var err error
	b.Outcome, err = b.Runner.Run(maxSteps, schedule, observe)
	return err
}

// Ending returns how the programs have ended as a whole. Unless all have ended, the result means nothing.
func (b *Batch) Ending() thread.Kind {
	var room [parallel.MaxPrograms]parallel.Place // so that a table of many runs allocates nothing
	places := room[:len(b.Runner.System)]
	for i, code := range b.Runner.System {
		places[i] = parallel.PlaceOf(code, b.Runner.At[i].Index)
	}
	return parallel.Ending(places)
}

// Passing returns the message for the limit that the run has met, or "" if it has met none.
func (b *Batch) Passing() string {
	if b.Outcome.Due == parallel.Anyone {
		return ""
	}
	return b.Runner.Passing(b.Outcome.Due)
}
