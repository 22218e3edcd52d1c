package tui

import (
	"krdbg/model"
	"krdbg/model/notation"
	"krdbg/tui/internal/canvas"
)

// nameWidth is the most room that an action's name gets among other things.
const nameWidth = 24

func actionName(a model.Action) string { return canvas.Clip(a.String(), nameWidth) }

// specName is an action's name in an equation.
func specName(a model.Action) string {
	if len(a.String()) > 16*nameWidth { // do not go through all of it
		return actionName(a)
	}
	return canvas.Clip(notation.QuoteAction(a), nameWidth)
}

func instructionText(u model.Instruction) string {
	switch u.Op() {
	case model.OpBasic:
		return actionName(u.Action())
	case model.OpPositiveTest:
		return "+" + actionName(u.Action())
	case model.OpNegativeTest:
		return "-" + actionName(u.Action())
	default:
		return u.String()
	}
}

// A listing is instructions joined by semicolons, of which only what shows is looked at.
type listing struct {
	len   int
	token func(i int) string
	ink   func(i int) canvas.Ink
	focus int // stays in view
}

func plainInk(int) canvas.Ink { return canvas.Plain }

func listExpression(x model.Expression) listing {
	return listing{len: len(x), token: func(i int) string { return instructionText(x[i]) }, ink: plainInk}
}

// written returns the instruction at an index of a program as written, with its repeater.
func written(p model.Program, i int) model.Instruction {
	if i == p.Len() && p.Period() > 0 {
		return model.Repeater(int64(p.Period()))
	}
	return p.At(i)
}

func listProgram(p model.Program) listing {
	return listing{len: p.Len() + min(p.Period(), 1), token: func(i int) string { return instructionText(written(p, i)) }, ink: plainInk}
}

func listPGA(p model.Program, omega string) listing {
	return listing{len: p.Len(), ink: plainInk, token: func(i int) string {
		token := instructionText(p.At(i))
		if i == p.Prefix() {
			token = "(" + token
		}
		if i == p.Len()-1 && p.Period() > 0 {
			token += ")^" + omega
		}
		return token
	}}
}

func (l listing) item(i int) canvas.Line {
	look := l.ink(i)
	token := canvas.NewSpan(look, l.token(i))
	if i == l.len-1 {
		return canvas.Line{token}
	}
	// A semicolon is picked out only between two instructions that are.
	return canvas.Line{token, {Text: ";", Width: 1, Ink: min(look, l.ink(i+1))}}
}

// flow fills rows from an index on, and returns the index after the last that fits.
func (l listing) flow(from, width, height int) ([]canvas.Line, int) {
	rows, used, ending := []canvas.Line{nil}, 0, l.ending().Width()
	if from > 0 {
		rows[0], used = canvas.Text(canvas.Dim, "…;"), 2
	}
	for i := from; i < l.len; i++ {
		item, room := l.item(i), width
		if len(rows) >= height && i < l.len-1 {
			room -= ending
		}
		if used+item.Width() > room && i > from {
			if len(rows) >= height {
				return l.finish(rows, i, width-used)
			}
			rows, used = append(rows, nil), 0
		}
		rows[len(rows)-1], used = append(rows[len(rows)-1], item...), used+item.Width()
	}
	return rows, l.len
}

// finish ends the last row with all from index i on, if that fits in the room left, and otherwise with an ellipsis.
func (l listing) finish(rows []canvas.Line, i, room int) ([]canvas.Line, int) {
	var rest canvas.Line
	for k := i; k < l.len && rest.Width() <= room; k++ {
		rest = append(rest, l.item(k)...)
	}
	end := l.len
	if rest.Width() > room {
		rest, end = l.ending(), i
	}
	rows[len(rows)-1] = rows[len(rows)-1].Join(rest)
	return rows, end
}

// ending keeps the last instruction in view, since that is the repeater.
func (l listing) ending() canvas.Line { return canvas.Text(canvas.Dim, "…;").Join(l.item(l.len - 1)) }

// rows lays the listing out in at most height rows.
func (l listing) rows(width, height int) []canvas.Line {
	rows, end := l.flow(0, width, height)
	for lead := 2; lead >= 0 && end <= l.focus && l.focus < l.len-1; lead-- {
		rows, end = l.flow(max(l.focus-lead, 0), width, height)
	}
	return rows
}

func (l listing) line(width int) canvas.Line { return l.rows(width, 1)[0].Cut(width) }

// height returns how many rows the whole listing takes, or most+1 if that is more than most.
func (l listing) height(width, most int) int {
	if rows, end := l.flow(0, width, most); end == l.len {
		return len(rows)
	}
	return most + 1
}
