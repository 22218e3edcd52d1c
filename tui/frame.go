package tui

import (
	"slices"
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
	copy(rows, a.player.View(a.size))

	// The footer covers the last lines, but never the first.
	footer := a.footer(width)
	covered := min(len(footer), height-1)
	copy(rows[height-covered:], footer[len(footer)-covered:])

	for i := range rows {
		rows[i] = rows[i].Fit(width)
	}
	return rows
}

// footer returns the last line, and the lines above it that a long notice covers. It is never empty.
func (a *app) footer(width int) []canvas.Line {
	const mostNoticeRows = 3
	notice := canvas.Indent(canvas.Wrap(a.notice.Ink, a.notice.Text, width-2), 1)
	notice = notice[:min(len(notice), mostNoticeRows)]
	switch {
	case a.stage.Prompt != nil:
		return append(notice, a.stage.Prompt.View(width))
	case len(notice) > 0:
		return notice
	}
	return []canvas.Line{fitHints(a.player.Hints(), &a.stage.Theme, width)}
}

// hintGap separates one hint from the next.
const hintGap = "  "

// fitHints returns the line of hints, and drops some from its end until it fits. The last two hints say how to get help
// or get out, so they are dropped only after all the others.
func fitHints(hints []keys.Hint, theme *canvas.Theme, width int) canvas.Line {
	row := hintLine(hints, theme)
	for row.Width()-len(hintGap) > width && len(hints) > 1 {
		drop := max(len(hints)-3, 0)
		hints = slices.Concat(hints[:drop], hints[drop+1:])
		row = hintLine(hints, theme)
	}
	last := &row[len(row)-1]
	*last = canvas.NewSpan(canvas.Plain, strings.TrimRight(last.Text, " "))
	return row
}

// hintLine writes hints, each with a gap after it.
func hintLine(hints []keys.Hint, theme *canvas.Theme) canvas.Line {
	row := canvas.Blank(1)
	for _, h := range hints {
		name := canvas.NewSpan(canvas.Accent, theme.Spell(h.Keys))
		does := canvas.NewSpan(canvas.Plain, " "+h.Does+hintGap)
		row = append(row, name, does)
	}
	return row
}
