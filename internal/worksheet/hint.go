package worksheet

import "krdbg/model/proof"

// Told is how much a hint has told of the next step.
type Told uint8

// The stages of a hint.
const (
	Nothing  Told = iota // since the goal is reached
	TheRule              // by which to go on
	ThePlace             // where to use it
	Taken                // the step has been taken
	Undone               // no way from the line stays within the limits, so the step to it has been undone
)

// Hint tells one thing more of a step towards the goal, and returns that step.
// Hints alone always reach the goal: at worst they go back to the first line, from which a way is known.
func (w *Worksheet) Hint() (Told, proof.Step) {
	if w.IsDerived() {
		return Nothing, proof.Step{}
	}
	w.hints++
	here := &w.notes[w.done]
	if here.way == nil {
		way, err := w.wayToGoal()
		if err != nil {
			w.Undo()
			return Undone, proof.Step{}
		}
		here.way = way
	}

	step := here.way[0]
	w.told++
	w.hasShownStep = w.hasShownStep || w.told >= ThePlace
	if w.told < Taken {
		return w.told, step
	}
	_ = w.Take(step) // there is room for all of the way
	w.notes[w.done].origin = ByHint
	return Taken, step
}

// Hints returns how many times a hint has been given. Undoing takes none back.
func (w *Worksheet) Hints() int { return w.hints }

// HasShownStep reports whether a hint has ever told a whole step: its rule, and also its place.
func (w *Worksheet) HasShownStep() bool { return w.hasShownStep }
