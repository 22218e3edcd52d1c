package search

import (
	"krdbg/model"
	"krdbg/model/parallel"
	"krdbg/model/service"
	"krdbg/model/step"
)

func (r *Result) prepareReplays(programs []model.Program, state *service.State) error {
	if state != nil {
		state = state.Clone()
	}
	system, err := parallel.Bind(state, programs...)
	if err != nil {
		return err
	}
	r.replayer = parallel.NewRunner(system, parallel.Cyclic, step.Replies{})
	if state != nil {
		r.start = state.Clone()
	}
	return nil
}

// Replay returns the state after a path, as a run would have it. It holds until the next call. Services must be in use.
func (r *Result) Replay(p Path) service.View {
	state := r.replayer.System.State()
	state.Reset(r.start)
	r.replayer.Restart()
	script := step.Script(p.Replies)
	r.replayer.Replies.Replier = &script
	_, _ = r.replayer.Run(step.MaxSteps, p.Schedule, nil) // a path that was found has no wrong turn
	return state.Now()
}
