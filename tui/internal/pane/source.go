package pane

import (
	"cmp"
	"fmt"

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
