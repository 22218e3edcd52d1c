package pane

import (
	"cmp"
	"fmt"
	"strconv"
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
	otherIsChosen        bool // whether another program is chosen
	hidesComments        bool // as it does with answers hidden, since a comment may say where a jump lands
}

// span returns the offsets of written instruction n.
func (d *sourceDrawing) span(n int) (start, end int) {
	return d.view.Source.Span(int(d.view.Listing.Written[n]))
}

// hasCursor reports whether the cursor is on an instruction, and not past the last.
func (d *sourceDrawing) hasCursor() bool { return d.cursor < len(d.view.Listing.Written) }

// cursorOffset returns the offset of the instruction that is nearest the cursor.
func (d *sourceDrawing) cursorOffset() int {
	written := len(d.view.Listing.Written)
	if written == 0 {
		return 0
	}
	start, _ := d.span(min(d.cursor, written-1))
	return start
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

// row draws a piece of a line.
func (d *sourceDrawing) row(p piece, width int) canvas.Line {
	v := &d.view
	from, to := p.from, p.to
	room := max(width-gutterWidth(d.view), 1)
	row := canvas.Blank(p.indent)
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
		isFolded := start < from && p.indent > 0    // then an earlier row has its pointer
		start, end = max(start, from), min(end, to) // an instruction may take several lines

		index := int(v.Listing.Written[n])
		_, warns := v.WarningIn(start, end)
		breaks := v.BreaksInSource(index)
		g.hasDue = g.hasDue || n == d.due && !isFolded
		g.hasCursor = g.hasCursor || n == d.cursor && !isFolded
		g.hasWarning = g.hasWarning || warns
		g.hasBreakpoint = g.hasBreakpoint || breaks

		before := canvas.NewSpan(canvas.Plain, d.text(from, start, room))
		instruction := canvas.NewSpan(d.ink(n, breaks, warns), d.text(start, end, room))
		instruction.Target = clickFor(BreakInSource(index))
		row = append(row, before, instruction)
		from = end
	}

	return g.draw(p, d.view).Join(row, d.restOf(p, from, room))
}

// restOf draws a piece from an offset on, where it has no more instructions.
func (d *sourceDrawing) restOf(p piece, from, room int) canvas.Line {
	text := strings.TrimRight(d.text(from, p.to, room+p.squeezed), " ")
	comment := notation.CommentIn(text)
	switch {
	case p.inComment && d.hidesComments:
		return nil
	case p.inComment:
		return canvas.Text(canvas.Dim, text)
	case d.hidesComments:
		return canvas.Text(canvas.Plain, strings.TrimRight(text[:comment], " "))
	}
	return SourceText(text[:max(comment-p.squeezed, 0)] + text[comment:])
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
	if !isOnLine || offset <= from || d.fits(from, end, room) {
		return 0, false
	}

	offset = min(offset, to-room+1) // but leaves no room unused
	for !utf8.RuneStart(d.view.Source.Text.Content[offset]) {
		offset++
	}
	return offset, true
}

// fits reports whether a part of one line takes no more than some columns.
func (d *sourceDrawing) fits(from, to, room int) bool {
	return to-from <= room || canvas.Width(d.text(from, to, room+2)) <= room
}

// text returns as much as can show of a part of one line.
func (d *sourceDrawing) text(from, to, room int) string {
	part := d.view.Source.Text.Content[from:to]
	return canvas.Clip(strings.TrimSuffix(part, "\n"), room)
}

// ink returns the ink of written instruction n. Where several apply, what matters most just now wins.
func (d *sourceDrawing) ink(n int, breaks, warns bool) canvas.Ink {
	switch {
	case n == d.due && !d.otherIsChosen && !d.view.IsAlone():
		return canvas.ProgramCursor(d.view.Run.Number())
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

func gutterWidth(v session.View) int { return digitsOf(v.Listing.End) + gutterMarks }

// draw writes the number of a line if the piece is its first, and then a pointer and a mark.
func (g gutter) draw(p piece, v session.View) canvas.Line {
	label := strconv.Itoa(p.line + 1)
	if p.indent > 0 {
		label = ""
	}
	number := canvas.NewSpan(canvas.Dim, fmt.Sprintf("%*s", digitsOf(v.Listing.End), label))
	pointer := canvas.NewSpan(canvas.Plain, " ")
	switch {
	case g.hasDue:
		number.Ink = cmp.Or(programInk(v), canvas.Accent)
		pointer = canvas.NewSpan(number.Ink, "▸")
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
