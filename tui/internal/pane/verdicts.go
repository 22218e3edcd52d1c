package pane

import (
	"fmt"

	"krdbg/model"
	"krdbg/model/thread"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/session"
)

// PairTrace writes the last actions of two programs in step, given the replies to all.
func PairTrace(a, b session.View, replies []bool, width int) canvas.Line {
	var items []canvas.Line
	left, right := a.LastActions(width/3), b.LastActions(width/3)
	for i, e := range left {
		items = append(items, moveText(e.Instruction.Action(), replies[e.Actions], e.Instruction.IsTest() || right[i].Instruction.IsTest()))
	}
	return lastOf(items, int64(len(left)) < a.Run.Now().Actions, width)
}

// Verdicts writes a row for each of the three equivalences.
func Verdicts(v thread.Verdict, width int) []canvas.Line {
	row := func(relation string, why canvas.Line) canvas.Line {
		name := canvas.Text(canvas.Plain, relation).Fit(len("behaviourally equivalent  "))
		if why == nil {
			return name.Add(canvas.Yes, "✓ yes")
		}
		return name.Add(canvas.No, "✗ no  ").Join(why)
	}
	return []canvas.Line{
		row("single-pass congruent", differenceText(v.SinglePass, "")),
		row("structurally congruent", differenceText(v.Structural, " in second-min")),
		row("behaviourally equivalent", witnessText(v.Behaviour, width-32)),
	}
}

func differenceText(d *model.Difference, of string) canvas.Line {
	if d == nil {
		return nil
	}
	at := func(p model.Program) string {
		if i := p.Index(d.J - 1); i < p.Len() {
			return instructionText(p.At(i))
		}
		return "the end"
	}
	return canvas.Text(canvas.Dim, fmt.Sprintf("j = %d%s: ", d.J, of)).Add(canvas.Plain, at(d.Left)).Add(canvas.Dim, " vs ").Add(canvas.Plain, at(d.Right))
}

func witnessText(w *thread.Witness, width int) canvas.Line {
	if w == nil {
		return nil
	}
	next := canvas.Text(canvas.Plain, canvas.Clip(w.Left.String(), NameWidth)).Add(canvas.Dim, " vs ").Add(canvas.Plain, canvas.Clip(w.Right.String(), NameWidth))
	if len(w.Trace) == 0 {
		return canvas.Text(canvas.Dim, "at once: ").Join(next)
	}
	var moves canvas.Line
	for _, move := range w.Trace {
		if moves = moves.Join(canvas.Blank(1), moveText(move.Action, move.Reply, move.Heeded)); moves.Width()+next.Width()+7 > width {
			moves = canvas.Text(canvas.Plain, " "+canvas.Count(len(w.Trace), "action"))
			break
		}
	}
	return canvas.Text(canvas.Dim, "after").Join(moves).Add(canvas.Dim, ", ").Join(next)
}
