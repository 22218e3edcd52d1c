package debugger

import (
	"krdbg/model/service"
	"krdbg/model/step"
)

// The present moves in two ways: seek leaps to a step that it has been to, and advance takes one step.
// Every move is made of these.

// isAtEnd reports whether the present is at the end of the record.
func (t *Timeline) isAtEnd() bool { return t.now.Steps == t.end.Steps }

// seek moves the present to after so many steps. Those must be at most t.reached, or what is uncovered misses the steps
// that are leapt over.
func (t *Timeline) seek(steps int64) {
	t.dropPausedMove()
	t.locate(&t.now, steps)
	if t.visited != nil {
		t.visited.hasLeapt = true
	}
}

// seekBack is seek for a move back. It goes no further back than the start, and never stops where only the first of two
// programs in step has done a visible action. In a system it chooses the program that moves next.
func (t *Timeline) seekBack(steps int64) {
	t.seek(max(steps, t.start))
	if t.now.Owed() {
		t.seek(steps - 1)
	}

	t.justChosen = false
	if t.IsSystem() {
		t.chooseRecorded()
	}
}

// dropPausedMove drops what a paused move has kept, so that the next move starts afresh.
func (t *Timeline) dropPausedMove() {
	t.end.Loop.Break()
	t.route = nil
	t.origin = 0
}

// newFuture forgets the record after the present, and brings the runner and the state back to there.
func (t *Timeline) newFuture() {
	t.dropPausedMove()
	t.record.cut(t.now.Steps)
	t.recent = recentEntries{}
	t.reached = t.now.Steps

	for _, d := range t.programs {
		d.history.cut(d.now.Step, len(t.record.stretches))
		d.thread.cut(d.now.Step)
		for _, g := range d.guards {
			g.cut(d.now.Step)
		}
		*d.end = *d.now
		if d.InUse() {
			d.code.State.Rewind(t.now.Steps)
		}
	}

	t.end.Steps = t.now.Steps
	t.end.Last = t.now.Last
	t.end.Limit = service.NoLimit
}

// advance takes the next step: the recorded one, or else the runner's.
// It returns [step.Arrived], or else why no step could be taken.
func (t *Timeline) advance() (arrival, step.Stop) {
	if t.isAtEnd() {
		t.due = t.end.Next()
		reply, ok := t.end.Reply(t.due)
		if !ok {
			return arrival{}, step.Waiting
		}
		return t.extend(t.programs[t.due], reply)
	}

	a := t.replayNext(&t.now)
	if a.mover != nil {
		// A loop may start in the recorded part of a move, so its proof is told of these steps too.
		_, reply := a.mover.now.LastAction()
		t.end.Note(a.mover.code, a.from, reply)
	}
	t.uncover(a)
	return a, step.Arrived
}

// mostStretches bounds the record of whose turn it was to about 1 GiB.
const mostStretches = 1 << 26

// extend has a program take a new step, records it, and moves the present along. It returns what advance does. The
// present must be at the end of the record, or it is left inconsistent.
func (t *Timeline) extend(d *Debugger, reply bool) (arrival, step.Stop) {
	if t.end.Steps == step.MaxSteps || len(t.record.stretches) == mostStretches {
		return arrival{}, step.Full
	}
	from := d.end.Index
	result := t.end.Step(d.number, reply)
	if result.Limit != service.NoLimit {
		return arrival{}, step.Limited
	}
	t.recordStep(d.number, from, result)

	*d.now = *d.end
	t.now.Steps = t.end.Steps
	t.now.Last = d.number
	t.now.stretch = len(t.record.stretches) - 1

	a := arrival{mover: d, from: from}
	t.uncover(a)
	return a, step.Arrived
}

// uncover adds the step that the present has just taken to the mover's thread and to the visited configurations.
func (t *Timeline) uncover(a arrival) {
	t.reached = max(t.reached, t.now.Steps)
	if a.mover != nil {
		a.mover.thread.addMoment(a.mover.now, a.from)
	}
	if t.visited != nil && t.now.BetweenTurns() {
		t.visited.addTurn(a.mover)
	}
}

// finishTurn goes on until each of several programs stands at an action or has ended.
// That takes a bounded number of steps, since a program that comes back to a jump has ended.
func (t *Timeline) finishTurn() {
	for t.hasSeveral() && !t.now.BetweenTurns() {
		if _, stop := t.advance(); stop != step.Arrived {
			return
		}
	}
}
