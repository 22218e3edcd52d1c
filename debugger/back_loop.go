package debugger

import "cmp"

// windowSteps is how many steps a move back looks through at a time. They can only be replayed forwards.
const windowSteps = 4096

// runBack is the one loop of all moves back. It goes to the last point before the present at
// which a goal said other than [Paused], or rather to the end of the turn in which it did.
func (t *Timeline) runBack(budget int64, goal func(*bookmark, arrival) Stop) Stop {
	origin, several := cmp.Or(t.origin, t.now.Steps), len(t.programs) > 1
	for ; t.now.Steps > t.start; budget -= windowSteps {
		if t.origin = origin; budget <= 0 {
			return Paused
		}
		from := (t.now.Steps - 1) / windowSteps * windowSteps
		// The present may be a step short of the stretch's end, where going back has stepped over an owed turn.
		p, last := t.bookmarkAt(from), min(from+windowSteps, origin-1)
		found, stop, pending := from, Paused, Paused
		var who, mover *Debugger
		look := func(a arrival) {
			if s := goal(p, a); s != Paused {
				pending, mover = s, a.mover
			}
			if pending != Paused && (!several || p.BetweenTurns()) {
				found, stop, who, pending = p.Steps, pending, mover, Paused
			}
		}
		for i := 0; from == 0 && i < len(t.programs); i++ {
			look(arrival{t.programs[i], -1})
		}
		// A turn that was under way at the last point has been looked through already, but for its start.
		for p.Steps < last || pending != Paused && p.Steps < origin-1 {
			look(t.pass(p))
		}
		if t.retreat(found); stop == Paused {
			continue
		}
		if who != nil && t.IsSystem() && stop != Watched && !t.now.Ended(who.number) {
			t.chosen = who.number
		}
		return stop
	}
	t.interrupt()
	return AtStart
}
