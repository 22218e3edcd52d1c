package tui

import (
	"strings"

	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/keys"
)

// View implements tea.Model.
func (a *app) View() string { return a.stage.Theme.Render(a.frame()) }

// frame returns exactly the lines of the screen, each exactly as wide.
func (a *app) frame() []canvas.Line {
	width, height := a.size.X, a.size.Y+1
	if width <= 0 || height <= 0 {
		return nil
	}
	rows := make([]canvas.Line, height)
	copy(rows[:max(height-1, 1)], a.stage.Front.View(a.size))
	if foot := a.foot(width); height > 1 {
		foot = foot[max(len(foot)-(height-1), 0):]
		copy(rows[height-len(foot):], foot)
	}
	for i := range rows {
		rows[i] = rows[i].Fit(width)
	}
	return rows
}

// foot returns the last line, and the lines above it that a long notice covers.
func (a *app) foot(width int) []canvas.Line {
	const noticeRows = 3
	rows := canvas.Indent(canvas.Wrap(a.notice.Ink, a.notice.Text, width-2), 1)
	rows = rows[:min(len(rows), noticeRows)]
	switch {
	case a.stage.Prompt != nil:
		return append(rows, a.stage.Prompt.View(width))
	case len(rows) == 0:
		return []canvas.Line{hintLine(&a.stage.Theme, a.stage.Front.Hints(), width)}
	}
	return rows
}

// hintLine drops hints until the rest fit. The last two say how to get help or get out, and go last.
func hintLine(theme *canvas.Theme, hints []keys.Hint, width int) canvas.Line {
	for {
		row := canvas.Blank(1)
		for _, h := range hints {
			row = row.Add(canvas.Accent, theme.KeyName(h.Keys)).Add(canvas.Plain, " "+h.Does+"  ")
		}
		if row.Width()-2 <= width || len(hints) == 1 {
			last := &row[len(row)-1]
			*last = canvas.NewSpan(canvas.Plain, strings.TrimRight(last.Text, " "))
			return row
		}
		drop := max(len(hints)-3, 0)
		hints = append(hints[:drop:drop], hints[drop+1:]...)
	}
}
