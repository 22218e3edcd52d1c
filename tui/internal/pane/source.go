package pane

import (
	"cmp"

	"krdbg/model/projection"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/keys"
	"krdbg/tui/internal/session"
)

// A Source shows the program's text, with a cursor that goes from instruction to instruction.
type Source struct {
	Title         string      // in place of the usual one, if it is not ""
	Detail        canvas.Line // in place of the notation, if it is not nil
	IsChosen      bool        // whether this is the chosen one of several programs
	OtherIsChosen bool        // whether another one is chosen
	Note          canvas.Line // for the last row, in a program that may wait
	Footer        canvas.Line // in place of a warning, if it is not nil
	SkipsComment  bool        // whether the opening comment shows elsewhere

	ahead   int // the cursor, in instructions from the one that is due
	folding folding
	scroll  canvas.Scroller
}

// Follow implements [Pane].
func (p *Source) Follow() {
	p.ahead = 0
	p.scroll.Pinned = false
}

// An instruction has an index in the program, and a number among those that are written in the text.
// The two differ in a higher notation, where one that is written may give many, and where a power repeats some.

// dueNumber returns the number of the written instruction that is due. At the end it is one past the last.
func dueNumber(v session.View) int {
	index := v.Run.Now().Index
	if index >= v.Run.Program().Len() {
		return len(v.Listing.Written)
	}
	return numberOf(v, index)
}

// numberOf returns the number of the written instruction that gives an index.
func numberOf(v session.View, index int) int {
	start, _ := v.Source.Span(index)
	return v.WrittenAfter(start)
}

// cursor returns the number of the written instruction at the cursor.
func (p *Source) cursor(v session.View) int { return dueNumber(v) + p.ahead }

// Chosen returns the index of the instruction at the cursor.
func (p *Source) Chosen(v session.View) int {
	if n := p.cursor(v); p.ahead != 0 && n < len(v.Listing.Written) {
		return int(v.Listing.Written[n])
	}
	return v.Run.Now().Index
}

// Press implements [Pane]. Past the first or the last instruction, the text scrolls.
func (p *Source) Press(v session.View, g Gesture) Request {
	switch {
	case v.Source == nil:
		return nil
	case g == Mark:
		return BreakInSource(p.Chosen(v))
	case g == Enter:
		return RunTo(p.Chosen(v))
	}

	next := p.cursor(v) + g.rows()
	if next < 0 || next >= len(v.Listing.Written) {
		p.scroll.Scroll(g.rows())
		return nil
	}
	p.ahead += g.rows()
	p.scroll.Pinned = false
	return nil
}

// Hints implements [Pane].
func (p *Source) Hints(v session.View) []keys.Hint {
	if p.ahead == 0 && v.IsHigher() {
		return nil
	}
	return []keys.Hint{
		hintMove("choose"),
		keys.HintFor("break", keys.Breakpoint),
		keys.HintFor("run to it", keys.Enter),
	}
}

// Box implements [Pane].
func (p *Source) Box(v session.View, r Room) canvas.Box {
	b := canvas.Box{Title: cmp.Or(p.Title, "Source"), IsChosen: p.IsChosen, Ink: programInk(v)}
	if v.Source == nil {
		b.Rows = []canvas.Line{keyNote("a canonical form has none: ", "esc", " goes back to the program")}
		return b
	}
	b.Detail = p.Detail
	if p.Detail == nil && v.IsHigher() {
		b.Detail = canvas.Text(canvas.Plain, v.Source.Notation().Title())
	}

	d := sourceDrawing{
		view:          v,
		due:           dueNumber(v),
		cursor:        p.cursor(v),
		partner:       p.partner(v),
		otherIsChosen: p.OtherIsChosen,
		hidesComments: r.Hidden,
	}
	b.Footer = p.Footer
	if b.Footer == nil {
		b.Footer = d.warningAtCursor()
	}

	f := &p.folding
	f.update(&v, p.firstLine(v), r.Width-gutterWidth(v))
	lines := canvas.Numbered(f.rows(&v), func(n int) canvas.Line { return d.row(f.pieceAt(&v, n), r.Width) })
	height := max(r.Height-noteRowsOf(v), 1)
	b = p.scroll.ShowSteadily(b, lines, f.rowOf(&v, d.cursorOffset()), height)
	if p.Note != nil {
		b.Rows = append(b.Rows, make([]canvas.Line, height-len(b.Rows))...)
		b.Rows = append(b.Rows, p.Note)
	}
	return b
}

// noteRowsOf returns how many rows are kept for a note, whether there is one just now or not.
func noteRowsOf(v session.View) int {
	if v.MayWait {
		return 1
	}
	return 0
}

// firstLine returns the first line to show.
func (p *Source) firstLine(v session.View) int {
	if p.SkipsComment {
		return max(v.Listing.First, v.Listing.Opening)
	}
	return v.Listing.First
}

// partner returns the number of the brace that goes with the one at the cursor, or None if none is to be shown.
func (p *Source) partner(v session.View) int {
	if p.OtherIsChosen || !v.IsHigher() || v.Listing.Partners == nil {
		return canvas.None
	}
	index := p.Chosen(v)
	origin := v.Source.Origin(index)
	if v.Source.IsAppended(index) || !isBrace(v.Source.Higher.At(origin)) {
		return canvas.None
	}
	partnerIndex, _ := v.Source.Projected(int(v.Listing.Partners[origin]))
	return numberOf(v, partnerIndex)
}

// isBrace reports whether an instruction opens, divides or closes a block.
func isBrace(u projection.Instruction) bool {
	return u.Op >= projection.If && u.Op <= projection.EndLoop
}
