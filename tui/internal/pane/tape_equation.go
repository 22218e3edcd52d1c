package pane

import (
	"fmt"

	"krdbg/debugger"
	"krdbg/model"
	"krdbg/model/thread"
	"krdbg/tui/internal/canvas"
)

// equation returns the extraction equation that applies now, filled in and put in words.
func (t tape) equation() (canvas.Line, string) {
	now, p := t.run.Now(), t.run.Program()
	equation, words := canvas.Text(canvas.Strong, fmt.Sprintf("|%v,X|", now.J)), ""
	if _, lap := now.J.In(p); lap.Int64() > 1 {
		equation = equation.Add(canvas.Plain, " = "+extraction(int64(now.Index)))
		back := fmt.Sprint(p.Period())
		if lap != debugger.PositionOf(2) {
			back = fmt.Sprintf("%s laps of %d", lap.Add(-1), p.Period())
		}
		words = fmt.Sprintf("%s > %d, so go back %s; ", now.J, p.Len(), back)
	}
	side, does := t.rightSide()
	return equation.Add(canvas.Plain, " = ").Join(side), words + does
}

func (t tape) rightSide() (canvas.Line, string) {
	now, u := t.run.Now(), t.run.Instruction()
	next := func(reply bool) string { return extraction(int64(now.Index) + u.Advance(reply)) }
	switch now.Ending {
	case model.Terminated:
		return canvas.Text(canvas.Yes, thread.End(u).String()), u.String() + " terminates"
	case model.JumpZero:
		if t.view.IsPadding(now.Index) {
			return canvas.Text(canvas.No, "D"), "PGLA's padding #0 is deadlock"
		}
		return canvas.Text(canvas.No, "D"), "#0 is deadlock"
	case model.OffEnd:
		return canvas.Text(canvas.No, "D"), "past the end the tape holds only #0, which is deadlock"
	case model.DefaultRule:
		return canvas.Text(canvas.No, "D"), "the jumps came round with no action"
	case model.NoEnding, model.SilentCycle:
	}
	if u.Op() == model.OpJump {
		return canvas.Text(canvas.Plain, next(true)), fmt.Sprintf("jump %d ahead", u.Counter())
	}
	name := ActionName(u.Action())
	if !u.IsTest() {
		return canvas.Text(canvas.Strong, specName(u.Action())).Add(canvas.Plain, " "+t.theme.Prefix+" "+next(true)), "do " + name + " and go on"
	}
	return postconditional(t.theme, canvas.Text(canvas.Yes, next(true)), canvas.Text(canvas.Strong, specName(u.Action())), canvas.Text(canvas.No, next(false))),
		fmt.Sprintf("test %s, and skip one on %t", name, u.Op() == model.OpNegativeTest)
}
