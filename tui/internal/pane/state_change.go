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
	now heldValue
	was *heldValue
}

// changeAt returns what a place holds, with its old value if it has changed at step since or later.
// A string whose last change made it grow is set to show its end.
func changeAt(state service.View, p service.Place, since int64) change {
	c := change{now: heldValue{state: state, place: p}}
	at, old, ok := state.LastChange(p)
	if !ok {
		return c
	}
	c.now.showsEnd = old.Kind() == service.String && hasGrown(old.Bytes(), state.Value(p).Bytes())
	if at >= since {
		c.was = &heldValue{state: state.Before(at), place: p, showsEnd: c.now.showsEnd}
	}
	return c
}

// hasGrown guesses whether now is old with more at its end. It compares only their first bytes.
func hasGrown(old, now []byte) bool {
	const mostCompared = 64
	return len(now) > len(old) && bytes.HasPrefix(now, old[:min(len(old), mostCompared)])
}

func (c change) ink() canvas.Ink {
	switch {
	case c.was != nil:
		return canvas.Changed
	case c.now.kind() == service.Absent:
		return canvas.Dim
	}
	return canvas.Strong
}

// line writes the present value, and then the old one if there is room left for it.
func (c change) line(width int) canvas.Line {
	now := canvas.Text(c.ink(), c.now.format(width))
	return now.Join(c.old(width - now.Width()))
}

// old writes the old value, if there is one and it fits.
func (c change) old(width int) canvas.Line {
	const was = "  was "
	room := width - len(was)
	if c.was == nil || room < c.was.leastWidth() {
		return nil
	}
	return canvas.Text(canvas.Dim, was+c.was.format(room))
}

// wrapped returns a string or a stack in at most so many rows, or nil if that would show no more than one row does.
func (c change) wrapped(width, most int) []canvas.Line {
	kind := c.now.kind()
	if kind != service.String && kind != service.Stack || c.now.leastWidth() > width {
		return nil
	}

	// Wrapping wastes some of each row, so ask for less of the value until it fits.
	for room := width * most; room > width; room -= width / 2 {
		text := c.now.format(room)
		if ansi.StringWidth(text) <= width {
			return nil
		}
		if c.now.kind() == service.Stack {
			text = ansi.Wordwrap(text, width, "")
		} else {
			text = ansi.Hardwrap(text, width, true)
		}

		var rows []canvas.Line
		for row := range strings.SplitSeq(text, "\n") {
			rows = append(rows, canvas.Text(c.ink(), row))
		}
		if len(rows) <= most {
			return rows
		}
	}
	return nil
}
