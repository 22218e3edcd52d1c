package pane

import (
	"fmt"

	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/session"
)

// timeline shows the place in the recorded run, as a bar and in numbers.
func timeline(v session.View, width int) canvas.Line {
	const leastLabel = 10
	t := v.Shared.Timeline
	now, total := t.Progress(t.Now()), t.Progress(t.Recorded())
	label := canvas.Text(canvas.Plain, fmt.Sprintf("  %d of %d", now, total))

	// The label has room for its longest, so that the bar keeps its length.
	labelWidth := max(2*digitsOf(total)+len("  ")+len(" of "), leastLabel)
	return canvas.Spread(progressBar(now, total, width-labelWidth), label, width)
}

// progressBar draws a dot at now out of a total. A click on any cell goes to its share of that total.
func progressBar(now, total int64, width int) canvas.Line {
	last := int64(width - 1)
	if last <= 0 {
		return nil
	}
	dot := now * last / max(total, 1)
	bar := make(canvas.Line, width)
	for x := range int64(width) {
		cell := canvas.Span{Text: "─", Width: 1, Ink: canvas.Dim}
		switch {
		case x == dot:
			cell.Text, cell.Ink = "●", canvas.Accent
		case x < dot:
			cell.Text, cell.Ink = "━", canvas.Accent
		}
		share := (x*total + last/2) / last // rounded to the nearest
		cell.Target = clickFor(GoTo(share))
		bar[x] = cell
	}
	return bar
}
