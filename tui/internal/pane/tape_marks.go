package pane

import (
	"slices"

	"krdbg/debugger"
	"krdbg/model"
	"krdbg/tui/internal/canvas"
)

// marks draws what was executed, the last move, and where the next one would land.
func (t tape) marks(cells []cell, centres []int, width int) canvas.Line {
	row := slices.Repeat(canvas.Blank(1), max(width, 0))
	put := func(x int, i canvas.Ink, glyph string) {
		if x >= 0 && x < len(row) {
			row[x] = canvas.Span{Text: glyph, Width: 1, Ink: i}
		}
	}
	column := func(j debugger.Position) int {
		if i := slices.IndexFunc(cells, func(c cell) bool { return c.j == j }); i >= 0 {
			return centres[i]
		}
		return -2
	}
	for i, c := range cells {
		if c.executed {
			put(centres[i], canvas.Accent, "✓")
		}
	}
	now, u := t.run.Now(), t.run.Instruction()
	if previous, ok := t.run.Previous(); ok && column(now.J) >= 0 {
		for x := max(column(previous.J), tapeGutter); x < column(now.J); x++ {
			put(x, canvas.Accent, "─")
		}
		put(column(previous.J), canvas.Accent, "╰")
		put(column(now.J), canvas.Accent, "╯")
	}
	if u.Op() == model.OpJump && now.Ending == model.NoEnding {
		put(column(now.J.Add(u.Counter())), canvas.Strong, "▲")
	}
	if u.IsTest() {
		planned, known := t.run.Planned()
		for _, reply := range []bool{true, false} {
			x := column(now.J.Add(u.Advance(reply)))
			if put(x, canvas.ReplyInk(reply), canvas.ReplyLetter(reply)); known && reply == planned {
				put(x-1, canvas.ReplyInk(reply), "▸")
			}
		}
	}
	return row
}
