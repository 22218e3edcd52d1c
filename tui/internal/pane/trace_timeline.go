package pane

import (
	"fmt"

	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/session"
)

// timeline shows the place in the recorded run.
func timeline(v session.View, width int) canvas.Line {
	t := v.Whole.Run
	step, steps := t.Progress(t.Now()), t.Progress(t.Recorded())
	label := fmt.Sprintf("  %d of %d", step, steps)
	last := int64(width - max(2*len(fmt.Sprint(steps))+6, 10) - 1)
	var row canvas.Line
	for x := int64(0); x <= last && last > 0; x++ {
		cell := canvas.Repeat(canvas.Dim, "─", 1)
		if here := step * last / max(steps, 1); x == here {
			cell = canvas.Repeat(canvas.Accent, "●", 1)
		} else if x < here {
			cell = canvas.Repeat(canvas.Accent, "━", 1)
		}
		row = append(row, cell.OnClick(asks(GoTo((x*steps+last/2)/last)))...)
	}
	return canvas.Spread(row, canvas.Text(canvas.Plain, label), width)
}
