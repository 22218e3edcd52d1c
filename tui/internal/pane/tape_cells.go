package pane

import (
	"slices"

	"krdbg/model/step"
	"krdbg/tui/internal/canvas"
)

// A cell is one position of the tape.
type cell struct {
	j, lap   step.Position
	index    int // of its instruction in the program
	label    string
	width    int
	executed bool
}

const (
	tapeGutter  = 2              // for the letter j
	tapeMargins = tapeGutter + 1 // with the dots at the end
	gapWidth    = 3              // of a stretch that is left out
)

func (t tapeDrawing) cell(j step.Position) cell {
	const (
		leastLabel = 3
		brackets   = 2
	)
	index, lap := j.In(t.run.Program())
	label := instructionText(t.run.Program().At(index))
	width := max(canvas.Width(label), len(j.String()), leastLabel) + brackets
	return cell{j: j, lap: lap, index: index, label: label, width: width}
}

// border returns what separates two cells that stand side by side, or nil.
func (t tapeDrawing) border(left, right cell) canvas.Line {
	end := t.run.Program().Len()
	crossesEnd := (left.index == end) != (right.index == end)
	switch {
	case left.j.Add(1) != right.j:
		return canvas.Text(canvas.Dim, " … ")
	case left.lap != right.lap || crossesEnd:
		return canvas.Text(canvas.Dim, "┃")
	}
	return nil
}

// cells returns the cells to show round the cursor.
// It depends on nothing but the moment and the cursor, so going back restores the picture.
func (t tapeDrawing) cells(width int) []cell {
	here := t.cell(t.cursor)
	room := width - tapeMargins - here.width
	roomBehind := room / 2
	if t.view.IsHigher() { // its names are long, and what is to come matters more
		roomBehind = room / 3
	}

	from, to := t.mustShow()
	behind := t.side(here, leftwards, from, roomBehind)
	ahead := t.side(here, rightwards, to, room-behind.width)
	ahead.cells = t.trimPastEnd(ahead.cells, to)
	slices.Reverse(behind.cells)
	cells := slices.Concat(behind.cells, []cell{here}, ahead.cells)
	t.markExecuted(cells)
	return cells
}

// trimPastEnd drops the cells that only say again that the tape goes on with #0. It keeps a few, and all as far as a
// position that must show.
func (t tapeDrawing) trimPastEnd(cells []cell, far step.Position) []cell {
	const kept = 3
	p := t.run.Program()
	if p.Period() > 0 {
		return cells
	}
	lastKept := step.PositionOf(uint64(p.Len() + kept))
	return slices.DeleteFunc(cells, func(c cell) bool { return c.j.Compare(lastKept) > 0 && c.j.Compare(far) > 0 })
}

// mustShow returns a position on each side of the cursor that should show, however far away it is:
// where the last move came from, and where the next may go.
func (t tapeDrawing) mustShow() (from, to step.Position) {
	now := t.run.Now()
	if t.cursor != now.J {
		return t.cursor, t.cursor
	}
	from = now.J
	if previous, ok := t.run.Previous(); ok {
		from = previous.J
	}

	// The rest of a source instruction's projection matters more than the next move.
	_, end := t.view.Block(now.Index)
	if rest := end - 1 - now.Index; rest > 0 {
		return from, now.J.Add(int64(rest))
	}
	if t.hidden { // a stretch that is left out would end just where the jump lands
		return from, now.J
	}
	u := t.run.Instruction()
	return from, now.J.Add(max(u.Advance(true), u.Advance(false)))
}

// markExecuted sets executed in the cells that the run has executed. The cells and the run's steps both go from left to
// right, so one pass does it.
//
// The pass is short: no stretch is left out before the last move's start, and nothing was executed after it.
func (t tapeDrawing) markExecuted(cells []cell) {
	i := 0
	for e := range t.run.Executed(cells[0].j) {
		for ; i < len(cells) && cells[i].j.Compare(e.J) <= 0; i++ {
			cells[i].executed = cells[i].j == e.J
		}
		if i == len(cells) {
			break
		}
	}
}

// cellsAfter returns a further row of cells.
func (t tapeDrawing) cellsAfter(last cell, width int) []cell {
	first := t.cell(last.j.Add(1))
	ahead := t.side(first, rightwards, first.j, width-tapeMargins-first.width)
	return append([]cell{first}, t.trimPastEnd(ahead.cells, first.j)...)
}

// A direction is a step along the tape.
type direction int64

const (
	leftwards  direction = -1
	rightwards direction = 1
)

// A tapeSide is the cells on one side of another, nearest first.
type tapeSide struct {
	direction direction
	cells     []cell
	width     int  // of those, with their borders
	outermost cell // the last of them or, while there are none, the one beside which they stand
}

// side returns the cells on one side of another that fit in some room.
// If the position far would not be among them, it leaves a stretch out so as to reach it.
func (t tapeDrawing) side(beside cell, d direction, far step.Position, room int) tapeSide {
	empty := tapeSide{direction: d, outermost: beside}
	next := beside.j.Add(int64(d))

	unbroken := t.extend(empty, next, room)
	if fallsShort := far.Compare(unbroken.outermost.j) == int(d); !fallsShort {
		return unbroken
	}
	nearRoom := min(room/2, room-gapWidth-t.cell(far).width)
	near := t.extend(empty, next, nearRoom)
	return t.extend(near, far, room)
}

// extend adds the cells from position j outwards, while the side stays within a width.
func (t tapeDrawing) extend(s tapeSide, j step.Position, most int) tapeSide {
	for ; isOnTape(j); j = j.Add(int64(s.direction)) {
		c := t.cell(j)
		left, right := s.outermost, c
		if s.direction == leftwards {
			left, right = right, left
		}
		width := c.width + t.border(left, right).Width()
		if s.width+width > most {
			break
		}
		s.cells = append(s.cells, c)
		s.width += width
		s.outermost = c
	}
	return s
}
