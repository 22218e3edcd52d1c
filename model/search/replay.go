package search

import (
	"krdbg/model"
	"krdbg/model/parallel"
	"krdbg/model/service"
	"krdbg/model/step"
)

// A replayer runs paths on a state of its own.
type replayer struct {
	runner *parallel.Runner
	start  *service.State // nil if no services are in use
}

func newReplayer(programs []model.Program, state *service.State) (replayer, error) {
	state = cloneOf(state)
	system, err := parallel.Bind(state, programs...)
	if err != nil {
		return replayer{}, err
	}
	runner := parallel.NewRunner(system, parallel.Cyclic, step.Replies{})
	return replayer{runner: runner, start: cloneOf(state)}, nil
}

// Replay runs a path from the start, and returns the services' state at its end.
// The view is valid only until the next call. Replay panics if the search had no services.
func (r *Result) Replay(p Path) service.View {
	runner := r.replayer.runner
	state := runner.System.State()
	state.Reset(r.replayer.start)
	runner.Restart()

	script := step.Script(p.Replies)
	runner.Replies.Replier = &script
	_, _ = runner.Run(step.MaxSteps, p.Schedule, nil) // a path that the search found cannot cause a TurnError
	return state.Now()
}
