package pane

import (
	"fmt"

	"krdbg/debugger"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/session"
)

// PairTrace writes the last actions of two programs in step with no services: all on one row, or a row for each.
func PairTrace(a, b session.View, width, height int) []canvas.Line {
	isTable := height > 2
	most := width / leastActionWidth
	if isTable {
		most = height
	}

	left, right := a.LastActions(most), b.LastActions(most)
	var items []canvas.Line
	for i := range min(len(left), len(right)) {
		item := sharedMove(left[i], right[i])
		if isTable {
			positions := fmt.Sprintf("%v and %v ", left[i].J, right[i].J)
			item = canvas.Text(canvas.Dim, fmt.Sprintf("%4d  j = %-12s", left[i].Actions, positions)).Join(item)
		}
		items = append(items, item)
	}

	if isTable && len(items) > 0 {
		return items
	}
	hasEarlier := int64(len(left)) < a.Run.Now().Actions
	return []canvas.Line{lastActions(items, hasEarlier, width)}
}

// sharedMove writes an action that two programs did together. A program that does not test it has the reply true, so &&
// gives the other's reply.
func sharedMove(a, b debugger.Event) canvas.Line {
	isTested := a.Instruction.IsTest() || b.Instruction.IsTest()
	return moveText(a.Instruction.Action(), a.Reply && b.Reply, isTested)
}
