package debugger

import (
	"maps"

	"krdbg/model"
	"krdbg/model/parallel"
	"krdbg/model/service"
	"krdbg/model/step"
)

// A Debugger is one program's cursor on a timeline: its position, its history and its
// breakpoints. The steps that its methods speak of are its own. It is not safe for concurrent use.
type Debugger struct {
	timeline *Timeline
	number   int // the index in timeline.programs
	code     *step.Code
	now      *step.Moment // points into the timeline's present
	end      *step.Moment // points into the timeline's runner
	history  history
	thread   Uncovered
	actions  actionList

	breakAt   []bool         // by index
	guards    map[int]*guard // by index
	watchlist *watchlist     // shared by the programs of one state
}

// New returns a debugger at step 0 of p. Every toggle is [step.Ask], and the seed decides random replies.
func New(p model.Program, seed uint64) *Debugger {
	system, _ := parallel.Bind(nil, p) // only a state can refuse
	return NewTimeline(system, parallel.Cyclic, seed).programs[0]
}

// Use lets services answer the actions that they know, and starts a new run. The debugger keeps the state and changes
// it. Its error is a [*service.Error]. It panics if the timeline has several programs.
func (d *Debugger) Use(state *service.State) error {
	system, err := parallel.Bind(state, d.Program())
	if err != nil {
		return err
	}
	d.timeline.bind(system, parallel.Cyclic, d.timeline.end.Replies)
	return nil
}

// Timeline returns the run that the program is part of.
func (d *Debugger) Timeline() *Timeline { return d.timeline }

// Number returns which of the timeline's programs this is, from 0.
func (d *Debugger) Number() int { return d.number }

// Program returns the program being run.
func (d *Debugger) Program() model.Program { return d.code.Program }

// Now returns the present moment.
func (d *Debugger) Now() step.Moment { return *d.now }

// Recorded returns the last moment of the recorded run, which lies ahead after going back.
func (d *Debugger) Recorded() step.Moment { return *d.end }

// Instruction returns the instruction that is due.
func (d *Debugger) Instruction() model.Instruction { return d.code.Program.At(d.now.Index) }

// Thread returns the part of the thread uncovered so far. It changes as the debugger moves.
func (d *Debugger) Thread() *Uncovered { return &d.thread }

// InUse reports whether services are in use.
func (d *Debugger) InUse() bool { return d.code.State != nil }

// State returns the services' state at the present step. Unless [Debugger.InUse], reading the view panics.
func (d *Debugger) State() service.View { return d.code.State.At(d.timeline.now.Steps) }

// Answers reports whether a service answers the instruction at an index.
func (d *Debugger) Answers(index int) bool { return d.code.Call(index) != nil }

// Restart is [Timeline.Restart].
func (d *Debugger) Restart() { d.timeline.Restart() }

// Forget is [Timeline.Forget].
func (d *Debugger) Forget() { d.timeline.Forget() }

// Limit is [Timeline.Limit].
func (d *Debugger) Limit() (service.Limit, string) { return d.timeline.Limit() }

// Inherit takes over what another debugger has that belongs to no position:
// toggles, watches, conditions, and breakpoints on actions.
func (d *Debugger) Inherit(old *Debugger) {
	maps.Copy(d.timeline.end.Replies.Toggles, old.timeline.end.Replies.Toggles)
	maps.Copy(d.timeline.breakOn, old.timeline.breakOn)
	if !d.InUse() {
		return
	}

	for _, place := range old.watchlist.watches {
		d.SetWatch(place, true)
	}
	for _, condition := range old.watchlist.conditions {
		_ = d.AddCondition(condition.String()) // a condition on a name that the new program lacks is dropped
	}
}

// Adopt takes over the toggles and breakpoints of a debugger for an earlier version of the program. A breakpoint on an
// instruction is kept only in the unchanged start and end of the program, and loses its guard.
func (d *Debugger) Adopt(old *Debugger) {
	d.Inherit(old)

	// What the two versions start and end with counts as unchanged.
	p, q := old.Program(), d.Program()
	shorter := min(p.Len(), q.Len())
	front := 0
	for front < shorter && p.At(front) == q.At(front) {
		d.breakAt[front] = old.breakAt[front]
		front++
	}
	for back := 1; front+back <= shorter; back++ {
		was, is := p.Len()-back, q.Len()-back
		if p.At(was) != q.At(is) {
			break
		}
		d.breakAt[is] = old.breakAt[was]
	}
}
