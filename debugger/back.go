package debugger

import (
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
		at = t.start + int64(sort.Search(int(t.now.Steps-t.start), func(n int) bool { return t.Progress(&t.bookmarkAt(t.start+int64(n)).Point) >= seen })) - 1
	}
	t.retreat(at)
	return Arrived
}

// ContinueBack goes back to a breakpoint, a test whose toggle is [Ask], the instruction
// that last changed a watched value, where a condition last became true, or the start.
func (d *Debugger) ContinueBack(budget int64) Stop {
	t := d.timeline
	shared, asking := t.usualStopsBack(), len(t.Tested()) > 0
	stop := t.runBack(budget, func(p *bookmark, a arrival) Stop {
		if stop := shared(p, a); stop != Paused || !asking {
			return stop
		}
		next := t.nextMover(p)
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
