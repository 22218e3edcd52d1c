package pane

import (
	"fmt"

	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/session"
)

// PairTrace writes the last actions of two programs in step with no services: on one row, or one on each.
func PairTrace(a, b session.View, width, height int) []canvas.Line {
	var items []canvas.Line
	most := width / 3
	if height > 2 {
		most = height
	}
	left, right := a.LastActions(most), b.LastActions(most)
	for i, e := range left[:min(len(left), len(right))] {
		items = append(items, moveText(e.Instruction.Action(), e.Reply && right[i].Reply, e.Instruction.IsTest() || right[i].Instruction.IsTest()))
		if height > 2 {
			items[i] = canvas.Text(canvas.Dim, fmt.Sprintf("%4d  j = %-12s", e.Actions, fmt.Sprint(e.J, " and ", right[i].J, " "))).Join(items[i])
		}
	}
	if height > 2 && len(items) > 0 {
		return items
	}
	return []canvas.Line{lastOf(items, int64(len(left)) < a.Run.Now().Actions, width)}
}
