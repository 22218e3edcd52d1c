package pane

import (
	"fmt"
	"strconv"

	"krdbg/model"
	"krdbg/model/step"
	"krdbg/model/thread"
	"krdbg/tui/internal/canvas"
)

// equation returns the extraction equation that applies now, filled in and put in words.
func (t tapeDrawing) equation() (equation canvas.Line, inWords string) {
	now := t.run.Now()
	equation = canvas.Text(canvas.Strong, "|"+now.J.String()+",X|")

	// After the first lap, a position stands for one in that lap.
	if _, lap := now.J.In(t.run.Program()); lap.Int64() > 1 {
		equation = equation.Add(canvas.Plain, " = "+extraction(int64(now.Index)))
		inWords = goingBack(t.run.Program(), now.J, lap)
	}

	side, does := t.rightSide()
	return equation.Add(canvas.Plain, " = ").Join(side), inWords + does
}

// goingBack says how position j, in a later lap, comes to one in the first.
func goingBack(p model.Program, j, lap step.Position) string {
	distance := strconv.Itoa(p.Period())
	if lap != step.PositionOf(2) {
		distance = fmt.Sprintf("%s laps of %d", lap.Add(-1), p.Period())
	}
	return fmt.Sprintf("%s > %d, so go back %s; ", j, p.Len(), distance)
}

// rightSide returns the right side of the equation for the instruction that is due, and what that does in words.
func (t tapeDrawing) rightSide() (side canvas.Line, does string) {
	now := t.run.Now()
	u := t.run.Instruction()
	if now.Ending == model.Terminated {
		return canvas.Text(canvas.Yes, thread.End(u).String()), u.String() + " terminates"
	}
	if why := t.whyDeadlock(now); why != "" {
		return canvas.Text(canvas.No, "D"), why
	}

	next := func(reply bool) string { return extraction(int64(now.Index) + u.Advance(reply)) }
	if u.Op() == model.OpJump {
		return canvas.Text(canvas.Plain, next(true)), fmt.Sprintf("jump %d ahead", u.Counter())
	}

	name := ActionName(u.Action())
	action := canvas.Text(canvas.Strong, quotedName(u.Action()))
	if !u.IsTest() {
		return action.Add(canvas.Plain, " "+t.theme.Prefix+" "+next(true)), "do " + name + " and go on"
	}
	onTrue := canvas.Text(canvas.Yes, next(true))
	onFalse := canvas.Text(canvas.No, next(false))
	skipsOn := u.Op() == model.OpNegativeTest
	return postconditional(t.theme, onTrue, action, onFalse), fmt.Sprintf("test %s, and skip one on %t", name, skipsOn)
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
