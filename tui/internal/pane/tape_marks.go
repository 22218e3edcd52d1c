package pane

import (
	"slices"

	"krdbg/model"
	"krdbg/model/step"
	"krdbg/tui/internal/canvas"
)

// A markRow is the row below a strip's instructions, with a span for each column.
type markRow struct {
	line    canvas.Line
	cells   []cell
	centres []int // the column of each cell
}

// column returns the column of position j, or None if it does not show.
func (m markRow) column(j step.Position) int {
	for i, c := range m.cells {
		if c.j == j {
			return m.centres[i]
		}
	}
	return canvas.None
}

// put draws a glyph in a column, if there is such a column.
func (m markRow) put(x int, ink canvas.Ink, glyph string) {
	if 0 <= x && x < len(m.line) {
		m.line[x] = canvas.Span{Text: glyph, Width: 1, Ink: ink}
	}
}

// marks draws what was executed, the last move, and where the next one would land. A later mark covers an earlier one.
func (t tapeDrawing) marks(cells []cell, centres []int, width int) canvas.Line {
	m := markRow{line: slices.Repeat(canvas.Blank(1), max(width, 0)), cells: cells, centres: centres}
	for i, c := range cells {
		if c.executed {
			m.put(centres[i], canvas.Accent, "✓")
		}
	}
	t.markLastMove(m)
	if !t.hidden {
		t.markNextMove(m)
	}
	return m.line
}

// markLastMove draws a line to the present position. It comes in from the edge if its start does not show.
func (t tapeDrawing) markLastMove(m markRow) {
	previous, ok := t.run.Previous()
	to := m.column(t.run.Now().J)
	if !ok || to == canvas.None {
		return
	}
	from := m.column(previous.J)
	for x := max(from, tapeGutter); x < to; x++ {
		m.put(x, canvas.Accent, "─")
	}
	m.put(from, canvas.Accent, "╰")
	m.put(to, canvas.Accent, "╯")
}

// markNextMove shows where a jump lands, or each reply to a test. It points at a reply that is known already.
func (t tapeDrawing) markNextMove(m markRow) {
	now := t.run.Now()
	u := t.run.Instruction()
	if u.Op() == model.OpJump && now.Ending == model.NoEnding {
		m.put(m.column(now.J.Add(u.Counter())), canvas.Strong, "▲")
	}
	if !u.IsTest() {
		return
	}

	planned, isPlanned := t.run.Planned()
	for _, reply := range []bool{true, false} {
		x := m.column(now.J.Add(u.Advance(reply)))
		m.put(x, canvas.ReplyInk(reply), canvas.ReplyLetter(reply))
		if isPlanned && reply == planned {
			m.put(x-1, canvas.ReplyInk(reply), "▸")
		}
	}
}
