package pane

import (
	"krdbg/model/step"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/keys"
	"krdbg/tui/internal/session"
)

const stripHeight = 4 // laps, positions, instructions and marks

// A Tape shows the stretch of the unrolled tape round a cursor.
type Tape struct {
	Title     string
	IsCompact bool  // whether to leave a row to other panes, by putting the equation in the frame
	ahead     int64 // the cursor, from the present position
}

// Cursor returns the chosen position.
func (p *Tape) Cursor(v session.View) step.Position { return v.Run.Now().J.Add(p.ahead) }

// isOnTape reports whether there is a position j: the tape starts at 1.
func isOnTape(j step.Position) bool { return j != step.PositionOf(0) }

// Follow implements [Pane].
func (p *Tape) Follow() { p.ahead = 0 }

// Press implements [Pane].
func (p *Tape) Press(v session.View, g Gesture) Request {
	if g == Mark {
		index, _ := p.Cursor(v).In(v.Run.Program())
		return BreakAt(index)
	}
	if by := int64(g.rows()); isOnTape(p.Cursor(v).Add(by)) {
		p.ahead += by
	}
	return nil
}

// Hints implements [Pane].
func (p *Tape) Hints(session.View) []keys.Hint {
	if p.ahead == 0 {
		return nil
	}
	return []keys.Hint{hintMove("cursor"), keys.HintFor("breakpoint", keys.Breakpoint)}
}

// Box implements [Pane].
func (p *Tape) Box(v session.View, r Room) canvas.Box {
	t := tapeDrawing{
		view:      v,
		run:       v.Run,
		theme:     r.Theme,
		cursor:    p.Cursor(v),
		hidden:    r.Hidden,
		isCompact: p.isCompact(v),
	}
	b := canvas.Box{Title: p.Title, Detail: t.detail(p.Title, r.Width), Ink: programInk(v)}
	cells := t.cells(r.Width)
	b.Rows = t.strip(cells, r.Width)
	b = t.addEquation(b, r.Width, r.Height)

	for r.Zoomed && len(b.Rows)+1+stripHeight <= r.Height { // with the screen to itself, the tape goes on below
		last := cells[len(cells)-1]
		if last.index == v.Run.Program().Len() {
			break
		}
		cells = t.cellsAfter(last, r.Width)
		b.Rows = append(b.Rows, nil)
		b.Rows = append(b.Rows, t.strip(cells, r.Width)...)
	}
	return b
}

// isCompact reports whether the equation stands in the frame. A higher notation needs its row for the bracket.
func (p *Tape) isCompact(v session.View) bool { return p.IsCompact || v.IsHigher() }

// A tapeDrawing is what one frame of a [Tape] is drawn from.
type tapeDrawing struct {
	view   session.View
	run    session.Cursor
	theme  *canvas.Theme
	cursor step.Position
	hidden bool // whether to keep quiet about where the next step lands

	isCompact bool
}

// detail says, after a title, what is on the tape.
func (t tapeDrawing) detail(title string, width int) canvas.Line {
	if t.view.IsHigher() {
		return canvas.Text(canvas.Plain, "the projection from "+t.view.Source.Notation().Title()+" to K_r")
	}
	var legend canvas.Line
	if t.view.IsPadding(t.run.Program().Len() - 1) {
		legend = canvas.Text(canvas.Dim, " · ").Add(canvas.Padded, "{#0} is PGLA's padding")
	}
	room := width - canvas.Width(title) - legend.Width() - canvas.TitleMargins
	return listWritten(t.view).Line(room).Join(legend)
}

// addEquation puts the equation and its wording below a box's strip, as far as there is room.
func (t tapeDrawing) addEquation(b canvas.Box, width, height int) canvas.Box {
	const gap = "      "
	equation, inWords := t.equation()
	switch {
	case height < stripHeight:
		b.Rows = b.Rows[1:]
		b.Footer = equation
	case height == stripHeight && t.isCompact:
		b.Footer = equation
	case height == stripHeight: // the row of laps gives way
		b.Rows = append(b.Rows[1:], equation)
	case height == stripHeight+1:
		b.Rows = append(b.Rows, equation)
		if inWords != "" {
			b.Footer = canvas.Text(canvas.Plain, inWords)
		}
	case equation.Width()+len(gap)+len(inWords) > width:
		b.Rows = append(b.Rows, equation, canvas.Text(canvas.Plain, inWords))
	default:
		b.Rows = append(b.Rows, nil, equation.Add(canvas.Plain, gap+inWords))
	}
	return b
}

// TitleHoldsProgram reports whether all of a program can be read in the title of a tape of some width.
func TitleHoldsProgram(v session.View, width int) bool {
	return listWritten(v).fitsOneRow(width - canvas.BoxSides - len("Tape") - canvas.TitleMargins)
}
