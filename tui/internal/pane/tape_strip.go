package pane

import (
	"fmt"
	"strings"

	"krdbg/tui/internal/canvas"
)

// strip draws the rows of laps, positions, instructions and marks.
func (t tapeDrawing) strip(cells []cell, width int) []canvas.Line {
	var laps canvas.Line
	numbers := canvas.Text(canvas.Dim, "j").Fit(tapeGutter)
	instructions := canvas.Blank(tapeGutter)
	centres := make([]int, len(cells)) // the column of each cell
	region := t.region(cells[0])

	for i, c := range cells {
		var border canvas.Line
		if i > 0 {
			border = t.border(cells[i-1], c)
		}
		if border != nil {
			laps = nameRegion(laps, region, numbers.Width())
			region = t.region(c)
			laps = append(laps, border...)
			numbers = append(numbers, border...)
			instructions = append(instructions, border...)
		}

		centres[i] = numbers.Width() + c.width/2
		number, instruction := t.number(c), t.instruction(c)
		if c.index < t.run.Program().Len() {
			click := clickFor(BreakAt(c.index))
			number = number.OnClick(click)
			instruction = instruction.OnClick(click)
		}
		numbers = append(numbers, number...)
		instructions = append(instructions, instruction...)
	}

	top := nameRegion(laps, region, width)
	if t.view.IsHigher() {
		top = t.bracket(cells, centres, width)
	}
	return []canvas.Line{
		top,
		numbers.Add(canvas.Dim, "…"),
		instructions.Add(canvas.Dim, "…"),
		t.marks(cells, centres, width),
	}
}

// region names the part of the tape that a cell is in.
func (t tapeDrawing) region(c cell) string {
	p := t.run.Program()
	switch {
	case c.index == p.Len():
		return "past the end"
	case p.Period() == 0:
		return "program"
	case c.index < p.Prefix():
		return "prefix"
	}
	return "lap " + c.lap.String()
}

// nameRegion fills the row of laps up to a column, with the name of the region that ends there.
func nameRegion(laps canvas.Line, name string, end int) canvas.Line {
	room := end - laps.Width()
	if len(name) > room { // a narrow lap has just its number
		name = strings.TrimPrefix(name, "lap ")
	}
	margin := 1
	if len(laps) == 0 {
		margin += tapeGutter
	}
	margin = min(margin, room-len(name))
	return laps.Join(canvas.Blank(margin).Add(canvas.Dim, name).Fit(room))
}

// bracket draws a bracket over the instructions that the present source instruction projects to, labelled with its
// line.
func (t tapeDrawing) bracket(cells []cell, centres []int, width int) canvas.Line {
	now := t.run.Now()
	start, end := t.view.Block(now.Index)
	first := now.J.Add(int64(start - now.Index))
	last := now.J.Add(int64(end - 1 - now.Index))

	left, right := width, 0
	for i, c := range cells {
		if c.j.Compare(first) >= 0 && c.j.Compare(last) <= 0 {
			cellLeft := centres[i] - c.width/2
			left = min(left, cellLeft)
			right = cellLeft + c.width
		}
	}
	const corners = 2
	inside := right - left - corners
	if inside < 0 { // none of them shows
		return nil
	}

	name := " the end "
	if !t.view.Source.IsAppended(now.Index) {
		name = fmt.Sprintf(" line %d ", t.view.Source.Place(now.Index).Line)
	}
	return canvas.Blank(left).Add(canvas.Padded, namedBracket(name, inside))
}

// namedBracket draws a bracket with so much room between its corners. A name that does not fit there comes after it.
func namedBracket(name string, inside int) string {
	rule := inside - len(name)
	if rule < 0 {
		return "╭" + strings.Repeat("─", inside) + "╮" + name
	}
	return "╭" + strings.Repeat("─", rule/2) + name + strings.Repeat("─", rule-rule/2) + "╮"
}

// number writes a cell's position, with the mark of a breakpoint.
func (t tapeDrawing) number(c cell) canvas.Line {
	ink := canvas.Dim
	switch c.j {
	case t.run.Now().J:
		ink = canvas.Accent
	case t.cursor:
		ink = canvas.Current
	}
	breaks := t.view.BreaksAt(c.index)
	number := canvas.Line{stopMark(breaks), canvas.NewSpan(ink, c.j.String()), canvas.NewSpan(canvas.Plain, " ")}
	return number.Centre(c.width)
}

// instruction writes a cell's instruction. Its brackets say as much as its ink, for a screen without colour.
func (t tapeDrawing) instruction(c cell) canvas.Line {
	now := t.run.Now().J
	ink, brackets := canvas.Plain, "  "
	switch {
	case c.j == now:
		ink, brackets = canvas.Current, "[]"
	case c.j == t.cursor:
		ink, brackets = canvas.Strong, "<>"
	case t.view.IsPadding(c.index):
		ink, brackets = canvas.Padded, "{}"
	case t.view.IsUnreachable(c.index) && !t.hidden:
		ink, brackets = canvas.Faded, "()"
	case c.executed:
		ink = canvas.Accent
	case c.index == t.run.Program().Len(), c.j.Compare(now) < 0: // past the end, or skipped
		ink = canvas.Faded
	}
	return canvas.Text(ink, brackets[:1]+c.label+brackets[1:]).Centre(c.width)
}
