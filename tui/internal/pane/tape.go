package pane

import (
	"fmt"
	"slices"
	"strings"

	"krdbg/debugger"
	"krdbg/model"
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

// strip draws the rows of laps, positions, instructions and marks.
func (t tape) strip(cells []cell, width int) []canvas.Line {
	var laps canvas.Line
	numbers, instructions := canvas.Text(canvas.Dim, "j").Fit(tapeGutter), canvas.Blank(tapeGutter)
	centres := make([]int, len(cells))
	region := t.region(cells[0])
	endRegion := func(x int) {
		room, margin := x-laps.Width(), 1
		if len(laps) == 0 {
			margin += tapeGutter
		}
		if len(region) > room { // a narrow lap has just its number
			region = strings.TrimPrefix(region, "lap ")
		}
		laps = laps.Join(canvas.Blank(min(margin, room-len(region))).Add(canvas.Dim, region).Fit(room))
	}
	for i, c := range cells {
		if i > 0 {
			if border := t.between(cells[i-1], c); border != nil {
				endRegion(numbers.Width())
				laps, numbers, instructions = append(laps, border...), append(numbers, border...), append(instructions, border...)
				region = t.region(c)
			}
		}
		centres[i] = numbers.Width() + c.width/2
		number, instruction := t.number(c), t.instruction(c)
		if c.index < t.run.Program().Len() {
			click := asks(BreakAt(c.index))
			number, instruction = number.OnClick(click), instruction.OnClick(click)
		}
		numbers, instructions = append(numbers, number...), append(instructions, instruction...)
	}
	if endRegion(width); t.view.IsHigher() {
		laps = t.bracket(cells, centres, width)
	}
	return []canvas.Line{laps, numbers.Add(canvas.Dim, "…"), instructions.Add(canvas.Dim, "…"), t.marks(cells, centres, width)}
}

// bracket spans the instructions that the present source instruction projects to, and names its line.
func (t tape) bracket(cells []cell, centres []int, width int) canvas.Line {
	now := t.run.Now()
	start, end := t.view.Block(now.Index)
	first, last := now.J.Add(int64(start-now.Index)), now.J.Add(int64(end-1-now.Index))
	left, right := width, 0
	for i, c := range cells {
		if c.j.Compare(first) >= 0 && c.j.Compare(last) <= 0 {
			left, right = min(left, centres[i]-c.width/2), centres[i]-c.width/2+c.width
		}
	}
	name := " the end "
	if !t.view.Source.IsAppended(now.Index) {
		name = fmt.Sprintf(" line %d ", t.view.Source.Place(now.Index).Line)
	}
	switch inside := right - left - 2; {
	case inside < 0:
		return nil
	case inside < len(name):
		return canvas.Blank(left).Add(canvas.Padded, "╭"+strings.Repeat("─", inside)+"╮"+name)
	default:
		rule := inside - len(name)
		return canvas.Blank(left).Add(canvas.Padded, "╭"+strings.Repeat("─", rule/2)+name+strings.Repeat("─", rule-rule/2)+"╮")
	}
}

func (t tape) number(c cell) canvas.Line {
	number, u := canvas.Text(canvas.Dim, c.j.String()), t.run.Program().At(c.index)
	switch c.j {
	case t.run.Now().J:
		number[0].Ink = canvas.Accent
	case t.cursor:
		number[0].Ink = canvas.Current
	}
	mark := canvas.Blank(1)
	if t.run.BreakpointAt(c.index) || (u.IsAction() && t.run.BreakpointOn(u.Action())) {
		mark = canvas.Text(canvas.Alarm, "●")
	}
	return mark.Join(number).Add(canvas.Plain, " ").Centre(c.width)
}

func (t tape) instruction(c cell) canvas.Line {
	look, brackets := canvas.Plain, "  "
	switch {
	case c.j == t.run.Now().J:
		look, brackets = canvas.Current, "[]"
	case c.j == t.cursor:
		look, brackets = canvas.Strong, "<>"
	case t.view.IsPadding(c.index):
		look, brackets = canvas.Padded, "{}"
	case t.view.IsUnreachable(c.index):
		look, brackets = canvas.Dim, "()"
	case c.executed:
		look = canvas.Accent
	case c.index == t.run.Program().Len(), c.j.Compare(t.run.Now().J) < 0:
		look = canvas.Dim
	}
	return canvas.Text(look, brackets[:1]+c.label+brackets[1:]).Centre(c.width)
}

// marks draws what was executed, the last move, and where the next one would land.
func (t tape) marks(cells []cell, centres []int, width int) canvas.Line {
	row := slices.Repeat(canvas.Blank(1), max(width, 0))
	put := func(x int, i canvas.Ink, glyph string) {
		if x >= 0 && x < len(row) {
			row[x] = canvas.Span{Text: glyph, Width: 1, Ink: i}
		}
	}
	column := func(j debugger.Position) int {
		if i := slices.IndexFunc(cells, func(c cell) bool { return c.j == j }); i >= 0 {
			return centres[i]
		}
		return -2
	}
	for i, c := range cells {
		if c.executed {
			put(centres[i], canvas.Accent, "✓")
		}
	}
	now, u := t.run.Now(), t.run.Instruction()
	if previous, ok := t.run.Previous(); ok && column(now.J) >= 0 {
		for x := max(column(previous.J), tapeGutter); x < column(now.J); x++ {
			put(x, canvas.Accent, "─")
		}
		put(column(previous.J), canvas.Accent, "╰")
		put(column(now.J), canvas.Accent, "╯")
	}
	if u.Op() == model.OpJump && now.Ending == model.NoEnding {
		put(column(now.J.Add(u.Counter())), canvas.Strong, "▲")
	}
	if u.IsTest() {
		planned, known := t.run.Planned()
		for _, reply := range []bool{true, false} {
			x := column(now.J.Add(u.Advance(reply)))
			if put(x, canvas.ReplyInk(reply), canvas.ReplyLetter(reply)); known && reply == planned {
				put(x-1, canvas.ReplyInk(reply), "▸")
			}
		}
	}
	return row
}
