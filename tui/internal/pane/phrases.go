package pane

import (
	"slices"
	"strconv"

	"krdbg/debugger"
	"krdbg/model"
	"krdbg/model/notation"
	"krdbg/model/thread"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/session"
)

// NameWidth is the most room that an action's name gets among other things.
const NameWidth = 24

// ActionName shortens an action's name to stand among other things.
func ActionName(a model.Action) string { return canvas.Clip(a.String(), NameWidth) }

// specName is an action's name in an equation.
func specName(a model.Action) string {
	if len(a.String()) > 16*NameWidth { // do not go through all of it
		return ActionName(a)
	}
	return canvas.Clip(notation.QuoteAction(a), NameWidth)
}

func instructionText(u model.Instruction) string {
	switch u.Op() {
	case model.OpBasic:
		return ActionName(u.Action())
	case model.OpPositiveTest:
		return "+" + ActionName(u.Action())
	case model.OpNegativeTest:
		return "-" + ActionName(u.Action())
	default:
		return u.String()
	}
}

// extraction writes the paper's |j,X| for an index.
func extraction(index int64) string { return "|" + strconv.FormatInt(index+1, 10) + ",X|" }

func postconditional(t *canvas.Theme, onTrue, action, onFalse canvas.Line) canvas.Line {
	return onTrue.Add(canvas.Plain, " "+t.Left+" ").Join(action).Add(canvas.Plain, " "+t.Right+" ").Join(onFalse)
}

func hiddenRows(what string) []canvas.Line {
	return []canvas.Line{canvas.Text(canvas.Dim, "hidden: ").Add(canvas.Accent, "H").Add(canvas.Dim, " reveals "+what)}
}

// whose says in a title which of two compared programs a pane is about.
func whose(title string, v session.View) string {
	if v.Whole.Run.InStep() {
		return title + " of " + v.Name
	}
	return title
}

// HereMark points at the present row.
func HereMark() canvas.Line { return canvas.Text(canvas.Accent, " ◀") }

// EndingMark returns S, S+, S- or D, or nil if the run goes on.
func EndingMark(run session.Run) canvas.Line {
	if e := run.Now().Ending; e != model.NoEnding {
		return canvas.Text(canvas.ReplyInk(e == model.Terminated), thread.End(run.Instruction()).String())
	}
	return nil
}

// entryText is moveText with a mark on an action that is the user's own, or that failed without a sound.
func entryText(v session.View, e debugger.Entry, withReason bool) canvas.Line {
	move, why := moveText(e.Instruction.Action(), e.Reply, e.Instruction.IsTest()), v.Whole.Run.Failure(e)
	switch {
	case e.Yours:
		return canvas.Text(canvas.Padded, "you: "+ActionName(e.Instruction.Action()))
	case why == "":
		return move
	case withReason:
		return move.Add(canvas.Alarm, " ✗ "+canvas.Clip(why, 2*NameWidth))
	}
	return move.Add(canvas.Alarm, " ✗")
}

// moveText writes an action, and its reply if that was tested.
func moveText(a model.Action, reply, tested bool) canvas.Line {
	move := canvas.Text(canvas.Plain, ActionName(a))
	if tested {
		move = move.Add(canvas.Dim, ":").Add(canvas.ReplyInk(reply), canvas.ReplyLetter(reply))
	}
	return move
}

// lastOf joins as many of the last items as fit. More says that there are others before the first.
func lastOf(items []canvas.Line, more bool, width int) canvas.Line {
	if len(items) == 0 {
		return canvas.Text(canvas.Dim, "no action yet")
	}
	row := items[len(items)-1]
	for _, item := range slices.Backward(items[:len(items)-1]) {
		if row.Width()+item.Width()+2+3 > width {
			more = true
			break
		}
		row = item.Join(canvas.Blank(2), row)
	}
	if more {
		return canvas.Text(canvas.Dim, "…  ").Join(row)
	}
	return row
}
