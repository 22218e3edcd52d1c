package debugger

import (
	"iter"

	"krdbg/internal/batch"
	"krdbg/model"
	"krdbg/model/parallel"
	"krdbg/model/service"
	"krdbg/model/step"
)

// A Run is a program or a system executed once, forwards only. Without a trace it takes
// no more memory for many steps than for a few.
type Run struct {
	run      *batch.Batch
	timeline *Timeline // nil unless the plan kept the actions
}

// A Plan is all that decides a [Run].
type Plan struct {
	Program  model.Program
	State    *service.State // the starting state, which the run changes; nil for no services
	Toggles  map[model.Action]step.Toggle
	Replier  step.Replier
	Seed     uint64
	MaxSteps int64 // with 0 no step is taken
	Trace    bool  // whether to keep the actions

	// For a system.
	Others   []model.Program // the programs that run beside Program
	Policy   parallel.Policy
	Schedule parallel.Schedule // gives all the turns; nil leaves them to Policy
}

// Execute runs the programs until they end, wait for a reply or a turn, provably repeat for
// ever, or meet a limit. Its error is a [*service.Error] or a [*parallel.TurnError].
func (p Plan) Execute() (Run, error) {
	programs := append([]model.Program{p.Program}, p.Others...)
	run, err := batch.New(p.State, p.Policy, programs...)
	if err != nil {
		return Run{}, err
	}
	run.Runner.Replies = step.Replies{Toggles: p.Toggles, Replier: p.Replier, Seed: p.Seed}

	r := Run{run: run}
	var observe batch.Observer
	if p.Trace {
		r.timeline = newTimeline(run.Runner.System)
		r.timeline.startRecord(run.Runner)
		observe = func(program, index int, result service.Result) bool {
			r.timeline.recordStep(program, index, result)
			return true
		}
	}

	// A run that step.MaxSteps has stopped before the plan's own limit is full, rather than paused.
	err = run.Execute(min(p.MaxSteps, step.MaxSteps), p.Schedule, observe)
	if run.Outcome.Stop == step.Paused && p.MaxSteps > step.MaxSteps {
		run.Outcome.Stop = step.Full
	}
	return r, err
}

// Stop says why the run stopped. It is [step.Paused] or [step.Full] after the most steps allowed.
func (r Run) Stop() step.Stop { return r.run.Outcome.Stop }

// End returns the last moment of the first program.
func (r Run) End() step.Moment { return r.run.Runner.At[0] }

// Point returns where all programs stand. Do not change it.
func (r Run) Point() *parallel.Point { return &r.run.Runner.Point }

// Due returns the program that waits for a reply or has met a limit. If none does, it returns [parallel.Anyone] and
// false.
func (r Run) Due() (int, bool) {
	due := r.run.Outcome.Due
	return due, due != parallel.Anyone
}

// Entries yields the actions of all programs, each with why it failed silently, or "". It yields nothing unless
// [Plan.Trace] was set.
func (r Run) Entries() iter.Seq2[Entry, string] {
	return func(yield func(Entry, string) bool) {
		if r.timeline == nil {
			return
		}
		for e := range r.timeline.Entries(0) {
			if !yield(e, r.timeline.Failure(e)) {
				return
			}
		}
	}
}

// Repeating is [Debugger.Repeating], for a single program with no services.
func (r Run) Repeating() iter.Seq[model.Action] { return repeatingByToggles(r.run.Runner) }

// Round is [Debugger.Round].
func (r Run) Round() int64 { return stepsInRound(r.run.Runner) }

// Limit is [Timeline.Limit].
func (r Run) Limit() (service.Limit, string) {
	return r.run.Runner.Limit, r.run.Passing()
}

// FailuresOf returns the first silent failure of each instruction of a program.
func (r Run) FailuresOf(program int) []parallel.Failure { return r.run.Outcome.Failures[program] }
