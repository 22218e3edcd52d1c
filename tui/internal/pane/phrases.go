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

// quotedName returns an action's name for an equation: shortened, and in quotes if it needs them.
func quotedName(a model.Action) string {
	const longest = 16 * NameWidth // in bytes; a longer name is not checked for the need of quotes
	if len(a.String()) > longest {
		return ActionName(a)
	}
	return canvas.Clip(notation.QuoteAction(a), NameWidth)
}

// instructionText writes an instruction, with its action's name shortened.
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

// extraction writes the paper's |j,X| for an index in a view's program.
func extraction(v session.View, index int64) string {
	return extractionAt(v, strconv.FormatInt(index+1, 10))
}

// extractionAt is extraction for a position j. Two programs that are compared are A and B, and any other is X.
func extractionAt(v session.View, j string) string {
	if v.Shared.Timeline.InStep() {
		return "|" + j + "," + v.Name + "|"
	}
	return "|" + j + ",X|"
}

// postconditional writes the paper's P ⊴ a ⊵ Q.
func postconditional(t *canvas.Theme, onTrue, action, onFalse canvas.Line) canvas.Line {
	left := canvas.Text(canvas.Plain, " "+t.Left+" ")
	right := canvas.Text(canvas.Plain, " "+t.Right+" ")
	return onTrue.Join(left, action, right, onFalse)
}

// hiddenRows stands in the place of an answer that the user has hidden.
func hiddenRows(what string) []canvas.Line {
	return []canvas.Line{keyNote("hidden: ", "H", " reveals "+what)}
}

// keyNote writes a remark with the name of a key in it.
func keyNote(before, key, after string) canvas.Line {
	return canvas.Text(canvas.Dim, before).Add(canvas.Accent, key).Add(canvas.Dim, after)
}

// noteRows is the content of a pane that has only a remark to make.
func noteRows(note string) []canvas.Line {
	return []canvas.Line{canvas.Text(canvas.Dim, note)}
}

// versus sets two things that differ side by side.
func versus(left, right string) canvas.Line {
	return canvas.Text(canvas.Plain, left).Add(canvas.Dim, " vs ").Add(canvas.Plain, right)
}

// digitsOf returns how many digits a number has.
func digitsOf[N int | int64](n N) int { return len(strconv.FormatInt(int64(n), 10)) }

// titleFor returns a pane's title. If two programs are compared, it adds which one the pane is about: "State of A".
func titleFor(title string, v session.View) string {
	if v.Shared.Timeline.InStep() {
		return title + " of " + v.Name
	}
	return title
}

// HereMark points at the present row.
func HereMark() canvas.Line { return canvas.Text(canvas.Accent, " ◀") }

// EndingMark returns S, S+, S- or D, or nil if the run goes on.
func EndingMark(run session.Cursor) canvas.Line {
	ending := run.Now().Ending
	if ending == model.NoEnding {
		return nil
	}
	ink := canvas.ReplyInk(ending == model.Terminated)
	return canvas.Text(ink, thread.End(run.Instruction()).String())
}

// entryText is moveText with a mark on an action that is the user's own, or that was a silent failure.
func entryText(v session.View, e debugger.Entry, withReason bool) canvas.Line {
	action := e.Instruction.Action()
	if e.Yours {
		return canvas.Text(canvas.Padded, "you: "+ActionName(action))
	}

	move := moveText(action, e.Reply, e.Instruction.IsTest())
	failure := v.Shared.Timeline.Failure(e)
	switch {
	case failure == "":
		return move
	case withReason:
		return move.Add(canvas.Alarm, " ✗ "+canvas.Clip(failure, 2*NameWidth))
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

// lastActions joins as many of the last actions as fit in a row. hasEarlier says that others came before them all.
func lastActions(actions []canvas.Line, hasEarlier bool, width int) canvas.Line {
	if len(actions) == 0 {
		return canvas.Text(canvas.Dim, "no action yet")
	}
	const (
		gap           = 2
		ellipsisWidth = 1 + gap
	)

	last := len(actions) - 1
	row := actions[last]
	for _, action := range slices.Backward(actions[:last]) {
		if ellipsisWidth+action.Width()+gap+row.Width() > width {
			hasEarlier = true
			break
		}
		row = action.Join(canvas.Blank(gap), row)
	}
	if hasEarlier {
		return canvas.Text(canvas.Dim, "…  ").Join(row)
	}
	return row
}

// stopMark is the dot of a breakpoint or a watch, or a space if there is none.
func stopMark(isSet bool) canvas.Span {
	if isSet {
		return canvas.NewSpan(canvas.Alarm, "●")
	}
	return canvas.NewSpan(canvas.Plain, " ")
}

// programInk returns the ink of a view's program if there are several, and otherwise Plain.
func programInk(v session.View) canvas.Ink {
	if v.IsAlone() {
		return canvas.Plain
	}
	return canvas.ProgramInk(v.Run.Number())
}
