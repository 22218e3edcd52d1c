package debugger

import "krdbg/model/step"

// StepBack undoes one step and returns [step.Arrived], or returns [step.AtStart] if there is none. In a system, the
// program that took the step is then the chosen one.
func (d *Debugger) StepBack() step.Stop {
	t := d.timeline
	if t.now.Steps <= t.start {
		return step.AtStart
	}
	t.seekBack(t.now.Steps - 1)
	return step.Arrived
}

// TurnBack undoes the last turn of a system, or the last visible action of two programs in step. It returns
// [step.Arrived], or [step.AtStart] if there is none.
func (t *Timeline) TurnBack() step.Stop {
	recent := t.Recent(1)
	if len(recent) == 0 {
		return step.AtStart
	}

	last := recent[0]
	at := last.At
	if t.InStep() && !last.Yours {
		// The last action may have been a silent one. The step to undo is the one that last made progress.
		seen := t.Progress(t.Now())
		at = t.stepsToProgress(seen, t.now.Steps) - 1
	}
	t.seekBack(at)
	return step.Arrived
}

// ContinueBack goes back to a breakpoint, a test whose toggle is [step.Ask], the instruction
// that last changed a watched value, where a condition last became true, or the start.
func (d *Debugger) ContinueBack(budget int64) step.Stop {
	t := d.timeline
	stop := t.runBack(budget, t.usualStopsOrQuestion())

	// A question is about the program that is to be answered, not the one that moved before it.
	if stop == step.Arrived && t.IsSystem() {
		t.chooseRecorded()
	}
	return stop
}

// usualStopsOrQuestion returns the goal of ContinueBack. Beside the usual stops, that goal says [step.Arrived] where
// the next recorded step takes a reply to a test whose toggle is [step.Ask].
func (t *Timeline) usualStopsOrQuestion() backGoal {
	usualStop := t.usualStopsBack()
	if len(t.Tested()) == 0 {
		return usualStop
	}

	return func(b *bookmark, a arrival) step.Stop {
		if stop := usualStop(b, a); stop != step.Paused {
			return stop
		}
		next := t.nextMover(b)
		if next == nil {
			return step.Paused
		}

		// The second of two programs in step gets the reply that the first has had.
		i, asks := b.Asker(next.number)
		if !asks || b.Owed() {
			return step.Paused
		}

		asker := t.programs[i]
		test := asker.Program().At(b.At[i].Index)
		return arrivedIf(asker.Toggle(test.Action()) == step.Ask)
	}
}
