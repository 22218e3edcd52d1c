package pane

import (
	"bytes"
	"strings"

	"github.com/charmbracelet/x/ansi"

	"krdbg/model/service"
	"krdbg/tui/internal/canvas"
)

// A change is what a place holds and, if that is new, what it held.
type change struct {
	now shown
	was *shown
}

// changeAt looks for a change since a step. A string that last grew shows its end.
func changeAt(state service.View, p service.Place, since int64) change {
	c := change{now: shown{state: state, place: p}}
	if step, was, ok := state.LastChange(p); ok {
		const compared = 64
		now, old := state.Value(p).Bytes(), was.Bytes()
		c.now.atEnd = was.Kind() == service.String && len(now) > len(old) && bytes.HasPrefix(now, old[:min(len(old), compared)])
		if step >= since {
			c.was = &shown{state.Before(step), p, c.now.atEnd}
		}
	}
	return c
}

func (c change) ink() canvas.Ink {
	switch {
	case c.was != nil:
		return canvas.Changed
	case c.now.state.Value(c.now.place).Kind() == service.Absent:
		return canvas.Dim
	}
	return canvas.Strong
}

// line writes the present value first. The old one has what room is left, or goes.
func (c change) line(width int) canvas.Line {
	const was = "  was "
	now := canvas.Text(c.ink(), c.now.within(width))
	if c.was != nil {
		if room := width - now.Width() - len(was); room >= c.was.least() {
			return now.Add(canvas.Dim, was+c.was.within(room))
		}
	}
	return now
}

// rows wraps a string or a stack that one row cannot hold.
func (c change) rows(width, most int) []canvas.Line {
	if kind := c.now.state.Value(c.now.place).Kind(); kind != service.String && kind != service.Stack || c.now.least() > width {
		return []canvas.Line{c.line(width)}
	}
	for room := width * most; room > width; room -= width / 2 {
		text := c.now.within(room)
		if ansi.StringWidth(text) <= width {
			break
		}
		wrapped := ansi.Hardwrap(text, width, true)
		if text[0] == '[' {
			wrapped = ansi.Wordwrap(text, width, "")
		}
		var rows []canvas.Line
		for row := range strings.SplitSeq(wrapped, "\n") {
			rows = append(rows, canvas.Text(c.ink(), row))
		}
		if len(rows) <= most {
			return rows
		}
	}
	return []canvas.Line{c.line(width)}
}
