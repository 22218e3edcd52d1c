package pane

import (
	"cmp"
	"fmt"
	"strings"
	"unicode/utf8"

	"krdbg/model"
	"krdbg/model/notation"
	"krdbg/model/projection"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/keys"
	"krdbg/tui/internal/session"
)

// A Source shows the program's text, with a cursor that goes from instruction to instruction.
type Source struct {
	Title    string
	Detail   canvas.Line // in place of the notation, if it is not nil
	IsChosen bool        // of several programs
	Waits    bool        // whether another program is
	Opening  bool        // whether the opening comment shows elsewhere

	ahead  int // the cursor, in instructions from the one that is due
	scroll canvas.Scroller
}

// Follow implements [Pane].
func (p *Source) Follow() { p.ahead, p.scroll.Pinned = 0, false }

// due returns which of the written instructions is due. At the end it is one past the last.
func due(v session.View) int {
	i := v.Run.Now().Index
	if i >= v.Run.Program().Len() {
		return len(v.Listing.Written)
	}
	start, _ := v.Source.Span(i)
	return v.WrittenAfter(start)
}

// Chosen returns the index of the instruction at the cursor.
func (p *Source) Chosen(v session.View) int {
	if n := due(v) + p.ahead; p.ahead != 0 && n < len(v.Listing.Written) {
		return int(v.Listing.Written[n])
	}
	return v.Run.Now().Index
}

// Press implements [Pane]. Past the first or the last instruction, the text scrolls.
func (p *Source) Press(v session.View, g Gesture) Request {
	if v.Source == nil {
		return nil
	}
	switch n := due(v) + p.ahead + g.rows(); {
	case g == Mark:
		return BreakInSource(p.Chosen(v))
	case g == Enter:
		return RunTo(p.Chosen(v))
	case n < 0 || n >= len(v.Listing.Written):
		p.scroll.Scroll(g.rows())
	default:
		p.ahead, p.scroll.Pinned = p.ahead+g.rows(), false
	}
	return nil
}

// Hints implements [Pane].
func (p *Source) Hints(v session.View) []keys.Hint {
	if p.ahead == 0 && v.IsHigher() {
		return nil
	}
	return []keys.Hint{hintMove("choose"), keys.HintFor("break", keys.Breakpoint), keys.HintFor("run to it", keys.Enter)}
}

// Box implements [Pane].
func (p *Source) Box(v session.View, r Room) canvas.Box {
	b := canvas.Box{Title: cmp.Or(p.Title, "Source"), IsChosen: p.IsChosen}
	if v.Source == nil {
		b.Rows = []canvas.Line{canvas.Text(canvas.Dim, "a canonical form has none: ").Add(canvas.Accent, "esc").Add(canvas.Dim, " goes back to the program")}
		return b
	}
	s := sourceText{view: v, due: due(v), cursor: due(v) + p.ahead, partner: canvas.None, digits: len(fmt.Sprint(v.Listing.End)), waits: p.Waits}
	if chosen := p.Chosen(v); v.IsHigher() {
		b.Detail = canvas.Text(canvas.Plain, v.Source.Notation().Title())
		if origin := v.Source.Origin(chosen); v.Listing.Partners != nil && !v.Source.IsAppended(chosen) && isBrace(v.Source.Higher.At(origin)) {
			first, _ := v.Source.Projected(int(v.Listing.Partners[origin]))
			start, _ := v.Source.Span(first)
			s.partner = v.WrittenAfter(start)
		}
	}
	if p.Detail != nil {
		b.Detail = p.Detail
	}
	if p.Waits {
		s.partner = canvas.None
	}
	first := v.Listing.First
	if p.Opening {
		first = max(first, v.Listing.Opening)
	}
	anchor := first
	if last := len(v.Listing.Written) - 1; last >= 0 {
		anchor = v.Source.Place(int(v.Listing.Written[min(s.cursor, last)])).Line - 1
	}
	if s.cursor < len(v.Listing.Written) {
		if d, warned := v.WarningIn(s.span(s.cursor)); warned {
			b.Footer = canvas.Text(canvas.Padded, "! "+d.Cause)
		}
	}
	rows := canvas.Numbered(v.Listing.End-first, func(n int) canvas.Line { return s.row(first+n, r.Width) })
	return p.scroll.ShowSteadily(b, rows, max(anchor-first, 0), r.Height)
}

func isBrace(u projection.Instruction) bool {
	return u.Op >= projection.If && u.Op <= projection.EndLoop
}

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
