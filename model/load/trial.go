package load

import (
	"fmt"
	"slices"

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
	MaxSteps int64 // of each run

	// These are the same for each run. By default turns are cyclic, and every test that asks waits.
	Script   step.Script
	Schedule parallel.Schedule

	system       *System
	state, fresh *service.State
	inits        []*notation.Source
	runners      []*parallel.Runner // of those
	main         *parallel.Runner
	unused       step.Script
}

// Trial prepares runs that will each give a value to the names that these settings have.
func (s *System) Trial(like []service.Setting) (*Trial, error) {
	if err := s.KeepsInputs(like); err != nil {
		return nil, err
	}
	t := &Trial{MaxSteps: step.UsualSteps, system: s, state: s.Setup.newState(append(s.Settings(), like...)), inits: s.Inits()}
	for _, init := range t.inits {
		r, err := newRunner(t.state, init.Program)
		if err != nil {
			return nil, err
		}
		t.runners = append(t.runners, r)
	}
	var err error
	if t.main, err = newRunner(t.state, s.Programs()...); err != nil {
		return nil, err
	}
	t.main.Replies.Replier, t.fresh = &t.unused, t.state.Clone()
	return t, nil
}

// Choose says how the runs get the turns and the replies that no schedule or script gives.
func (t *Trial) Choose(policy parallel.Policy, toggles map[model.Action]step.Toggle, seed uint64) {
	t.main.Policy, t.main.Replies.Toggles, t.main.Replies.Seed = policy, toggles, seed
}

// State returns the state after the latest run. It holds until the next.
func (t *Trial) State() service.View { return t.state.Now() }

// Calls returns those of the programs' actions that services answer, the preparing programs' included.
func (t *Trial) Calls() (calls []*service.Call) {
	for _, r := range append(slices.Clip(t.runners), t.main) {
		for _, c := range r.System {
			for i := range c.Program.Len() {
				if call := c.Call(i); call != nil {
					calls = append(calls, call)
				}
			}
		}
	}
	return calls
}

// A Run is how one of a trial's runs has ended.
type Run struct {
	Stop  step.Stop
	Kind  thread.Kind // if all programs have ended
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
	for i, r := range t.runners {
		r.Restart()
		if err := Trouble(t.inits[i], r, t.system.Setup.run(r).Stop); err != nil {
			return Run{}, err
		}
	}
	r := t.main
	r.Restart()
	t.unused = t.Script
	o, err := r.Run(t.MaxSteps, t.Schedule, nil)
	run := Run{Stop: o.Stop, Limit: r.Limit, Steps: r.Steps, due: o.Due}
	if o.Stop == step.Ended {
		var places [parallel.MaxPrograms]parallel.Place
		for i, c := range r.System {
			places[i] = parallel.PlaceOf(c, r.At[i].Index)
		}
		run.Kind = parallel.Ending(places[:len(r.System)])
	}
	return run, err
}

// String returns S, S+, S-, D, waiting, loop or limit.
func (r Run) String() string {
	switch r.Stop {
	case step.Ended:
		return thread.State{Kind: r.Kind}.String()
	case step.Waiting:
		return "waiting"
	case step.Endless:
		return "loop"
	default:
		return "limit"
	}
}

// Tell says how the latest run has ended, in words that can follow "it".
func (t *Trial) Tell(r Run) string {
	member := max(r.due, 0)
	source, at := t.system.Members[member].Source, t.main.At[member]
	switch {
	case r.Stop == step.Ended && r.Kind == thread.D && !t.system.IsParallel():
		return "ends in D (" + source.Explain(at.Index, at.Ending) + ")"
	case r.Stop == step.Ended:
		return "ends in " + r.String()
	case r.Stop == step.Endless:
		return "repeats for ever"
	case r.Stop == step.Limited:
		return "meets a limit (" + t.main.Passing(member) + ")"
	case r.Stop != step.Waiting:
		return fmt.Sprintf("meets a limit (it has not ended after %d steps)", r.Steps)
	case r.due == parallel.Anyone:
		return "has used up its schedule"
	}
	return fmt.Sprintf("asks for a reply to `%.40v` on line %d, which no service answers", source.Program.At(at.Index).Action(), source.Place(at.Index).Line)
}
