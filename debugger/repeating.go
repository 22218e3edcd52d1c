package debugger

import (
	"iter"

	"krdbg/model"
	"krdbg/model/parallel"
)

// Round returns how many steps repeat, after a move with services in use has returned [Endless].
func (d *Debugger) Round() int64 { return d.timeline.end.Steps - d.timeline.end.Loop.Start() }

// Repeating yields one round of the actions that repeat, after a move has returned [Endless].
func (d *Debugger) Repeating() iter.Seq[model.Action] {
	t := d.timeline
	if len(t.programs) == 1 && !d.InUse() {
		return repeatingByToggles(t.end)
	}
	return func(yield func(model.Action) bool) {
		for e := range t.Entries(t.end.Loop.Start()) {
			if !yield(e.Instruction.Action()) {
				return
			}
		}
	}
}

// repeatingByToggles follows the toggles of a single program round its loop.
func repeatingByToggles(r *parallel.Runner) iter.Seq[model.Action] {
	return func(yield func(model.Action) bool) {
		c, start := r.System[0], r.At[0].Index
		for i, n := start, 0; n < c.Program.Len() && (n == 0 || i != start); n++ {
			a := c.Program.At(i).Action()
			if !yield(a) {
				return
			}
			i, _ = c.Chains.Follow(c.Program.Next(i, r.Replies.Toggles[a] == True))
		}
	}
}
