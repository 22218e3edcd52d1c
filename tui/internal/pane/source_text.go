package pane

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"krdbg/model"
	"krdbg/model/notation"
	"krdbg/model/projection"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/session"
)

// A sourceDrawing is what one frame of a [Source] is drawn from.
type sourceDrawing struct {
	view                 session.View
	due, cursor, partner int  // the numbers of written instructions
	digits               int  // of the last line's number
	otherIsChosen        bool // whether another program is chosen
}

// span returns the offsets of written instruction n.
func (d *sourceDrawing) span(n int) (start, end int) {
	return d.view.Source.Span(int(d.view.Listing.Written[n]))
}

// hasCursor reports whether the cursor is on an instruction, and not past the last.
func (d *sourceDrawing) hasCursor() bool { return d.cursor < len(d.view.Listing.Written) }

// cursorLine returns the line, from 0, of the instruction that is nearest the cursor.
func (d *sourceDrawing) cursorLine() int {
	written := d.view.Listing.Written
	if len(written) == 0 {
		return 0
	}
	index := written[min(d.cursor, len(written)-1)]
	return d.view.Source.Place(int(index)).Line - 1
}

// warningAtCursor returns the warning about the instruction at the cursor, or nil.
func (d *sourceDrawing) warningAtCursor() canvas.Line {
	if !d.hasCursor() {
		return nil
	}
	warning, ok := d.view.WarningIn(d.span(d.cursor))
	if !ok {
		return nil
	}
	return canvas.Text(canvas.Padded, "! "+warning.Cause)
}

// row draws a line of the text, counted from 0.
func (d *sourceDrawing) row(line, width int) canvas.Line {
	v := &d.view
	from, to := d.extent(line)
	room := max(width-d.digits-gutterMarks, 1)
	var row canvas.Line
	if start, scrolls := d.scrollSideways(from, to, room); scrolls {
		from = start
		row = canvas.Text(canvas.Dim, "…")
	}

	var g gutter
	for n := v.WrittenAfter(from); n < len(v.Listing.Written) && row.Width() <= room; n++ {
		start, end := d.span(n)
		if start >= to {
			break
		}
		start, end = max(start, from), min(end, to) // an instruction may take several lines

		index := int(v.Listing.Written[n])
		_, warns := v.WarningIn(start, end)
		breaks := v.BreaksInSource(index)
		g.hasDue = g.hasDue || n == d.due
		g.hasCursor = g.hasCursor || n == d.cursor
		g.hasWarning = g.hasWarning || warns
		g.hasBreakpoint = g.hasBreakpoint || breaks

		before := canvas.NewSpan(canvas.Plain, d.text(from, start, room))
		instruction := canvas.NewSpan(d.ink(n, breaks, warns), d.text(start, end, room))
		instruction.Target = clickFor(BreakInSource(index))
		row = append(row, before, instruction)
		from = end
	}
	return g.draw(line, d.digits).Join(row, SourceText(d.text(from, to, room)))
}

// extent returns the offsets at which a line starts and ends. In a system they cover only the program's own part of the
// line, without the indent.
func (d *sourceDrawing) extent(line int) (from, to int) {
	listing := &d.view.Listing
	from = int(listing.Lines[line])
	to = len(d.view.Source.Text.Content)
	if line+1 < len(listing.Lines) {
		to = int(listing.Lines[line+1])
	}
	if d.view.Shared.Timeline.IsSystem() {
		to = min(to, listing.Cut)
		from = max(from+listing.Indent, listing.Start)
		from = min(from, to)
	}
	return from, to
}

// scrollSideways returns the offset from which to show a line, if the cursor on it would be cut off.
func (d *sourceDrawing) scrollSideways(from, to, room int) (offset int, scrolls bool) {
	if !d.hasCursor() {
		return 0, false
	}
	start, end := d.span(d.cursor)
	end = min(end, to) // an instruction may go on in the next line
	isOnLine := from <= start && start < to
	offset = start - room/3 // that puts the cursor a third of the way along
	if !isOnLine || end-from <= room || offset <= from {
		return 0, false
	}

	offset = min(offset, to-room+1) // but leaves no room unused
	for !utf8.RuneStart(d.view.Source.Text.Content[offset]) {
		offset++
	}
	return offset, true
}

// text returns as much as can show of a part of one line.
func (d *sourceDrawing) text(from, to, room int) string {
	part := d.view.Source.Text.Content[from:to]
	return canvas.Clip(strings.TrimSuffix(part, "\n"), room)
}

// ink returns the ink of written instruction n. Where several apply, what matters most just now wins.
func (d *sourceDrawing) ink(n int, breaks, warns bool) canvas.Ink {
	switch {
	case n == d.due && !d.otherIsChosen:
		return canvas.Current
	case n == d.due, n == d.cursor:
		return canvas.Chosen
	case n == d.partner:
		return canvas.Changed
	case breaks:
		return canvas.Alarm
	case warns:
		return canvas.Suspect
	case !d.view.IsHigher():
		return canvas.Plain
	}
	source := d.view.Source
	origin := source.Origin(int(d.view.Listing.Written[n]))
	return syntaxInk(source.Higher.At(origin))
}

// syntaxInk picks out a higher notation's tests, and its jumps, labels and braces.
func syntaxInk(u projection.Instruction) canvas.Ink {
	switch {
	case u.Does.Op() == model.OpTermination:
		return canvas.Yes
	case isBrace(u) || !u.Does.IsAction():
		return canvas.Padded
	case u.Does.IsTest():
		return canvas.Matched
	}
	return canvas.Plain
}

// A gutter is what the margin of a line says of the instructions on it.
type gutter struct {
	hasDue, hasCursor         bool
	hasBreakpoint, hasWarning bool
}

// gutterMarks is the width of a gutter, beside the line's number.
const gutterMarks = 2

// draw writes the number of a line, a pointer and a mark.
func (g gutter) draw(line, digits int) canvas.Line {
	number := canvas.NewSpan(canvas.Dim, fmt.Sprintf("%*d", digits, line+1))
	pointer := canvas.NewSpan(canvas.Plain, " ")
	switch {
	case g.hasDue:
		number.Ink = canvas.Accent
		pointer = canvas.NewSpan(canvas.Accent, "▸")
	case g.hasCursor:
		pointer = canvas.NewSpan(canvas.Strong, ">")
	}

	mark := stopMark(g.hasBreakpoint)
	if g.hasWarning && !g.hasBreakpoint {
		mark = canvas.NewSpan(canvas.Padded, "!")
	}
	return canvas.Line{number, pointer, mark}
}

// SourceText writes some of a program's text, with its comment dim.
func SourceText(text string) canvas.Line {
	comment := notation.CommentIn(text)
	return canvas.Text(canvas.Plain, text[:comment]).Add(canvas.Dim, text[comment:])
}
