package worksheet

import (
	"errors"
	"slices"

	"krdbg/model"
	"krdbg/model/grade"
	"krdbg/model/notation"
	"krdbg/model/proof"
)

// A Worksheet is the lines so far, and those that were undone and can be redone.
type Worksheet struct {
	question grade.Question // with both of its ends
	dialect  notation.Dialect

	all   proof.Derivation // with the steps that are undone
	notes []note           // one for each line
	done  int              // how many steps are not undone

	told         Told // of the hint for the present line
	hasShownStep bool // whether any has told as much as a place
	hints        int  // how many have been asked for
}

// A note is what is known about a line.
type note struct {
	isSound bool         // whether verify accepts every step up to it
	isGoal  bool         // whether it is also the goal
	origin  Origin       // of the step to it
	way     []proof.Step // from it to the goal, or nil if that has not been looked for
}

// An Origin says who has taken a step.
type Origin uint8

// The origins.
const (
	ByUser Origin = iota
	ByHint
	Given // among the lines that the worksheet started with
)

// New returns a worksheet that starts with some lines. The question's To or Form is the goal, which is the
// minimal second form if it has neither. New fails if the goal cannot be derived or is too
// large, or if a line does not follow from the one before.
func New(lines []notation.Line, goal grade.Question, dialect notation.Dialect) (*Worksheet, error) {
	if len(lines) == 0 {
		return nil, errors.New("there is no line to derive from")
	}
	start := lines[0].Expression
	w := &Worksheet{question: questionFor(start, goal), dialect: dialect, all: proof.Derivation{Start: start}}
	own, err := w.deriveFromStart()
	if err != nil {
		return nil, err
	}
	w.notes = []note{{way: own}}
	w.judgeLast()
	return w, w.takeWritten(lines[1:])
}

// Derivation returns all steps, those that are undone included. It must not be changed.
func (w *Worksheet) Derivation() proof.Derivation { return w.all }

// Done returns the number of steps that are not undone, which is that of the present line.
func (w *Worksheet) Done() int { return w.done }

// Line returns the present line.
func (w *Worksheet) Line() model.Expression { return w.all.Line(w.done) }

// IsDerived reports whether the lines up to the present one are a derivation of the goal.
func (w *Worksheet) IsDerived() bool { return w.notes[w.done].isGoal }

// Origin returns who has taken step n, which counts from 1.
func (w *Worksheet) Origin(n int) Origin { return w.notes[n].origin }

// Count returns how many of the steps that are not undone have an origin.
func (w *Worksheet) Count(origin Origin) int {
	count := 0
	for _, n := range w.notes[1 : w.done+1] {
		if n.origin == origin {
			count++
		}
	}
	return count
}

// OwnSteps returns how many steps krdbg takes from the first line to the goal. There may be a shorter way.
func (w *Worksheet) OwnSteps() int { return len(w.notes[0].way) }

// Take adds a step from the present line. It fails if that would pass a limit.
// The steps that were undone are dropped, unless this is the first of them.
func (w *Worksheet) Take(step proof.Step) error {
	if err := w.checkRoomFor([]proof.Step{step}); err != nil {
		return err
	}
	if w.done < len(w.all.Steps) && isSameStep(step, w.all.Steps[w.done]) {
		w.Redo()
		return nil
	}

	// A student who stays on a way is given the rest of it, and not a new one. So hints never lead round in a circle.
	var next note
	if way := w.notes[w.done].way; len(way) > 0 && slices.Equal(way[0].Result, step.Result) {
		next.way = way[1:]
	}
	w.all.Steps = append(w.all.Steps[:w.done], step)
	w.notes = append(w.notes[:w.done+1], next)
	w.goTo(w.done + 1)
	w.judgeLast()
	return nil
}

func isSameStep(a, b proof.Step) bool { return a.Rule == b.Rule && slices.Equal(a.Result, b.Result) }

// Undo takes the last step back, and reports whether there was one.
func (w *Worksheet) Undo() bool {
	if w.done == 0 {
		return false
	}
	w.goTo(w.done - 1)
	return true
}

// Redo takes the step again that was last undone, and reports whether there was one.
func (w *Worksheet) Redo() bool {
	if w.done == len(w.all.Steps) {
		return false
	}
	w.goTo(w.done + 1)
	return true
}

func (w *Worksheet) goTo(line int) {
	w.done = line
	w.told = Nothing
}
