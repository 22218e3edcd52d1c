package pane

import (
	"bytes"
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/charmbracelet/x/ansi"

	"krdbg/model/notation"
	"krdbg/model/service"
	"krdbg/tui/internal/canvas"
)

// A shown is what a place holds, to be written in some width. Whatever is left out has … in its place.
type shown struct {
	state service.View
	place service.Place
	atEnd bool // whether the end of a string matters more than its start
}

// least returns the width below which the value makes no sense: all of a number, or of a stack's top entry.
func (s shown) least() int {
	const shortString = 10
	if s.state.Value(s.place).Kind() == service.String {
		return min(ansi.StringWidth(s.within(2*shortString)), shortString)
	}
	return len([]rune(s.within(0)))
}

// within writes the value in a width, unless it cannot be shortened so far.
func (s shown) within(width int) string {
	switch v := s.state.Value(s.place); {
	case v.Kind() == service.Absent && s.place.Atom != 0:
		return "absent"
	case v.Kind() == service.Stack && v.Int() > 0:
		return s.stack(v.Int(), width)
	case v.Kind() == service.String:
		return s.text(v.Bytes(), max(width, 4))
	}
	return s.state.Show(s.place, 0, 0)
}

// stack has as many entries as fit, from the top down.
func (s shown) stack(height int64, width int) string {
	from := max(height-int64(width/3)-1, 0)
	entries := strings.Split(s.state.Entries(s.place, from, ","), ",")
	for size := len(strings.Join(entries, ", ")) + len("[]"); ; size, entries, from = size-len(entries[0])-2, entries[1:], from+1 {
		switch more := fmt.Sprintf("%d more, ", from); {
		case from == 0 && (size <= width || len(entries) == 1):
			return "[" + strings.Join(entries, ", ") + "]"
		case from > 0 && size+len(more) <= width && width >= 24:
			return "[" + more + strings.Join(entries, ", ") + "]"
		case from > 0 && size+3 <= width && width < 24, len(entries) == 1:
			return "[…, " + strings.Join(entries, ", ") + "]"
		}
	}
}

var quoter = strings.NewReplacer(`\`, `\\`, `"`, `\"`, "\n", `\n`)

// text has the dots outside the quotes, where no string can have its own.
func (s shown) text(all []byte, width int) string {
	part := all[:min(len(all), utf8.UTFMax*width)]
	if s.atEnd {
		part = all[len(all)-len(part):]
	}
	text := notation.Printable(quoter.Replace(strings.ToValidUTF8(string(part), "")))
	switch size := ansi.StringWidth(text); {
	case size+2 <= width && len(part) == len(all):
		return `"` + text + `"`
	case s.atEnd:
		for cut := size - (width - 3); ansi.StringWidth(text) > width-3; cut = 2 { // a wide character may stand on the border
			text = ansi.TruncateLeft(text, cut, "")
		}
		return `…"` + text + `"`
	}
	return `"` + ansi.Truncate(text, width-3, "") + `"…`
}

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
