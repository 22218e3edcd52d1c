package debugger

import (
	"iter"

	"krdbg/model"
	"krdbg/model/parallel"
	"krdbg/model/step"
)

// Round returns how many steps repeat, after a move with services in use has returned [step.Endless]. At any other time
// the result means nothing.
func (d *Debugger) Round() int64 { return stepsInRound(d.timeline.end) }

// stepsInRound returns the length of the loop that a runner has just proved.
func stepsInRound(r *parallel.Runner) int64 { return r.Steps - r.Loop.Start() }

// Repeating yields one round of the actions that repeat, after a move has returned [step.Endless]. At any other time
// they mean nothing.
func (d *Debugger) Repeating() iter.Seq[model.Action] {
	t := d.timeline
	if !t.hasSeveral() && !d.InUse() {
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

// repeatingByToggles yields one round of the loop of a single program with no services. The proof of such a loop does
// not say where the round began. But the runner stands at one of its actions and all replies are fixed, so following
// the toggles leads back there.
func repeatingByToggles(r *parallel.Runner) iter.Seq[model.Action] {
	return func(yield func(model.Action) bool) {
		code := r.System[0]
		start := r.At[0].Index

		// No round has an instruction twice, so none is longer than the program.
		index := start
		for range code.Program.Len() {
			action := code.Program.At(index).Action()
			if !yield(action) {
				return
			}

			reply := r.Replies.Toggles[action] == step.True
			index, _ = code.Chains.Follow(code.Program.Next(index, reply))
			if index == start {
				return
			}
		}
	}
}
