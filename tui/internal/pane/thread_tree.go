package pane

import (
	"math"

	"krdbg/debugger"
	"krdbg/model/thread"
	"krdbg/tui/internal/canvas"
)

// treeBox fills a box with the tree of what is uncovered, a branch a row.
func (d threadText) treeBox(b canvas.Box, width, height int) canvas.Box {
	u := d.uncovered
	tree := canvas.List{
		Prev: func(i int) int { return int(u.Branch(debugger.BranchID(i)).Prev) },
		Next: func(i int) int { return int(u.Branch(debugger.BranchID(i)).Next) },
	}
	shown := d.scroll.Window(tree, int(d.here), height)
	levels := d.levelsFor(shown, width)
	for _, i := range shown {
		b.Rows = append(b.Rows, d.treeRow(debugger.BranchID(i), levels))
	}
	return b.MarkMore(tree, shown)
}

// treeLevels says which levels of a deep tree are drawn. There is a level for each test on the way from the root.
type treeLevels struct {
	hidden int32 // so many are left out, from the root down
	most   int32 // at most so many are drawn
}

// levelsFor chooses the levels to draw for some branches.
// A deep tree loses the levels that all rows share, and then the shallowest, until the present branch fits.
func (d threadText) levelsFor(branches []int, width int) treeLevels {
	const (
		levelWidth = 4
		textWidth  = 16 // that is kept for what a branch leads to
		mostLevels = 60 // Branch.Turns records only the last 64 tests
	)
	most := int32(clampBetween((width-textWidth)/levelWidth, 1, mostLevels))

	shallowest, deepest := int32(math.MaxInt32), int32(0)
	for _, i := range branches {
		depth := d.uncovered.Branch(debugger.BranchID(i)).Depth
		shallowest = min(shallowest, depth)
		deepest = max(deepest, depth)
	}
	if deepest <= most {
		return treeLevels{most: most}
	}
	needed := min(deepest, d.uncovered.Branch(d.here).Depth+1)
	return treeLevels{hidden: max(shallowest-1, needed-most, 0), most: most}
}

// treeRow draws a branch: the lines that lead to it, its reply, and what it leads to.
func (d threadText) treeRow(id debugger.BranchID, levels treeLevels) canvas.Line {
	b := d.uncovered.Branch(id)
	isTaken := d.isTaken(id)
	row := guides(b, levels, isTaken)
	switch {
	case b.Side != debugger.Onward:
		reply := b.Side == debugger.OnTrue
		row = row.Add(canvas.ReplyInk(reply), canvas.ReplyLetter(reply)+" ")
	case id > 0:
		row = row.Add(pathInk(isTaken), d.theme.Prefix+" ")
	}

	row = row.Join(d.landing(id))
	if id == d.here {
		row = row.Join(HereMark())
	}
	return row
}

// guides draws what stands to the left of a branch, for each test above it.
func guides(b debugger.Branch, levels treeLevels, isTaken bool) canvas.Line {
	var row canvas.Line
	if levels.hidden > 0 || b.Depth > levels.most {
		row = canvas.Text(canvas.Dim, "…")
	}
	drawn := min(b.Depth-levels.hidden, levels.most)
	for above := drawn - 1; above >= 0; above-- {
		// Below a test's true side, a line goes on down to its false side.
		onTrue := b.Turns&(1<<above) != 0
		guide := "  "
		if onTrue {
			guide = "│ "
		}
		switch {
		case above > 0:
			row = append(row, canvas.NewSpan(canvas.Dim, guide), canvas.NewSpan(canvas.Plain, "  "))
		case b.Side == debugger.Onward:
			row = append(row, canvas.NewSpan(canvas.Dim, guide))
		default:
			row = append(row, connector(onTrue, isTaken))
		}
	}
	return row
}

// connector joins a branch to its test. It is heavy where the present run went.
func connector(onTrue, isTaken bool) canvas.Span {
	corner := "└"
	if onTrue {
		corner = "├"
	}
	stroke := "─"
	if isTaken {
		stroke = "━"
	}
	return canvas.NewSpan(pathInk(isTaken), corner+stroke)
}

// pathInk returns the ink of a branch, which picks out the path that the present run took.
func pathInk(isTaken bool) canvas.Ink {
	if isTaken {
		return canvas.Accent
	}
	return canvas.Dim
}

// landing writes what a branch leads to.
func (d threadText) landing(id debugger.BranchID) canvas.Line {
	b := d.uncovered.Branch(id)
	at := extraction(d.view, int64(b.Index))
	switch b.Landing {
	case debugger.Termination:
		return canvas.Text(canvas.Yes, thread.End(d.instructionOf(id)).String())
	case debugger.Deadlock:
		return canvas.Text(canvas.No, "D")
	case debugger.KnownState:
		return canvas.Text(canvas.Plain, "↺ ").Add(canvas.Dim, at)
	case debugger.NewState:
		return d.stateAction(id).Add(canvas.Dim, " "+at)
	default: // Open
		if d.hidden {
			return canvas.Text(canvas.Padded, "?")
		}
		return canvas.Text(canvas.Padded, "? ").Add(canvas.Dim, at)
	}
}
