package debugger

import (
	"cmp"
	"sort"
)

// StepBack undoes one step. In a system, the program that took it is then the chosen one.
func (d *Debugger) StepBack() Stop {
	t := d.timeline
	if t.now.Steps <= t.start {
		return AtStart
	}
	t.retreat(t.now.Steps - 1)
	return Arrived
}

// retreat goes back to a step, but not to between two programs that do something together.
func (t *Timeline) retreat(steps int64) {
	if t.seek(max(steps, t.start)); t.now.Owed() {
		t.seek(steps - 1)
	}
	if t.insisted = false; t.IsSystem() {
		t.chooseRecorded()
	}
}

// TurnBack undoes the last turn of a system, or the last thing that was seen of two programs in step.
func (t *Timeline) TurnBack() Stop {
	last := t.Recent(1)
	if len(last) == 0 {
		return AtStart
	}
	at := last[0].At
	if t.InStep() && !last[0].Yours {
		// What was seen last came with the first step after which so many were.
		seen := t.Progress(t.Now())
		at = t.start + int64(sort.Search(int(t.now.Steps-t.start), func(n int) bool { return t.Progress(&t.placeAt(t.start+int64(n)).Point) >= seen })) - 1
	}
	t.retreat(at)
	return Arrived
}

// scanned is how many steps a move back looks through at a time. They can only be replayed forwards.
const scanned = 4096

// runBack is the one loop of all moves back. It goes to the last point before the present at
// which a goal said other than [Paused], or rather to the end of the turn in which it did.
func (t *Timeline) runBack(budget int64, goal func(*place, arrival) Stop) Stop {
	origin, several := cmp.Or(t.origin, t.now.Steps), len(t.programs) > 1
	for ; t.now.Steps > t.start; budget -= scanned {
		if t.origin = origin; budget <= 0 {
			return Paused
		}
		from := (t.now.Steps - 1) / scanned * scanned
		// The present may be a step short of the stretch's end, where going back has stepped over an owed turn.
		p, last := t.placeAt(from), min(from+scanned, origin-1)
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

// lookBack returns the goal that moves back share: the instruction that last changed a watched value, a condition or a breakpoint.
func (t *Timeline) lookBack() func(*place, arrival) Stop {
	watched := int64(-1)
	for _, d := range t.programs {
		at, _ := d.LastWatched()
		watched = max(watched, at)
	}
	return func(p *place, a arrival) Stop {
		if p.Steps == watched {
			return Watched
		}
		return t.stopsAt(p, a)
	}
}

// ContinueBack goes back to a breakpoint, a test whose toggle is [Ask], the instruction
// that last changed a watched value, where a condition last became true, or the start.
func (d *Debugger) ContinueBack(budget int64) Stop {
	t := d.timeline
	shared, asking := t.lookBack(), len(t.Tested()) > 0
	stop := t.runBack(budget, func(p *place, a arrival) Stop {
		if stop := shared(p, a); stop != Paused || !asking {
			return stop
		}
		next := t.moverAt(p)
		if next == nil {
			return Paused
		}
		i, asks := p.Asker(next.number)
		return arrivedIf(asks && !p.Owed() && d.Toggle(t.programs[i].Program().At(p.At[i].Index).Action()) == Ask)
	})
	if stop == Arrived && t.IsSystem() {
		t.chooseRecorded()
	}
	return stop
}
