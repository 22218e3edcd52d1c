package worksheet

import (
	"slices"

	"krdbg/internal/fault"
	"krdbg/model"
	"krdbg/model/grade"
	"krdbg/model/notation"
	"krdbg/model/proof"
	"krdbg/model/thread"
)

// questionFor returns the question to derive a goal from a start, with no leaps.
func questionFor(start model.Expression, goal grade.Question) grade.Question {
	q := grade.Question{From: start, To: goal.To, Form: goal.Form}
	if q.To == nil && q.Form == nil {
		q.Form = new(model.SecondMin)
	}
	return q
}

// Goal returns the question that the worksheet answers. It has a From, and either a To or a Form.
func (w *Worksheet) Goal() grade.Question { return w.question }

// HasQuestionOf reports whether another worksheet has the same first line and the same goal.
func (w *Worksheet) HasQuestionOf(other *Worksheet) bool {
	ours, theirs := w.question, other.question
	if ours.Form != nil && (theirs.Form == nil || *ours.Form != *theirs.Form) {
		return false
	}
	return slices.Equal(ours.From, theirs.From) && slices.Equal(ours.To, theirs.To)
}

// judgeLast has verify judge the step to the present line, and whether that line is the goal.
// What it has said of the earlier lines is in their notes, so a long derivation is gone through only once.
func (w *Worksheet) judgeLast() {
	lines := []notation.Line{{Expression: w.Line()}}
	wasSound := true
	if w.done > 0 {
		lines[0].Cited = []proof.Rule{w.all.Steps[w.done-1].Rule}
		lines = slices.Insert(lines, 0, notation.Line{Expression: w.all.Line(w.done - 1)})
		wasSound = w.notes[w.done-1].isSound
	}

	q := w.question
	q.From = lines[0].Expression
	v, err := q.Verify(lines)
	isFaulty := func(s grade.Step) bool { return s.Verdict != proof.OK }

	here := &w.notes[w.done]
	here.isSound = wasSound && err == nil && !slices.ContainsFunc(v.Steps, isFaulty)
	here.isGoal = here.isSound && v.OK
}

// deriveFromStart returns krdbg's own steps to the goal, or why the question cannot be set.
func (w *Worksheet) deriveFromStart() ([]proof.Step, error) {
	q := w.question
	if err := checkSize(q); err != nil {
		return nil, err
	}
	if _, err := model.NewProgram(q.From); err != nil {
		return nil, err
	}
	if q.To != nil {
		if err := checkCongruent(q.From, q.To); err != nil {
			return nil, err
		}
	}

	way, err := w.wayToGoal()
	if err != nil {
		cause, _ := fault.Split(err)
		return nil, fault.New("this is too large to derive by hand: "+cause, mendOfSize(q))
	}
	return way, nil
}

// wayToGoal returns krdbg's own steps from the present line to the goal. It fails if they would pass a limit.
func (w *Worksheet) wayToGoal() ([]proof.Step, error) {
	var d proof.Derivation
	var err error
	if form := w.question.Form; form != nil {
		d, err = proof.Canonical(w.Line(), *form)
	} else {
		d, err = proof.Congruence(w.Line(), w.question.To)
	}
	if err != nil {
		return nil, err
	}
	return d.Steps, w.checkRoomFor(d.Steps)
}

// checkCongruent returns an error unless one program can be derived from another.
func checkCongruent(start, goal model.Expression) error {
	p, _ := model.NewProgram(start) // which is known to be a program
	q, err := model.NewProgram(goal)
	if err != nil {
		return err
	}
	if model.StructuralDifference(p, q) == nil {
		return nil
	}
	cause := "the goal cannot be derived, since it is not structurally congruent to the program: " +
		tellApart(p, q, grade.Sides{"the program", "the goal"})
	return fault.New(cause, "Change one of the two, or derive a form such as second-min")
}

// tellApart compares two programs that are not structurally congruent, and says how they differ.
func tellApart(p, q model.Program, sides grade.Sides) string {
	verdict := thread.Compare(p, q)
	if verdict.Holds(thread.BE) {
		return "they behave alike, but " + sides.Apart(verdict)
	}
	return sides.Apart(verdict)
}
