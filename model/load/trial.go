package load

import (
	"krdbg/internal/batch"
	"krdbg/internal/tell"
	"krdbg/model"
	"krdbg/model/notation"
	"krdbg/model/parallel"
	"krdbg/model/service"
	"krdbg/model/step"
	"krdbg/model/thread"
)

// A Trial runs a system again and again, with services in use, each time from other starting
// values. It binds the programs only once. It is not safe for concurrent use.
type Trial struct {
	MaxSteps int64 // the most steps that each run may take

	// These are the same for each run. By default turns are cyclic, and every test that asks waits.
	Script   step.Script
	Schedule parallel.Schedule

	system *System
	state  *service.State // the state that all the programs are bound to
	fresh  *service.State // the copy from which state is reset before each run
	inits  []boundInit
	main   *batch.Batch
	unused step.Script // the replies of Script that the current run has not yet used
}

// A boundInit is a program that prepares a trial's state.
type boundInit struct {
	source *notation.Source
	run    *batch.Batch
}

// Trial returns a trial of the system. The settings in like name the inputs that each run will be given. It returns a
// [*LostInputError] if an init may overwrite one of those unread.
func (s *System) Trial(like []service.Setting) (*Trial, error) {
	if err := s.KeepsInputs(like); err != nil {
		return nil, err
	}
	state := s.Setup.newState(append(s.Settings(), like...))
	t := &Trial{MaxSteps: step.UsualSteps, system: s, state: state}
	for _, source := range s.Inits() {
		run, err := batch.New(state, parallel.Cyclic, source.Program)
		if err != nil {
			return nil, err
		}
		t.inits = append(t.inits, boundInit{source, run})
	}

	main, err := batch.New(state, parallel.Cyclic, s.Programs()...)
	if err != nil {
		return nil, err
	}
	main.Runner.Replies.Replier = &t.unused
	t.main = main
	t.fresh = state.Clone() // only now, since binding a program adds its names to the state
	return t, nil
}

// Choose sets how the runs get the turns and the replies that Schedule and Script do not give.
func (t *Trial) Choose(policy parallel.Policy, toggles map[model.Action]step.Toggle, seed uint64) {
	runner := t.main.Runner
	runner.Policy = policy
	runner.Replies.Toggles = toggles
	runner.Replies.Seed = seed
}

// State returns the state after the latest run. The view is valid until the next run.
func (t *Trial) State() service.View { return t.state.Now() }

// Calls returns the service call of each instruction that has one, those of the inits first.
func (t *Trial) Calls() []*service.Call {
	var codes []*step.Code
	for _, init := range t.inits {
		codes = append(codes, init.run.Runner.System...)
	}
	codes = append(codes, t.main.Runner.System...)

	var calls []*service.Call
	for _, code := range codes {
		for i := range code.Program.Len() {
			if call := code.Call(i); call != nil {
				calls = append(calls, call)
			}
		}
	}
	return calls
}

// A Run is how one of a trial's runs has ended.
type Run struct {
	Stop  step.Stop
	Kind  thread.Kind // how it ended; set only if Stop is step.Ended
	Limit service.Limit
	Steps int64

	due int // the program that waits or has met a limit, or parallel.Anyone
}

// Run runs the system from some starting values. Its error is an [*InitError] or a [*parallel.TurnError].
func (t *Trial) Run(given []service.Setting) (Run, error) {
	t.state.Reset(t.fresh)
	for _, setting := range given {
		t.state.Apply(setting)
	}
	for _, init := range t.inits {
		if err := t.system.Setup.execute(init.source, init.run); err != nil {
			return Run{}, err
		}
	}

	t.unused = t.Script
	err := t.main.Execute(t.MaxSteps, t.Schedule, nil)
	run := Run{
		Stop:  t.main.Outcome.Stop,
		Limit: t.main.Runner.Limit,
		Steps: t.main.Runner.Steps,
		due:   t.main.Outcome.Due,
	}
	if run.Stop == step.Ended {
		run.Kind = t.main.Ending()
	}
	return run, err
}

// String returns S, S+, S-, D, waiting, loop or limit.
func (r Run) String() string {
	if r.Stop == step.Ended {
		return thread.State{Kind: r.Kind}.String()
	}
	return string(tell.OutcomeOfStop(r.Stop))
}

// Tell says how a run has ended, in words that can follow "it". r must be the latest run, or the words mix up two runs.
func (t *Trial) Tell(r Run) string {
	run := tell.Stopped{
		Members: t.system.Members,
		At:      t.main.Runner.At,
		Stop:    r.Stop,
		Steps:   r.Steps,
		Due:     r.due,
		Passing: t.main.Passing(),
	}
	return run.Predicate(r.Kind)
}
