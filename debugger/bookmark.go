package debugger

import (
	"slices"
	"sort"

	"krdbg/model/parallel"
)

// A bookmark is a point in the record. The present is one, and others
// are made to look through the record while the present stays where it is.
type bookmark struct {
	parallel.Point
	stretch int // the index in record.stretches of the stretch with the step before the point; 0 at step 0
}

// An arrival is a step that has just been taken.
type arrival struct {
	mover *Debugger // the program that took it; nil for an action of the user's own
	from  int       // the index of the instruction that it executed, or noIndex
}

// noIndex is arrival.from where no instruction was executed: for an action of the user's own, and at step 0.
const noIndex = -1

// bookmarkAt returns a new bookmark after so many recorded steps.
func (t *Timeline) bookmarkAt(steps int64) *bookmark {
	b := t.now
	b.At = slices.Clone(b.At)
	t.locate(&b, steps)
	return &b
}

// locate moves a bookmark to after so many recorded steps.
func (t *Timeline) locate(b *bookmark, steps int64) {
	b.Steps = steps
	for i, d := range t.programs {
		if own := d.stepsBefore(steps); own != b.At[i].Step {
			b.At[i] = d.momentAt(own)
		}
	}

	started := t.record.stretches[:t.record.stretchesBefore(steps)]
	b.stretch = 0
	if len(started) > 0 {
		b.stretch = len(started) - 1
	}
	b.Last = lastProgram(started)
}

// lastProgram returns the program that moves last in some stretches, or 0 if none does.
func lastProgram(stretches []stretch) int {
	for _, s := range slices.Backward(stretches) {
		if s.program != byUser {
			return int(s.program)
		}
	}
	return 0
}

// replayNext moves a bookmark past the next step, and returns that step. The step must be recorded: at the end of the
// record it gives nonsense or panics.
func (t *Timeline) replayNext(b *bookmark) arrival {
	b.stretch = t.nextStretch(b)
	b.Steps++
	program := int(t.record.stretches[b.stretch].program)
	if program == byUser {
		return arrival{from: noIndex}
	}

	a := arrival{mover: t.programs[program], from: b.At[program].Index}
	a.mover.replay(&b.At[program])
	b.Last = program
	return a
}

// nextStretch returns the index of the stretch that has the step after a bookmark. At the end of the record there is no
// such step, and the result means nothing.
func (t *Timeline) nextStretch(b *bookmark) int {
	next := b.stretch + 1
	if next < len(t.record.stretches) && int64(t.record.stretches[next].at) == b.Steps {
		return next
	}
	return b.stretch
}

// nextMover returns the program that takes the next recorded step after
// a bookmark, passing over the user's own actions. It is nil if none does.
func (t *Timeline) nextMover(b *bookmark) *Debugger {
	if b.Steps == t.end.Steps {
		return nil
	}
	for _, s := range t.record.stretches[t.nextStretch(b):] {
		if s.program != byUser {
			return t.programs[s.program]
		}
	}
	return nil
}

// stepsToProgress returns the fewest steps after which [Timeline.Progress] is at least progress. It looks from the
// start up to the recorded step most, and returns most if no fewer will do. Progress never falls, so it can bisect.
func (t *Timeline) stepsToProgress(progress, most int64) int64 {
	afterStart := sort.Search(int(most-t.start), func(n int) bool {
		b := t.bookmarkAt(t.start + int64(n))
		return t.Progress(&b.Point) >= progress
	})
	return t.start + int64(afterStart)
}
