package debugger

import "krdbg/model/parallel"

// A goal is asked after each step, and says [Paused] to go on.
type goal func(arrival) Stop

// A manner is how a move goes through a run of several programs.
type manner uint8

const (
	scheduled manner = iota // by the record, and then by the policy
	alone                   // by the record, and then the program by itself
	atOnce                  // alone, but the next turn is the program's, whatever the record has
	finely                  // atOnce, and it may stop in the middle of a turn
)

// run is the one loop of all moves forwards.
func (d *Debugger) run(budget int64, how manner, goal goal) Stop {
	t, stop := d.timeline, Paused
	several := len(t.programs) > 1
	if several {
		d.lead(how)
	}
	var a arrival
	for stop == Paused && !t.now.Over() {
		if !several || t.now.BetweenTurns() {
			if budget--; budget < 0 {
				break
			}
			if how != scheduled && t.IsSystem() && t.isAtEnd() && t.now.Ended(d.number) {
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

// lead says who is to move past the record, and leaves the record if the program must move now and that has another.
func (d *Debugger) lead(how manner) {
	t, who := d.timeline, d.number
	if how == scheduled && t.IsSystem() {
		who = parallel.Anyone
	}
	if t.end.Alone != who {
		t.end.Alone = who
		t.end.Loop.Break()
	}
	if t.IsSystem() && (how >= atOnce || how == alone && t.insisted) {
		if unfinished, ok := t.now.Unfinished(); ok && unfinished != d.number {
			t.finishTurn()
		}
		if next := t.moverAt(&t.now); next != nil && next != d && !t.now.Ended(d.number) {
			t.newFuture()
		}
	}
	t.insisted = false
}

// conclude finishes the turn, and chooses the program that a stop is about.
func (t *Timeline) conclude(stop Stop, last arrival, how manner) {
	if t.now.Owed() {
		t.advance()
	}
	if how != finely {
		t.finishTurn()
	}
	switch {
	case !t.IsSystem():
	case stop == Waiting || stop == Limited:
		t.chosen = t.due
	case last.mover != nil && (stop == Breakpoint || stop == Failed || stop == Watched || stop == Satisfied) && !t.now.Ended(last.mover.number):
		t.chosen = last.mover.number
	case how >= atOnce && t.now.BetweenTurns() || how == scheduled || t.now.Ended(t.chosen):
		t.chooseRecorded()
	}
}
