package debugger

import (
	"iter"

	"krdbg/model"
	"krdbg/model/service"
)

// A Run is a program executed once, forwards only. Without a trace it takes
// no more memory for many steps than for a few.
type Run struct {
	d    *Debugger
	stop Stop
}

// A Plan is all that decides a [Run].
type Plan struct {
	Program  model.Program
	State    *service.State // that the run changes; nil for no services
	Toggles  map[model.Action]Toggle
	Replier  Replier
	Seed     uint64
	MaxSteps int64
	Trace    bool // whether to keep the actions
}

// Execute runs the program until it ends, waits for a reply, provably repeats
// for ever, or meets a limit. Its error is a [*service.Error].
func (p Plan) Execute() (Run, error) {
	d := New(p.Program, p.Seed)
	if p.State != nil {
		if err := d.resolve(p.State); err != nil {
			return Run{}, err
		}
	}
	if d.history.forgets = !p.Trace; !p.Trace {
		d.failed = make([]bool, p.Program.Len())
	}
	for action, toggle := range p.Toggles {
		d.SetToggle(action, toggle)
	}
	d.SetReplier(p.Replier)
	return Run{d, d.run(p.MaxSteps, d.endless)}, nil
}

// Stop says why the run stopped. It is [Paused] or [Full] after the most steps allowed.
func (r Run) Stop() Stop { return r.stop }

// End returns the last moment.
func (r Run) End() Moment { return r.d.now }

// Trace yields the actions, if the plan kept them.
func (r Run) Trace() iter.Seq[Event] {
	if r.d.history.forgets {
		return func(func(Event) bool) {}
	}
	return r.d.Trace(0)
}

// Repeating is [Debugger.Repeating], for a run with no services.
func (r Run) Repeating() iter.Seq[model.Action] { return r.d.repeatingByToggles }

// Round is [Debugger.Round].
func (r Run) Round() int64 { return r.d.Round() }

// Limit is [Debugger.Limit].
func (r Run) Limit() (service.Limit, string) { return r.d.Limit() }

// FailureAt is [Debugger.FailureAt], for a run with a trace.
func (r Run) FailureAt(step int64) string { return r.d.FailureAt(step) }

// A Failure is a molecular action that was not tested, and replied false.
type Failure struct {
	Step  int64
	Index int
	Why   string
}

// Failures yields the first failure of each instruction.
func (r Run) Failures() iter.Seq[Failure] {
	return func(yield func(Failure) bool) {
		seen := map[int32]bool{}
		for _, f := range r.d.failures {
			if !seen[f.index] && !yield(Failure{int64(f.step), int(f.index), r.d.calls[f.index].Why(f.Failure)}) {
				return
			}
			seen[f.index] = true
		}
	}
}
