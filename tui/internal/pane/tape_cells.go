package pane

import (
	"slices"

	"krdbg/debugger"
	"krdbg/tui/internal/canvas"
)

// A cell is one position of the tape.
type cell struct {
	j, lap   debugger.Position
	index    int
	label    string
	width    int
	executed bool
}

const (
	tapeGutter = 2 // for the letter j
	gapWidth   = 3 // of an elided stretch
)

func (t tape) cell(j debugger.Position) cell {
	c := cell{j: j}
	c.index, c.lap = j.In(t.run.Program())
	c.label = instructionText(t.run.Program().At(c.index))
	c.width = max(canvas.NewSpan(canvas.Plain, c.label).Width, len(j.String()), 3) + 2
	return c
}

func (t tape) region(c cell) string {
	switch {
	case c.index == t.run.Program().Len():
		return "past the end"
	case t.run.Program().Period() == 0:
		return "program"
	case c.index < t.run.Program().Prefix():
		return "prefix"
	}
	return "lap " + c.lap.String()
}

// between returns what parts two cells that stand side by side.
func (t tape) between(left, right cell) canvas.Line {
	end := t.run.Program().Len()
	switch {
	case left.j.Add(1) != right.j:
		return canvas.Text(canvas.Dim, " … ")
	case left.lap != right.lap || (left.index == end) != (right.index == end):
		return canvas.Text(canvas.Dim, "┃")
	}
	return nil
}

// side returns the cells on one side of the cursor that fit in room, nearest first, and
// their width. It elides a stretch if it must, to take in the position far.
func (t tape) side(direction int64, far debugger.Position, room int) ([]cell, int) {
	var cells []cell
	used, last := 0, t.cell(t.cursor)
	extend := func(j debugger.Position, limit int) {
		for ; j != (debugger.Position{}); j = j.Add(direction) {
			c := t.cell(j)
			left, right := last, c
			if direction < 0 {
				left, right = c, last
			}
			width := c.width + t.between(left, right).Width()
			if used+width > limit {
				return
			}
			cells, used, last = append(cells, c), used+width, c
		}
	}
	extend(t.cursor.Add(direction), room)
	if far.Compare(last.j) != int(direction) {
		return cells, used
	}
	cells, used, last = nil, 0, t.cell(t.cursor)
	extend(t.cursor.Add(direction), min(room/2, room-gapWidth-t.cell(far).width))
	extend(far, room)
	return cells, used
}

// cells chooses what to show. It depends on nothing but the moment and the cursor, so going back restores the picture.
func (t tape) cells(width int) []cell {
	from, to := t.cursor, t.cursor
	if t.cursor == t.run.Now().J {
		if previous, ok := t.run.Previous(); ok {
			from = previous.J
		}
		to = to.Add(max(t.run.Instruction().Advance(true), t.run.Instruction().Advance(false)))
		if _, end := t.view.Block(t.run.Now().Index); end-1 > t.run.Now().Index { // the rest of its projection matters more
			to = t.cursor.Add(int64(end - 1 - t.run.Now().Index))
		}
	}
	here := t.cell(t.cursor)
	room := width - tapeGutter - 1 - here.width
	behind := room / 2
	if t.view.IsHigher() { // its names are long, and what is to come matters more
		behind = room / 3
	}
	cells, used := t.side(-1, from, behind)
	slices.Reverse(cells)
	ahead, _ := t.side(1, to, room-used)
	cells = slices.Concat(cells, []cell{here}, ahead)
	// Before the last move's start nothing is elided, and after it nothing was executed.
	i := 0
	for e := range t.run.Executed(cells[0].j) {
		for ; i < len(cells) && cells[i].j.Compare(e.J) <= 0; i++ {
			cells[i].executed = cells[i].j == e.J
		}
		if i == len(cells) {
			break
		}
	}
	return cells
}

// cellsAfter returns a further row of cells.
func (t tape) cellsAfter(last cell, width int) []cell {
	t.cursor = last.j.Add(1)
	first := t.cell(t.cursor)
	ahead, _ := t.side(1, t.cursor, width-tapeGutter-1-first.width)
	return append([]cell{first}, ahead...)
}
