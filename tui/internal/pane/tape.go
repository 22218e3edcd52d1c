package pane

import (
	"krdbg/debugger"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/keys"
	"krdbg/tui/internal/session"
)

const stripHeight = 4 // laps, positions, instructions and marks

// TapeHeight is the usual height of a tape, with its equation and its frame.
const TapeHeight = stripHeight + 1 + canvas.BoxEnds

// A Tape shows the stretch of the unrolled tape round a cursor.
type Tape struct {
	Title string
	ahead int64 // the cursor, from the present position
}

// Cursor returns the chosen position.
func (p *Tape) Cursor(v session.View) debugger.Position { return v.Run.Now().J.Add(p.ahead) }

// Follow implements [Pane].
func (p *Tape) Follow() { p.ahead = 0 }

// Press implements [Pane].
func (p *Tape) Press(v session.View, g Gesture) Request {
	if g == Mark {
		index, _ := p.Cursor(v).In(v.Run.Program())
		return BreakAt(index)
	}
	if p.Cursor(v).Add(int64(g.rows())) != (debugger.Position{}) {
		p.ahead += int64(g.rows())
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
	return tape{v, v.Run, r.Theme, p.Cursor(v)}.box(p.Title, r.Width, r.Height)
}

// A tape is one drawing of a Tape.
type tape struct {
	view   session.View
	run    session.Run
	theme  *canvas.Theme
	cursor debugger.Position
}

func (t tape) box(title string, width, height int) canvas.Box {
	var legend canvas.Line
	if t.view.IsPadding(t.run.Program().Len() - 1) {
		legend = canvas.Text(canvas.Dim, " · ").Add(canvas.Padded, "{#0} is PGLA's padding")
	}
	if t.view.IsHigher() {
		legend = canvas.Text(canvas.Plain, "the projection from "+t.view.Source.Notation().Title()+" to K_r")
		return t.fill(canvas.Box{Title: title, Detail: legend}, width, height)
	}
	room := width - canvas.Text(canvas.Plain, title).Join(legend).Width() - canvas.TitleMargins
	return t.fill(canvas.Box{Title: title, Detail: listWritten(t.view).Line(room).Join(legend)}, width, height)
}

func (t tape) fill(b canvas.Box, width, height int) canvas.Box {
	cells := t.cells(width)
	b.Rows = t.strip(cells, width)
	equation, words := t.equation()
	switch {
	case height == stripHeight && t.view.IsHigher():
		b.Footer = equation
	case height < TapeHeight-canvas.BoxEnds:
		b.Rows = append(b.Rows[1:], equation)
	case height == TapeHeight-canvas.BoxEnds:
		b.Rows, b.Footer = append(b.Rows, equation), canvas.Text(canvas.Plain, words)
	case equation.Width()+6+len(words) > width:
		b.Rows = append(b.Rows, equation, canvas.Text(canvas.Plain, words))
	default:
		b.Rows = append(b.Rows, nil, equation.Add(canvas.Plain, "      "+words))
	}
	for len(b.Rows)+1+stripHeight <= height { // zoomed, the tape goes on below
		cells = t.cellsAfter(cells[len(cells)-1], width)
		b.Rows = append(append(b.Rows, nil), t.strip(cells, width)...)
	}
	return b
}
