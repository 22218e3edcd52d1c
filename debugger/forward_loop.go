package debugger

import "krdbg/model/parallel"

// A goal is asked after each step, and says [Paused] to go on.
type goal func(arrival) Stop

// A turnRule is how a move goes through a run of several programs.
type turnRule uint8

const (
	asScheduled     turnRule = iota // by the record, and then by the policy
	recordThenAlone                 // by the record, and then the program by itself
	ownTurn                         // alone, but the next turn is the program's, whatever the record has
	ownStep                         // atOnce, and it may stop in the middle of a turn
)

// runForward is the one loop of all moves forwards.
func (d *Debugger) runForward(budget int64, how turnRule, goal goal) Stop {
	t, stop := d.timeline, Paused
	several := len(t.programs) > 1
	if several {
		d.assignTurns(how)
	}
	var a arrival
	for stop == Paused && !t.now.Over() {
		if !several || t.now.BetweenTurns() {
			if budget--; budget < 0 {
				break
			}
			if how != asScheduled && t.IsSystem() && t.isAtEnd() && t.now.Ended(d.number) {
				stop = Arrived
				break
			}
		}
		if a, stop = t.advance(); stop == Arrived {
			stop = goal(a)
		}
	}
	if several {
		t.conclude(stop, a, how)
	}
	if t.now.Over() {
		stop = Ended
	}
	if stop != Paused {
		t.interrupt()
	}
	return stop
}

// assignTurns says who is to move past the record, and leaves the record if the program must move now and that has another.
func (d *Debugger) assignTurns(how turnRule) {
	t, who := d.timeline, d.number
	if how == asScheduled && t.IsSystem() {
		who = parallel.Anyone
	}
	if t.end.Alone != who {
		t.end.Alone = who
		t.end.Loop.Break()
	}
	if t.IsSystem() && (how >= ownTurn || how == recordThenAlone && t.justChosen) {
		if unfinished, ok := t.now.Unfinished(); ok && unfinished != d.number {
			t.finishTurn()
		}
		if next := t.nextMover(&t.now); next != nil && next != d && !t.now.Ended(d.number) {
			t.newFuture()
		}
	}
	t.justChosen = false
}

// conclude finishes the turn, and chooses the program that a stop is about.
func (t *Timeline) conclude(stop Stop, last arrival, how turnRule) {
	if t.now.Owed() {
		t.advance()
	}
	if how != ownStep {
		t.finishTurn()
	}
	switch {
	case !t.IsSystem():
	case stop == Waiting || stop == Limited:
		t.chosen = t.due
	case last.mover != nil && (stop == Breakpoint || stop == Failed || stop == Watched || stop == Satisfied) && !t.now.Ended(last.mover.number):
		t.chosen = last.mover.number
	case how >= ownTurn && t.now.BetweenTurns() || how == asScheduled || t.now.Ended(t.chosen):
		t.chooseRecorded()
	}
}
