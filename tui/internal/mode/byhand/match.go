package byhand

import (
	"krdbg/internal/tell"
	"krdbg/model"
	"krdbg/model/proof"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/pane"
)

// This file draws a step as a table. Each part of the rule's shape stands
// over the instructions that it matches, in the same ink, so that nobody has to count.

const (
	matchRows  = 5 // two for each side, and a gap
	labelWidth = len("matches  ")
	columnGap  = 1
)

// matchBox sets the chosen place against the rule's shape. With no place it has the shape, and the line in parts.
func (p *places) matchBox(width, height int) canvas.Box {
	box := canvas.Box{Title: tell.RuleName(p.rule), Detail: canvas.Text(canvas.Plain, p.rule.Gist())}
	if p.count() == 0 {
		left, right := p.rule.Shape()
		box.Rows = []canvas.Line{label("shape").Add(canvas.Accent, left), label("      =").Add(canvas.Accent, right)}
		box.Rows = append(box.Rows, periodRows(p.line, width, height-len(box.Rows))...)
		return box
	}

	step := p.step(p.chosen)
	table := newMatchTable(p.line, step)
	table.fit(width - labelWidth)
	box.Rows = append(box.Rows,
		label("shape").Join(table.patternRow(from)),
		label("matches").Join(table.instructionRow(from)))
	if height >= matchRows {
		box.Rows = append(box.Rows, nil)
	}
	box.Rows = append(box.Rows,
		label("      =").Join(table.patternRow(to)),
		label("gives").Join(table.instructionRow(to)))
	box.Footer = canvas.Text(canvas.Plain, "with "+tell.Use(p.line, step))
	return box
}

// periodRows shows where a line's period starts, since most rules depend on that. It is nil for a finite line.
func periodRows(line model.Expression, width, height int) []canvas.Line {
	p, _ := model.NewProgram(line) // each line of a derivation is a program
	if p.Period() == 0 {
		return nil
	}
	table := &matchTable{lines: [2]model.Expression{line, line}}
	for _, part := range []proof.Part{
		{Pattern: "prefix", Role: proof.Us, Span: proof.Span{End: p.Prefix()}},
		{Pattern: "period", Role: proof.Vs, Span: proof.Span{Start: p.Prefix(), End: p.Len()}},
		{Span: proof.Span{Start: p.Len(), End: len(line)}},
	} {
		table.add(column{parts: [2]proof.Part{part, part}})
	}
	table.fit(width - labelWidth)

	names := label("").Join(table.patternRow(from))
	parts := label("the line").Join(table.instructionRow(from))
	if height <= 2 {
		return []canvas.Line{names, parts}
	}
	return []canvas.Line{nil, names, parts}
}

func label(text string) canvas.Line { return canvas.Text(canvas.Dim, text).Fit(labelWidth) }

// A side is one of the two lines of a step.
type side int

const (
	from side = iota
	to
)

// A matchTable has a column for what precedes the match, for each part of the shape, and for what follows.
type matchTable struct {
	lines   [2]model.Expression // by side
	columns []column
}

// A column is a part of both lines. It has no pattern if it lies outside the match.
type column struct {
	parts     [2]proof.Part // by side
	isChanged bool          // whether the step gives it another counter
	width     int
}

func newMatchTable(before model.Expression, step proof.Step) *matchTable {
	outside := func(inBefore, inResult proof.Span) column {
		return column{parts: [2]proof.Part{{Span: inBefore}, {Span: inResult}}}
	}
	t := &matchTable{lines: [2]model.Expression{before, step.Result}}
	t.add(outside(proof.Span{End: step.Matched.Start}, proof.Span{End: step.Made.Start}))

	instance := step.Instance(before)
	for i, old := range instance.From {
		made := instance.To[i]
		isChanged := made.Role == proof.Counter && made.Pattern != "" &&
			before[old.Span.Start] != step.Result[made.Span.Start]
		t.add(column{parts: [2]proof.Part{old, made}, isChanged: isChanged})
	}

	rest := proof.Span{Start: step.Matched.End, End: len(before)}
	t.add(outside(rest, proof.Span{Start: step.Made.End, End: len(step.Result)}))
	return t
}

// add adds a column as wide as all that it holds, unless it is empty.
func (t *matchTable) add(c column) {
	const widerThanAnyScreen = 500
	c.width = t.widthUsed(c, widerThanAnyScreen)
	if c.width > 0 {
		t.columns = append(t.columns, c)
	}
}

// widthUsed returns how much of some room a column fills.
func (t *matchTable) widthUsed(c column, room int) int {
	return max(c.patternWidth(), t.cell(c, from, room).Width(), t.cell(c, to, room).Width())
}

func (c column) patternWidth() int {
	return max(canvas.Width(c.parts[from].Pattern), canvas.Width(c.parts[to].Pattern))
}

func (c column) isOutside() bool { return c.patternWidth() == 0 }

// fit narrows the table to a width: first what is outside the match, and then the u's and the v's.
func (t *matchTable) fit(width int) {
	const leastOutside = 7
	t.narrow(width, func(c column) bool { return c.isOutside() && c.width > leastOutside })
	t.narrow(width, func(c column) bool { return !c.isCounter() && c.width > max(c.patternWidth(), leastOutside) })
	for i, c := range t.columns {
		t.columns[i].width = t.widthUsed(c, c.width)
	}
}

func (c column) isCounter() bool {
	return c.parts[from].Pattern != "" && c.parts[from].Role == proof.Counter
}

// narrow takes a cell off the widest column that may lose one, until the table fits or none may.
func (t *matchTable) narrow(width int, mayLose func(column) bool) {
	excess := -width - columnGap
	for _, c := range t.columns {
		excess += c.width + columnGap
	}
	for range excess {
		var widest *column
		for i, c := range t.columns {
			if mayLose(c) && (widest == nil || c.width > widest.width) {
				widest = &t.columns[i]
			}
		}
		if widest == nil {
			return
		}
		widest.width--
	}
}

// patternRow writes one side of the rule's shape.
func (t *matchTable) patternRow(s side) canvas.Line {
	var row canvas.Line
	for _, c := range t.columns {
		part := c.parts[s]
		row = row.Join(canvas.Text(roleInks[part.Role], part.Pattern).Fit(c.width + columnGap))
	}
	return withoutLastGap(row)
}

// instructionRow writes one of the lines.
func (t *matchTable) instructionRow(s side) canvas.Line {
	var row canvas.Line
	for _, c := range t.columns {
		row = row.Join(t.cell(c, s, c.width).Fit(c.width + columnGap))
	}
	return withoutLastGap(row)
}

// withoutLastGap drops the blanks with which a row ends, so that they cannot make it too wide.
func withoutLastGap(row canvas.Line) canvas.Line { return row[:len(row)-1] }

// The u's and the v's have the inks of two programs, which are easy to tell apart and mean neither true nor false.
var roleInks = [...]canvas.Ink{
	proof.Counter: canvas.Accent,
	proof.Us:      canvas.ProgramInk(1),
	proof.Vs:      canvas.ProgramInk(2),
}

// cell writes the instructions of one line in a column, with the semicolon after them.
func (t *matchTable) cell(c column, s side, width int) canvas.Line {
	part, line := c.parts[s], t.lines[s]
	if part.Span.Start == part.Span.End {
		if part.Pattern != "" {
			return canvas.Text(canvas.Dim, "(none)")
		}
		return nil
	}

	ink := roleInks[part.Role]
	switch {
	case c.isOutside():
		ink = canvas.Plain
	case c.isChanged && s == to:
		ink = canvas.Changed
	}
	instructions := line[part.Span.Start:part.Span.End]
	if part.Span.End == len(line) {
		return list(instructions, ink, width)
	}
	return list(instructions, ink, width-1).Add(canvas.Dim, ";")
}

// list writes the first instructions that fit in a width and the last one or, if even that is too wide, just the last.
func list(instructions model.Expression, ink canvas.Ink, width int) canvas.Line {
	listing := pane.ListExpression(instructions)
	listing.Ink = func(int) canvas.Ink { return ink }
	row := listing.Rows(width, 1)[0]
	if row.Width() <= width || len(instructions) == 1 {
		return row.Cut(width)
	}
	elision := canvas.Text(canvas.Dim, "…;")
	return elision.Join(list(instructions[len(instructions)-1:], ink, width-elision.Width()))
}
