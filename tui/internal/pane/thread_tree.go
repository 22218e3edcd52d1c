package pane

import (
	"math"

	"krdbg/debugger"
	"krdbg/model/thread"
	"krdbg/tui/internal/canvas"
)

func (d threadText) treeBox(b canvas.Box, width, height int) canvas.Box {
	u := d.run.Thread()
	branch := func(i int) debugger.Branch { return u.Branch(debugger.BranchID(i)) }
	tree := canvas.List{Prev: func(i int) int { return int(branch(i).Prev) }, Next: func(i int) int { return int(branch(i).Next) }}
	items := d.scroll.Window(tree, int(u.At(d.run.Now())), height)

	// A deep tree loses the levels that all rows share, and then the shallowest, until it fits.
	shallowest, deepest := int32(math.MaxInt32), int32(0)
	for _, i := range items {
		shallowest, deepest = min(shallowest, branch(i).Depth), max(deepest, branch(i).Depth)
	}
	levels := int32(min(max((width-16)/4, 1), 60))
	hidden := int32(0)
	if deepest > levels {
		hidden = max(shallowest-1, min(deepest, branch(int(u.At(d.run.Now()))).Depth+1)-levels, 0)
	}
	tree.Row = func(i int) canvas.Line { return d.treeRow(debugger.BranchID(i), hidden, levels) }
	return b.Fill(tree, items)
}

// treeRow draws a branch with so many levels of the tree left out, and at most so many drawn.
func (d threadText) treeRow(id debugger.BranchID, hidden, levels int32) canvas.Line {
	u := d.run.Thread()
	b := u.Branch(id)
	look := canvas.Dim
	if u.Taken(id, d.run.Now()) {
		look = canvas.Accent
	}
	var row canvas.Line
	if hidden > 0 || b.Depth > levels {
		row = canvas.Text(canvas.Dim, "…")
	}
	for above := min(b.Depth-hidden, levels) - 1; above >= 0; above-- {
		onTrue := b.Turns>>above&1 == 1
		guide := canvas.Text(canvas.Dim, "  ")
		if onTrue {
			guide = canvas.Text(canvas.Dim, "│ ")
		}
		switch {
		case above > 0:
			row = row.Join(guide, canvas.Blank(2))
		case b.Side == debugger.Onward:
			row = row.Join(guide)
		default:
			row = row.Join(connector(onTrue, look))
		}
	}
	if b.Side != debugger.Onward {
		row = row.Add(canvas.ReplyInk(b.Side == debugger.OnTrue), canvas.ReplyLetter(b.Side == debugger.OnTrue)+" ")
	} else if id > 0 {
		row = row.Add(look, d.theme.Prefix+" ")
	}
	row = row.Join(d.landing(id))
	if id == u.At(d.run.Now()) {
		row = row.Join(HereMark())
	}
	return row
}

// connector is heavy where the present run went.
func connector(onTrue bool, look canvas.Ink) canvas.Line {
	corner, stroke := "└", "─"
	if onTrue {
		corner = "├"
	}
	if look == canvas.Accent {
		stroke = "━"
	}
	return canvas.Text(look, corner+stroke)
}

func (d threadText) landing(id debugger.BranchID) canvas.Line {
	b := d.run.Thread().Branch(id)
	at := extraction(int64(b.Index))
	switch b.Landing {
	case debugger.Termination:
		return canvas.Text(canvas.Yes, thread.End(d.run.Program().At(int(b.Index))).String())
	case debugger.Deadlock:
		return canvas.Text(canvas.No, "D")
	case debugger.KnownState:
		return canvas.Text(canvas.Plain, "↺ ").Add(canvas.Dim, at)
	case debugger.NewState:
		return d.stateAction(id).Add(canvas.Dim, " "+at)
	case debugger.Open:
	}
	return canvas.Text(canvas.Padded, "? ").Add(canvas.Dim, at)
}
