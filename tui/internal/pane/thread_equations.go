package pane

import (
	"krdbg/debugger"
	"krdbg/tui/internal/canvas"
)

// equationLevels is how deep one equation nests.
const equationLevels = 3

// hasEquation reports whether a branch is a state with an equation of its own. Others are written where they occur.
func hasEquation(b debugger.Branch) bool {
	return b.Landing == debugger.NewState && (b.Shared || b.Level%equationLevels == 0)
}

// equationsBox fills a box with equations for what is uncovered of the thread.
func (d threadText) equationsBox(b canvas.Box, width, height int) canvas.Box {
	const mostRows = 4 // of one equation
	present := d.presentEquation()
	equations := canvas.List{
		Prev: func(i int) int { return d.seekEquation(i, -1) },
		Next: func(i int) int { return d.seekEquation(i, +1) },
		Row:  func(i int) canvas.Line { return d.equation(debugger.BranchID(i), present) },
	}

	// Long equations take several rows, so show fewer until they fit. One alone always does.
	count := height
	for {
		filled := d.scroll.Show(b, equations, int(present), max(count, 1))
		var folded []canvas.Line
		for _, row := range filled.Rows {
			folded = append(folded, row.Fold(width, min(height, mostRows))...)
		}
		if len(folded) <= height {
			filled.Rows = folded
			return filled
		}
		count = len(filled.Rows)
		count = min(count-1, count*height/len(folded))
	}
}

// presentEquation returns the state in whose equation the run is.
func (d threadText) presentEquation() debugger.BranchID {
	id := d.here
	for id > 0 && !hasEquation(d.uncovered.Branch(id)) {
		id = d.uncovered.Branch(id).Parent
	}
	return id
}

// seekEquation goes from a branch by steps of +1 or -1, to the next that has an equation. It returns None at the end.
func (d threadText) seekEquation(from, by int) int {
	for i := from + by; 0 <= i && i < d.uncovered.Len(); i += by {
		if hasEquation(d.uncovered.Branch(debugger.BranchID(i))) {
			return i
		}
	}
	return canvas.None
}

// equation writes the equation of a state, with a mark if it is the present one.
func (d threadText) equation(id, present debugger.BranchID) canvas.Line {
	b := d.uncovered.Branch(id)
	if b.Landing != debugger.NewState { // the root of a thread with no action
		return canvas.Text(canvas.Strong, extraction(d.view, 0)).Add(canvas.Plain, " = ").Join(d.operand(id))
	}
	row := canvas.Text(canvas.Strong, extraction(d.view, int64(b.Index))).Add(canvas.Plain, " = ").Join(d.term(id))
	if id == present {
		row = row.Join(HereMark())
	}
	return row
}

// term writes a state's action, and what follows it.
func (d threadText) term(id debugger.BranchID) canvas.Line {
	onTrue, onFalse := d.uncovered.Child(id, true), d.uncovered.Child(id, false)
	if onTrue == onFalse {
		return d.stateAction(id).Add(canvas.Plain, " "+d.theme.Prefix+" ").Join(d.operand(onTrue))
	}
	return postconditional(d.theme, d.operand(onTrue), d.stateAction(id), d.operand(onFalse))
}

// operand writes what a branch leads to, inside a term.
func (d threadText) operand(id debugger.BranchID) canvas.Line {
	b := d.uncovered.Branch(id)
	switch {
	case b.Landing == debugger.Open:
		return canvas.Text(canvas.Padded, "?")
	case b.Landing == debugger.KnownState || hasEquation(b):
		return canvas.Text(canvas.Plain, extraction(d.view, int64(b.Index)))
	case b.Landing != debugger.NewState:
		return d.landing(id)
	case d.instructionOf(id).IsTest():
		return canvas.Text(canvas.Plain, "(").Join(d.term(id)).Add(canvas.Plain, ")")
	}
	return d.term(id)
}
