package debugger

import (
	"slices"

	"krdbg/model/parallel"
)

// A bookmark is a point in the record.
type bookmark struct {
	parallel.Point
	stretch int // of the last step
}

// An arrival is a step that has just been taken.
type arrival struct {
	mover *Debugger // nil for an action of the user's own
	from  int       // the index of the instruction, or -1 at the start
}

// locate moves a place to a recorded step.
func (t *Timeline) locate(p *bookmark, steps int64) {
	for i, d := range t.programs {
		if own := d.stepsBefore(steps); own != p.At[i].Step {
			p.At[i] = d.momentAt(own)
		}
	}
	n := t.record.stretchesBefore(steps)
	p.Steps, p.stretch, p.Last = steps, max(n-1, 0), 0
	for _, s := range slices.Backward(t.record.stretches[:n]) {
		if s.program != byUser {
			p.Last = int(s.program)
			break
		}
	}
}

// bookmarkAt returns a place of its own, apart from the present.
func (t *Timeline) bookmarkAt(steps int64) *bookmark {
	p := t.now
	p.At = slices.Clone(p.At)
	t.locate(&p, steps)
	return &p
}

// nextStretch returns that of the step after a place, which must be recorded.
func (t *Timeline) nextStretch(p *bookmark) int {
	if n := p.stretch + 1; n < len(t.record.stretches) && int64(t.record.stretches[n].at) == p.Steps {
		return n
	}
	return p.stretch
}

// nextMover returns the program that takes the next recorded step after a place, passing over the user's own; or nil.
func (t *Timeline) nextMover(p *bookmark) *Debugger {
	if p.Steps == t.end.Steps {
		return nil
	}
	for _, s := range t.record.stretches[t.nextStretch(p):] {
		if s.program != byUser {
			return t.programs[s.program]
		}
	}
	return nil
}

// pass moves a place past the recorded step after it.
func (t *Timeline) pass(p *bookmark) arrival {
	p.stretch = t.nextStretch(p)
	p.Steps++
	program := int(t.record.stretches[p.stretch].program)
	if program == byUser {
		return arrival{from: -1}
	}
	a := arrival{t.programs[program], p.At[program].Index}
	a.mover.replay(&p.At[program])
	p.Last = program
	return a
}
