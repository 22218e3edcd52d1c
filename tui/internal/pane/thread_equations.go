package pane

import (
	"krdbg/debugger"
	"krdbg/tui/internal/canvas"
)

// equationLevels is how deep one equation nests.
const equationLevels = 3

// named reports whether a branch is a state with an equation of its own.
func named(b debugger.Branch) bool {
	return b.Landing == debugger.NewState && (b.Shared || b.Level%equationLevels == 0)
}

func (d threadText) equationsBox(b canvas.Box, width, height int) canvas.Box {
	u := d.run.Thread()
	seek := func(direction int) func(int) int {
		return func(i int) int {
			for i += direction; i >= 0 && i < u.Len(); i += direction {
				if named(u.Branch(debugger.BranchID(i))) {
					return i
				}
			}
			return canvas.None
		}
	}
	here := u.At(d.run.Now())
	for here > 0 && !named(u.Branch(here)) {
		here = u.Branch(here).Parent
	}
	equations := canvas.List{Prev: seek(-1), Next: seek(1), Row: func(i int) canvas.Line {
		id, name := debugger.BranchID(i), extraction(int64(u.Branch(debugger.BranchID(i)).Index))
		if u.Branch(id).Landing != debugger.NewState { // a thread with no action
			return canvas.Text(canvas.Strong, extraction(0)).Add(canvas.Plain, " = ").Join(d.operand(id))
		}
		row := canvas.Text(canvas.Strong, name).Add(canvas.Plain, " = ").Join(d.term(id))
		if id == here {
			row = row.Join(HereMark())
		}
		return row
	}}
	// Long equations take several rows, so show fewer until they fit.
	for items := height; ; items = min(items-1, items*height/len(b.Rows)) {
		b = d.scroll.Show(canvas.Box{Title: b.Title, Detail: b.Detail}, equations, int(here), max(items, 1))
		var folded []canvas.Line
		for _, row := range b.Rows {
			folded = append(folded, row.Fold(width, min(height, 4))...)
		}
		if items, b.Rows = len(b.Rows), folded; len(folded) <= height {
			return b
		}
	}
}

func (d threadText) term(id debugger.BranchID) canvas.Line {
	onTrue, onFalse := d.run.Thread().Child(id, true), d.run.Thread().Child(id, false)
	if onTrue == onFalse {
		return d.stateAction(id).Add(canvas.Plain, " "+d.theme.Prefix+" ").Join(d.operand(onTrue))
	}
	return postconditional(d.theme, d.operand(onTrue), d.stateAction(id), d.operand(onFalse))
}

func (d threadText) operand(id debugger.BranchID) canvas.Line {
	switch b := d.run.Thread().Branch(id); {
	case b.Landing == debugger.Open:
		return canvas.Text(canvas.Padded, "?")
	case b.Landing == debugger.KnownState || named(b):
		return canvas.Text(canvas.Plain, extraction(int64(b.Index)))
	case b.Landing != debugger.NewState:
		return d.landing(id)
	case d.run.Program().At(int(b.Index)).IsTest():
		return canvas.Text(canvas.Plain, "(").Join(d.term(id)).Add(canvas.Plain, ")")
	}
	return d.term(id)
}
