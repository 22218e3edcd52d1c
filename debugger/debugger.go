// Package debugger executes a K_r program step by step, forwards and
// backwards, and keeps the part of its thread that the runs have uncovered.
//
// Services may answer its actions: see [Debugger.Use]. A run that need not go
// back is a [Plan].
//
// A run ends on reaching !, #0 or the end of the program, or on coming back to
// a jump with no action in between. A move that may take long has a budget of
// steps: it returns [Paused] when that is spent, and goes on when called again.
package debugger

import (
	"maps"
	"slices"

	"krdbg/model"
	"krdbg/model/step"
)

// MaxSteps is the length of the longest run that is recorded.
const MaxSteps = 1_000_000_000

// A Debugger holds one run of one program. It is not safe for concurrent use.
type Debugger struct {
	history history
	now     Moment
	thread  Uncovered

	actions []model.Action // the tested ones first
	tested  int
	toggles map[model.Action]Toggle
	replier Replier
	seed    uint64
	runs    uint64 // restarts so far, which vary the random replies

	breakAt []bool // by index
	breakOn map[model.Action]bool

	services

	loop  step.Loop
	route *route // of an Explore that has paused
}

// New returns a debugger at step 0 of p. Every toggle is [Ask], and the seed decides random replies.
func New(p model.Program, seed uint64) *Debugger {
	d := &Debugger{
		history: newHistory(p),
		toggles: map[model.Action]Toggle{},
		seed:    seed,
		breakAt: make([]bool, p.Len()+1),
		breakOn: map[model.Action]bool{},
		loop:    step.NewLoop(p.Len() + 1),
	}
	d.actions, d.tested = actionsOf(p, d.Answers)
	d.Forget()
	return d
}

// Program returns the program being run.
func (d *Debugger) Program() model.Program { return d.history.program }

// Now returns the present moment.
func (d *Debugger) Now() Moment { return d.now }

// Recorded returns the last moment of the recorded run, which lies ahead after going back.
func (d *Debugger) Recorded() Moment { return d.history.end }

// Instruction returns the instruction that is due.
func (d *Debugger) Instruction() model.Instruction { return d.history.program.At(d.now.Index) }

// Thread returns the part of the thread uncovered so far. It changes as the debugger moves.
func (d *Debugger) Thread() *Uncovered { return &d.thread }

// Restart starts a new run. Toggles, breakpoints and the uncovered thread stay.
func (d *Debugger) Restart() {
	d.runs++
	d.seek(0)
	d.newFuture()
}

// Forget starts a new run with none of the thread uncovered.
func (d *Debugger) Forget() {
	d.rewind()
	d.newFuture()
}

// rewind goes to step 0 and covers the thread up again.
func (d *Debugger) rewind() {
	d.seek(0)
	d.thread = newUncovered(d.history.program, d.now)
}

// seek goes to a step that has been taken before.
func (d *Debugger) seek(step int64) {
	d.interrupt()
	d.now = d.history.at(step)
}

// interrupt drops what a paused move had in hand.
func (d *Debugger) interrupt() {
	d.loop.Break()
	d.route = nil
}

func (d *Debugger) newFuture() {
	d.history.cut(d.now)
	d.thread.cut(d.now.Step)
	d.rewindTo(d.now.Step)
}

// advance executes the instruction that is due. A reply other than the recorded one starts a new future.
func (d *Debugger) advance(reply bool) {
	h := &d.history
	if d.now.Step < h.end.Step && h.replyAt(&d.now) != reply {
		d.newFuture()
	}
	if d.loop.Pass(d.now.Index); d.asks(d.now.Index) && d.toggles[d.Instruction().Action()] != fixing(reply) {
		d.loop.Break()
	}
	if d.now.Step == h.end.Step {
		h.extend(reply)
		d.now = h.end
	} else {
		h.execute(&d.now, reply)
	}
	d.thread.note(&d.now)
}

// Inherit takes over what another debugger has that belongs to no position: toggles, watches, and breakpoints on actions.
func (d *Debugger) Inherit(old *Debugger) {
	maps.Copy(d.toggles, old.toggles)
	maps.Copy(d.breakOn, old.breakOn)
	if d.InUse() {
		d.watches = slices.Clone(old.watches)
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
