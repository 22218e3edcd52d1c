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

// changeAt looks for a change since a step. A string that last grew shows its end.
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

// hasGrown guesses from their starts whether a string is an old one with more at its end.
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

// line writes the present value first. The old one has what room is left, or goes.
func (c change) line(width int) canvas.Line {
	const was = "  was "
	now := canvas.Text(c.ink(), c.now.within(width))
	room := width - now.Width() - len(was)
	if c.was == nil || room < c.was.leastWidth() {
		return now
	}
	return now.Add(canvas.Dim, was+c.was.within(room))
}

// rows is line, but it wraps a string or a stack that one row cannot hold, into at most so many.
func (c change) rows(width, most int) []canvas.Line {
	kind := c.now.kind()
	canWrap := kind == service.String || kind == service.Stack
	if canWrap && c.now.leastWidth() <= width {
		if rows := c.wrapped(width, most); rows != nil {
			return rows
		}
	}
	return []canvas.Line{c.line(width)}
}

// wrapped returns the present value in several rows, or nil if that would show no more than one row does.
func (c change) wrapped(width, most int) []canvas.Line {
	// Wrapping wastes some of each row, so ask for less of the value until it fits.
	for room := width * most; room > width; room -= width / 2 {
		text := c.now.within(room)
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
