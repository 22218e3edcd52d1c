package debugger

import "krdbg/model/service"

func (t *Timeline) isAtEnd() bool { return t.now.Steps == t.end.Steps }

// seek goes to a step that the present has been to before.
func (t *Timeline) seek(steps int64) {
	t.interrupt()
	if t.locate(&t.now, steps); t.visited != nil {
		t.visited.lostTrack = true
	}
}

// interrupt drops what a paused move had in hand.
func (t *Timeline) interrupt() {
	t.end.Loop.Break()
	t.route, t.origin = nil, 0
}

// newFuture forgets the record after the present.
func (t *Timeline) newFuture() {
	t.interrupt()
	t.record.cut(t.now.Steps)
	for _, d := range t.programs {
		d.history.cut(d.now.Step, len(t.record.stretches))
		d.thread.cut(d.now.Step)
		for _, g := range d.guards {
			g.cut(d.now.Step)
		}
		if *d.end = *d.now; d.InUse() {
			d.code.State.Rewind(t.now.Steps)
		}
	}
	t.end.Steps, t.end.Last, t.end.Limit, t.reached = t.now.Steps, t.now.Last, service.NoLimit, t.now.Steps
}

// advance takes the next step: the recorded one, or else the runner's.
func (t *Timeline) advance() (arrival, Stop) {
	if !t.isAtEnd() {
		a := t.pass(&t.now)
		if a.mover != nil {
			_, reply := a.mover.now.LastAction()
			t.end.Note(a.mover.code, a.from, reply)
		}
		return t.uncover(a), Arrived
	}
	t.due = t.end.Next()
	reply, ok := t.end.Reply(t.due)
	if !ok {
		return arrival{}, Waiting
	}
	return t.extend(t.programs[t.due], reply)
}

// mostStretches bounds the record of whose turn it was to about 1 GiB.
const mostStretches = 1 << 26

// extend has a program take a step at the end of the record.
func (t *Timeline) extend(d *Debugger, reply bool) (arrival, Stop) {
	if t.end.Steps == MaxSteps || len(t.record.stretches) == mostStretches {
		return arrival{}, Full
	}
	from := d.end.Index
	r := t.end.Step(d.number, reply)
	if r.Limit != service.NoLimit {
		return arrival{}, Limited
	}
	t.write(d.number, from, r)
	*d.now, t.now.Steps, t.now.Last, t.now.stretch = *d.end, t.end.Steps, d.number, len(t.record.stretches)-1
	return t.uncover(arrival{d, from}), Arrived
}

// uncover uncovers what a step has led to.
func (t *Timeline) uncover(a arrival) arrival {
	if t.reached = max(t.reached, t.now.Steps); a.mover != nil {
		a.mover.thread.note(a.mover.now)
	}
	if t.visited != nil && t.now.BetweenTurns() {
		t.visited.note(a.mover)
	}
	return a
}

// finishTurn goes on until each of several programs stands at an action or has ended.
func (t *Timeline) finishTurn() {
	for stop := Arrived; len(t.programs) > 1 && stop == Arrived && !t.now.BetweenTurns(); {
		_, stop = t.advance()
	}
}

// chooseRecorded lets a system's choice follow the record, and otherwise leave a program that has ended.
func (t *Timeline) chooseRecorded() {
	if next := t.nextMover(&t.now); next != nil {
		t.chosen = next.number
	} else if t.now.Ended(t.chosen) {
		t.chosen = t.now.After(t.chosen, 1)
	}
}

// retreat goes back to a step, but not to between two programs that do something together.
func (t *Timeline) retreat(steps int64) {
	if t.seek(max(steps, t.start)); t.now.Owed() {
		t.seek(steps - 1)
	}
	if t.justChosen = false; t.IsSystem() {
		t.chooseRecorded()
	}
}
