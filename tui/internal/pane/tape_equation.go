package pane

import (
	"fmt"

	"krdbg/model"
	"krdbg/model/step"
	"krdbg/model/thread"
	"krdbg/tui/internal/canvas"
)

// equation returns the extraction equation that applies now, filled in and put in words.
func (t tapeDrawing) equation() (equation canvas.Line, inWords string) {
	now := t.run.Now()
	equation = canvas.Text(canvas.Strong, extractionAt(t.view, now.J.String()))
	if t.hidden && now.Ending == model.NoEnding {
		return equation.Add(canvas.Plain, " = ?    ").Join(hiddenRows("it")...), ""
	}

	side, does := t.dueSide()
	if _, lap := now.J.In(t.run.Program()); lap.Int64() <= 1 {
		return equation.Add(canvas.Plain, " = ").Join(side), does
	}

	// After the first lap, a position stands for one in that lap.
	equation = equation.Add(canvas.Plain, " = "+extraction(t.view, int64(now.Index))+" = ").Join(side)
	inWords = fmt.Sprintf("position %s is position %d again; %s", now.J, now.Index+1, does)
	return equation.Join(t.landingsAgain()), inWords
}

// landingsAgain matches where the next step lands on the tape with the equation, which counts from the first lap.
func (t tapeDrawing) landingsAgain() canvas.Line {
	now := t.run.Now()
	u := t.run.Instruction()
	again := func(reply bool) string {
		by := u.Advance(reply)
		return fmt.Sprintf("%s is %d again", now.J.Add(by), int64(now.Index)+1+by)
	}
	const gap = "    "
	switch {
	case now.Ending != model.NoEnding:
		return nil
	case !u.IsTest():
		return canvas.Text(canvas.Dim, gap+again(true))
	}
	return canvas.Text(canvas.Yes, gap+"t").Add(canvas.Dim, ": "+again(true)+", ").
		Add(canvas.No, "f").Add(canvas.Dim, ": "+again(false))
}

// dueSide returns the right side of the equation for the instruction that is due, and what that does in words.
func (t tapeDrawing) dueSide() (side canvas.Line, does string) {
	now := t.run.Now()
	if why := t.whyDeadlock(now); why != "" {
		return canvas.Text(canvas.No, "D"), why
	}

	working := t.run.Thread().Working()
	e := working.Equation(working.Row(int64(now.Index) + 1))
	side = rightSide(t.view, t.theme, e)
	u := e.Instruction
	switch e.Rule {
	case thread.TerminationRule:
		return side, u.String() + " terminates"
	case thread.BasicRule:
		return side, "do " + ActionName(u.Action()) + " and go on"
	case thread.TestRule:
		skipsOn := u.Op() == model.OpNegativeTest
		return side, fmt.Sprintf("test %s, and skip one on %t", ActionName(u.Action()), skipsOn)
	default:
		return side, fmt.Sprintf("jump %d ahead", u.Counter())
	}
}

// whyDeadlock says why an equation gives D at a moment, or returns "" if it does not.
func (t tapeDrawing) whyDeadlock(now step.Moment) string {
	switch now.Ending {
	case model.JumpZero:
		if t.view.IsPadding(now.Index) {
			return "PGLA's padding #0 is deadlock"
		}
		return "#0 is deadlock"
	case model.OffEnd:
		return "past the end the tape holds only #0, which is deadlock"
	case model.DefaultRule:
		return "the jumps came round with no action"
	default:
		return ""
	}
}
