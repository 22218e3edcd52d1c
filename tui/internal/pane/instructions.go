package pane

import (
	"krdbg/model"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/session"
)

// Instructions is a listing of instructions, joined by semicolons. Only those that show are looked at.
type Instructions struct {
	Ink   func(i int) canvas.Ink
	Focus int // the instruction that stays in view

	len  int
	text func(i int) string
}

func plainListing(length int, text func(i int) string) Instructions {
	return Instructions{Ink: func(int) canvas.Ink { return canvas.Plain }, len: length, text: text}
}

// ListExpression lists an expression.
func ListExpression(x model.Expression) Instructions {
	return plainListing(len(x), func(i int) string { return instructionText(x[i]) })
}

// writtenAt returns the instruction at an index of a program as written, with its repeater.
func writtenAt(p model.Program, i int) model.Instruction {
	if i == p.Len() && p.Period() > 0 {
		return model.Repeater(int64(p.Period()))
	}
	return p.At(i)
}

// listProgram lists a program, with its repeater if it has one.
func listProgram(p model.Program) Instructions {
	length := p.Len()
	if p.Period() > 0 {
		length++
	}
	return plainListing(length, func(i int) string { return instructionText(writtenAt(p, i)) })
}

// listPGA lists a program with its period as (…)^ω.
func listPGA(p model.Program, omega string) Instructions {
	return plainListing(p.Len(), func(i int) string {
		text := instructionText(p.At(i))
		if i == p.Prefix() {
			text = "(" + text
		}
		if i == p.Len()-1 && p.Period() > 0 {
			text += ")^" + omega
		}
		return text
	})
}

// listWritten lists the program as written, with its padding and what is dropped after its repeater picked out.
func listWritten(v session.View) Instructions {
	kept := listProgram(v.Run.Program())
	source := v.Source
	if source == nil {
		return kept
	}

	text := func(i int) string {
		if i < kept.len {
			return kept.text(i)
		}
		return instructionText(source.Dropped[i-kept.len])
	}
	ink := func(i int) canvas.Ink {
		switch {
		case i >= kept.len:
			return canvas.Dim
		case source.IsPadding(i):
			return canvas.Padded
		}
		return canvas.Plain
	}
	return Instructions{Ink: ink, len: kept.len + len(source.Dropped), text: text}
}

// Rows lays the listing out in at most height rows.
func (l Instructions) Rows(width, height int) []canvas.Line {
	rows, end := l.flow(0, width, height)
	if l.Focus >= l.len-1 { // the last instruction always shows
		return rows
	}
	// While the focus is cut off, start nearer to it.
	const mostContext = 2
	for context := mostContext; context >= 0 && end <= l.Focus; context-- {
		rows, end = l.flow(max(l.Focus-context, 0), width, height)
	}
	return rows
}

// Line lays the listing out in one row.
func (l Instructions) Line(width int) canvas.Line { return l.Rows(width, 1)[0].Cut(width) }

func (l Instructions) fitsOneRow(width int) bool {
	_, end := l.flow(0, width, 1)
	return end == l.len
}

// flow lays instructions out in rows, from an index on. end is the index after the last that fits.
func (l Instructions) flow(from, width, height int) (rows []canvas.Line, end int) {
	var row canvas.Line
	used := 0
	if from > 0 {
		row = canvas.Text(canvas.Dim, elision)
		used = elisionWidth
	}

	tailWidth := l.tail().Width()
	for i := from; i < l.len; i++ {
		item := l.item(i)
		isLastRow := len(rows)+1 >= height
		room := width
		if isLastRow && i < l.len-1 {
			room -= tailWidth
		}

		if used+item.Width() > room && i > from {
			if isLastRow {
				rest, end := l.rest(i, width-used)
				return append(rows, row.Join(rest)), end
			}
			rows = append(rows, row)
			row = nil
			used = 0
		}
		row = append(row, item...)
		used += item.Width()
	}
	return append(rows, row), l.len
}

// item writes an instruction, and its semicolon.
func (l Instructions) item(i int) canvas.Line {
	ink := l.Ink(i)
	instruction := canvas.NewSpan(ink, l.text(i))
	if i == l.len-1 {
		return canvas.Line{instruction}
	}
	// A semicolon is picked out only between two instructions that are: Plain is the least of the inks.
	semicolon := canvas.Span{Text: ";", Width: 1, Ink: min(ink, l.Ink(i+1))}
	return canvas.Line{instruction, semicolon}
}

// rest returns the instructions from an index on if they all fit in some room, and otherwise the tail. end is as for
// flow.
func (l Instructions) rest(from, room int) (rest canvas.Line, end int) {
	for i := from; i < l.len && rest.Width() <= room; i++ {
		rest = append(rest, l.item(i)...)
	}
	if rest.Width() > room {
		return l.tail(), from
	}
	return rest, l.len
}

// elision stands for instructions that are left out.
const (
	elision      = "…;"
	elisionWidth = 2
)

// tail returns the end of a listing that is cut short: an elision and the last instruction, which may be the repeater.
func (l Instructions) tail() canvas.Line {
	return canvas.Text(canvas.Dim, elision).Join(l.item(l.len - 1))
}
