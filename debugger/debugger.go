// Package debugger executes K_r programs step by step, forwards and backwards,
// and keeps the part of their threads that the runs have uncovered.
//
// A [Timeline] is a recorded run of one program, of a system, or of two programs
// in step. A [Debugger] is one program's cursor on it. [New] makes both for a
// single program. A run that need not go back is a [Plan].
//
// A program ends on reaching !, #0 or its end, or on coming back to a jump with
// no action in between. A move that may take long has a budget of steps, or of
// turns for several programs: it returns [Paused] when that is spent, and goes on when called again.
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
	number   int
	code     *step.Code
	now, end *Moment // in the timeline
	history  history
	thread   Uncovered
	actions  actionList

	breakAt   []bool // by index
	guards    map[int]*guard
	watchlist *watchlist // shared by the programs of one state
}

// New returns a debugger at step 0 of p. Every toggle is [Ask], and the seed decides random replies.
func New(p model.Program, seed uint64) *Debugger {
	s, _ := parallel.Bind(nil, p) // only a state can refuse
	return NewTimeline(s, parallel.Cyclic, seed).programs[0]
}

// Use lets services answer the actions that they know, in a new run of a single program.
// The debugger keeps the state and changes it. Its error is a [*service.Error].
func (d *Debugger) Use(state *service.State) error {
	s, err := parallel.Bind(state, d.Program())
	if err == nil {
		d.timeline.bind(s, parallel.Cyclic, d.timeline.end.Replies)
	}
	return err
}

// Timeline returns the run that the program is part of.
func (d *Debugger) Timeline() *Timeline { return d.timeline }

// Number returns which of the timeline's programs this is, from 0.
func (d *Debugger) Number() int { return d.number }

// Program returns the program being run.
func (d *Debugger) Program() model.Program { return d.code.Program }

// Now returns the present moment.
func (d *Debugger) Now() Moment { return *d.now }

// Recorded returns the last moment of the recorded run, which lies ahead after going back.
func (d *Debugger) Recorded() Moment { return *d.end }

// Instruction returns the instruction that is due.
func (d *Debugger) Instruction() model.Instruction { return d.code.Program.At(d.now.Index) }

// Thread returns the part of the thread uncovered so far. It changes as the debugger moves.
func (d *Debugger) Thread() *Uncovered { return &d.thread }

// InUse reports whether services are in use.
func (d *Debugger) InUse() bool { return d.code.State != nil }

// State returns the services' state at the present step. They must be in use.
func (d *Debugger) State() service.View { return d.code.State.At(d.timeline.now.Steps) }

// Answers reports whether a service answers the instruction at an index.
func (d *Debugger) Answers(index int) bool { return d.code.Call(index) != nil }

// Restart is [Timeline.Restart].
func (d *Debugger) Restart() { d.timeline.Restart() }

// Forget is [Timeline.Forget].
func (d *Debugger) Forget() { d.timeline.Forget() }

// Limit is [Timeline.Limit].
func (d *Debugger) Limit() (service.Limit, string) { return d.timeline.Limit() }

// Inherit takes over what another debugger has that belongs to no position: toggles, watches, conditions, and breakpoints on actions.
func (d *Debugger) Inherit(old *Debugger) {
	maps.Copy(d.timeline.end.Replies.Toggles, old.timeline.end.Replies.Toggles)
	if maps.Copy(d.timeline.breakOn, old.timeline.breakOn); !d.InUse() {
		return
	}
	for _, p := range old.watchlist.watches {
		d.SetWatch(p, true)
	}
	for _, c := range old.watchlist.conditions {
		_ = d.AddCondition(c.String()) // one whose names are gone goes too
	}
}

// Adopt takes over the toggles and breakpoints of a debugger for an earlier
// version of the program. A breakpoint on an instruction that changed is dropped.
func (d *Debugger) Adopt(old *Debugger) {
	d.Inherit(old)
	p, q := old.Program(), d.Program()
	shared, front := min(p.Len(), q.Len()), 0
	for ; front < shared && p.At(front) == q.At(front); front++ {
		d.breakAt[front] = old.breakAt[front]
	}
	for back := 1; front+back <= shared && p.At(p.Len()-back) == q.At(q.Len()-back); back++ {
		d.breakAt[q.Len()-back] = old.breakAt[p.Len()-back]
	}
}
