package pane

import (
	"cmp"
	"fmt"
	"strings"
	"unicode/utf8"

	"krdbg/model"
	"krdbg/model/notation"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/session"
)

// A sourceText is one drawing of a Source. Its numbers are of written instructions.
type sourceText struct {
	view                 session.View
	due, cursor, partner int
	digits               int
	waits                bool
}

func (s sourceText) span(n int) (start, end int) {
	return s.view.Source.Span(int(s.view.Listing.Written[n]))
}

func (s sourceText) row(line, width int) canvas.Line {
	v, content := s.view, s.view.Source.Text.Content
	from, to := int(v.Listing.Lines[line]), len(content)
	if line+1 < len(v.Listing.Lines) {
		to = int(v.Listing.Lines[line+1])
	}
	if v.Whole.Run.IsSystem() {
		to = min(to, v.Listing.Cut)
		from = min(max(from+v.Listing.Indent, v.Listing.Start), to)
	}
	room := max(width-s.digits-2, 1)
	var row canvas.Line
	if s.cursor < len(v.Listing.Written) { // scroll sideways
		if start, end := s.span(s.cursor); from <= start && start < to && end-from > room && start-room/3 > from {
			for from = min(start-room/3, to-room+1); !utf8.RuneStart(content[from]); {
				from++
			}
			row = canvas.Text(canvas.Dim, "…")
		}
	}
	part := func(from, to int) string { return canvas.Clip(strings.TrimSuffix(content[from:to], "\n"), room) }
	number, pointer, mark := canvas.Dim, canvas.Blank(1), canvas.Blank(1)
	for n := v.WrittenAfter(from); n < len(v.Listing.Written) && row.Width() <= room; n++ {
		start, end := s.span(n)
		if start >= to {
			break
		}
		index := int(v.Listing.Written[n])
		start, end = max(start, from), min(end, to)
		look := s.ink(n, index)
		if _, warned := v.WarningIn(start, end); warned {
			if look = cmp.Or(s.emphasis(n), canvas.Suspect); mark[0].Text == " " {
				mark = canvas.Text(canvas.Padded, "!")
			}
		}
		if v.BreaksInSource(index) {
			mark = canvas.Text(canvas.Alarm, "●")
			look = cmp.Or(s.emphasis(n), canvas.Alarm)
		}
		if n == s.due {
			number, pointer = canvas.Accent, canvas.Text(canvas.Accent, "▸")
		} else if n == s.cursor && number == canvas.Dim {
			pointer = canvas.Text(canvas.Strong, ">")
		}
		row, from = row.Add(canvas.Plain, part(from, start)).Join(canvas.Text(look, part(start, end)).OnClick(asks(BreakInSource(index)))), end
	}
	return canvas.Text(number, fmt.Sprintf("%*d", s.digits, line+1)).Join(pointer, mark, row, SourceText(part(from, to)))
}

// emphasis is the ink of an instruction that matters just now, and otherwise Plain.
func (s sourceText) emphasis(n int) canvas.Ink {
	switch {
	case n == s.due && !s.waits:
		return canvas.Current
	case n == s.due, n == s.cursor:
		return canvas.Chosen
	case n == s.partner:
		return canvas.Changed
	}
	return canvas.Plain
}

// ink picks out a higher notation's tests, and its jumps, labels and braces.
func (s sourceText) ink(n, index int) canvas.Ink {
	if look := s.emphasis(n); look != canvas.Plain || !s.view.IsHigher() {
		return look
	}
	switch u := s.view.Source.Higher.At(s.view.Source.Origin(index)); {
	case u.Does.Op() == model.OpTermination:
		return canvas.Yes
	case isBrace(u) || !u.Does.IsAction():
		return canvas.Padded
	case u.Does.IsTest():
		return canvas.Matched
	}
	return canvas.Plain
}

// SourceText dims a comment.
func SourceText(s string) canvas.Line {
	at := notation.CommentIn(s)
	return canvas.Text(canvas.Plain, s[:at]).Add(canvas.Dim, s[at:])
}
