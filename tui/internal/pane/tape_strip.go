package pane

import (
	"fmt"
	"strings"

	"krdbg/tui/internal/canvas"
)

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
