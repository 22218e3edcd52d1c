package pane

import (
	"krdbg/model"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/session"
)

// A Listing is instructions joined by semicolons, of which only what shows is looked at.
type Listing struct {
	len   int
	token func(i int) string
	Ink   func(i int) canvas.Ink
	Focus int // stays in view
}

func plainInk(int) canvas.Ink { return canvas.Plain }

// ListExpression lists an expression.
func ListExpression(x model.Expression) Listing {
	return Listing{len: len(x), token: func(i int) string { return instructionText(x[i]) }, Ink: plainInk}
}

// written returns the instruction at an index of a program as written, with its repeater.
func written(p model.Program, i int) model.Instruction {
	if i == p.Len() && p.Period() > 0 {
		return model.Repeater(int64(p.Period()))
	}
	return p.At(i)
}

func listProgram(p model.Program) Listing {
	return Listing{len: p.Len() + min(p.Period(), 1), token: func(i int) string { return instructionText(written(p, i)) }, Ink: plainInk}
}

func listPGA(p model.Program, omega string) Listing {
	return Listing{len: p.Len(), Ink: plainInk, token: func(i int) string {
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

func (l Listing) item(i int) canvas.Line {
	look := l.Ink(i)
	token := canvas.NewSpan(look, l.token(i))
	if i == l.len-1 {
		return canvas.Line{token}
	}
	// A semicolon is picked out only between two instructions that are.
	return canvas.Line{token, {Text: ";", Width: 1, Ink: min(look, l.Ink(i+1))}}
}

// flow fills rows from an index on, and returns the index after the last that fits.
func (l Listing) flow(from, width, height int) ([]canvas.Line, int) {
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
func (l Listing) finish(rows []canvas.Line, i, room int) ([]canvas.Line, int) {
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
func (l Listing) ending() canvas.Line { return canvas.Text(canvas.Dim, "…;").Join(l.item(l.len - 1)) }

// Rows lays the listing out in at most height rows.
func (l Listing) Rows(width, height int) []canvas.Line {
	rows, end := l.flow(0, width, height)
	for lead := 2; lead >= 0 && end <= l.Focus && l.Focus < l.len-1; lead-- {
		rows, end = l.flow(max(l.Focus-lead, 0), width, height)
	}
	return rows
}

// Line lays the listing out in one row.
func (l Listing) Line(width int) canvas.Line { return l.Rows(width, 1)[0].Cut(width) }

// height returns how many rows the whole listing takes, or most+1 if that is more than most.
func (l Listing) height(width, most int) int {
	if rows, end := l.flow(0, width, most); end == l.len {
		return len(rows)
	}
	return most + 1
}

// listWritten lists the program as written, with its padding and what is dropped picked out.
func listWritten(v session.View) Listing {
	l := listProgram(v.Run.Program())
	if v.Source == nil {
		return l
	}
	kept := l
	l.len += len(v.Source.Dropped)
	l.token = func(i int) string {
		if i < kept.len {
			return kept.token(i)
		}
		return instructionText(v.Source.Dropped[i-kept.len])
	}
	l.Ink = func(i int) canvas.Ink {
		switch {
		case i >= kept.len:
			return canvas.Dim
		case v.IsPadding(i):
			return canvas.Padded
		}
		return canvas.Plain
	}
	return l
}
