package debugger

import (
	"slices"
	"sort"

	"krdbg/model"
	"krdbg/model/service"
	"krdbg/model/step"
)

// services are the state that answers a run's actions. It stays at the end of
// the recorded run: steps that are taken again get their recorded replies.
type services struct {
	state    *service.State
	calls    []*service.Call // by index; nil where no service answers
	failures []failure       // in the order of their steps
	failed   []bool          // by index, if only an instruction's first failure is kept
	limit    service.Limit   // that the last step met
	watches  []service.Place
}

type failure struct {
	step, index int32
	service.Failure
}

// Use lets services answer the actions that they know, in a new run. The
// debugger keeps the state and changes it. Its error is a [*service.Error].
func (d *Debugger) Use(state *service.State) error {
	state.Record()
	return d.resolve(state)
}

func (d *Debugger) resolve(state *service.State) error {
	calls, err := state.Calls(d.Program())
	if err != nil {
		return err
	}
	d.Forget()
	d.services, d.loop = services{state: state, calls: calls}, step.NewLoop(0, state)
	d.actions, d.tested = actionsOf(d.Program(), d.Answers)
	return nil
}

// InUse reports whether services are in use.
func (d *Debugger) InUse() bool { return d.state != nil }

// State returns the services' state at the present step. They must be in use.
func (d *Debugger) State() service.View { return d.state.At(d.now.Step) }

// Answers reports whether a service answers the instruction at an index.
func (d *Debugger) Answers(index int) bool { return d.calls != nil && d.calls[index] != nil }

// asks reports whether the instruction at an index is a test that no service answers.
func (d *Debugger) asks(index int) bool {
	return d.history.program.At(index).IsTest() && !d.Answers(index)
}

// serve has its service perform the instruction that is due, unless it has done so before.
func (d *Debugger) serve() Stop {
	if d.now.Step < d.history.end.Step {
		d.advance(d.history.replyAt(&d.now))
		return Arrived
	}
	i := d.now.Index
	r := d.state.Perform(d.calls[i], d.now.Step)
	if d.limit = r.Limit; r.Limit != service.NoLimit {
		return Limited
	}
	tested := d.Instruction().IsTest()
	if !tested && r.Failure != (service.Failure{}) && (d.failed == nil || !d.failed[i]) {
		if d.failures = append(d.failures, failure{int32(d.now.Step), int32(i), r.Failure}); d.failed != nil {
			d.failed[i] = true
		}
	}
	d.advance(r.Reply || !tested)
	return Arrived
}

// rewindTo forgets what the services did from a step on.
func (s *services) rewindTo(step int64) {
	if s.state != nil {
		s.state.Rewind(step)
		s.failures = s.failures[:s.failuresBefore(step)]
	}
}

func (s *services) failuresBefore(step int64) int {
	if n := len(s.failures); n == 0 || int64(s.failures[n-1].step) < step {
		return n
	}
	return sort.Search(len(s.failures), func(i int) bool { return int64(s.failures[i].step) >= step })
}

// FailureAt says why the action of a recorded step failed without a sound: it
// was molecular, was not tested, and replied false. Otherwise it returns "".
func (d *Debugger) FailureAt(step int64) string {
	if f, ok := d.failureAt(step); ok {
		return d.calls[f.index].Why(f.Failure)
	}
	return ""
}

func (s *services) failureAt(step int64) (failure, bool) {
	if i := s.failuresBefore(step+1) - 1; i >= 0 && int64(s.failures[i].step) == step {
		return s.failures[i], true
	}
	return failure{}, false
}

// ChangedBy returns the place that a recorded step changed, if it changed one.
func (d *Debugger) ChangedBy(e Event) (service.Place, bool) {
	if !d.Answers(e.Index) {
		return service.Place{}, false
	}
	p, ok := d.state.At(e.Step).Target(d.calls[e.Index])
	step, _, changed := d.state.At(e.Step + 1).LastChange(p)
	return p, ok && changed && step == e.Step
}

// Limit returns the limit that made a move return [Limited], and says what would pass it.
func (d *Debugger) Limit() (service.Limit, string) {
	if d.limit == service.NoLimit || !d.Answers(d.now.Index) {
		return service.NoLimit, ""
	}
	return d.limit, d.calls[d.now.Index].Passing(d.limit)
}

// Round returns how many steps repeat, after a move with services in use has returned [Endless].
func (d *Debugger) Round() int64 { return d.now.Step - d.loop.Start() }

// Watches reports whether a value is watched.
func (d *Debugger) Watches(p service.Place) bool { return slices.Contains(d.watches, p) }

// SetWatch sets or clears a watch, which stops [Debugger.Continue] just after
// the value changes, and [Debugger.ContinueBack] just before.
func (d *Debugger) SetWatch(p service.Place, on bool) {
	if d.watches = slices.DeleteFunc(d.watches, func(q service.Place) bool { return p == q }); on {
		d.watches = append(d.watches, p)
	}
}

// LastWatched returns the latest step before now that changed a watched value, or -1, and which value.
func (d *Debugger) LastWatched() (last int64, changed service.Place) {
	last = -1
	for _, p := range d.watches {
		if step, _, ok := d.State().LastChange(p); ok && step > last {
			last, changed = step, p
		}
	}
	return last, changed
}

// noticed is the goal of stopping just after a silent failure, or a change to a watched value.
func (d *Debugger) noticed() Stop {
	if _, ok := d.failureAt(d.now.Step - 1); ok {
		return Failed
	}
	if step, _ := d.LastWatched(); step == d.now.Step-1 {
		return Watched
	}
	return Paused
}

// repeatingInUse yields the recorded actions of the last round.
func (d *Debugger) repeatingInUse(yield func(model.Action) bool) {
	for e := range d.Trace(d.history.at(d.loop.Start()).Actions) {
		if !yield(e.Instruction.Action()) {
			return
		}
	}
}
