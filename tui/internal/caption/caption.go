// Package caption lays the captions of a lesson out in rows, and says how many rows they may take.
package caption

import (
	"strings"

	"krdbg/internal/lesson"
	"krdbg/tui/internal/canvas"
)

// The room for text on a screen of 80 by 24. A caption must fit that, and so leaves the debugger enough.
const (
	UsualWidth = 78
	MostRows   = 7  // above a program
	MostAlone  = 20 // in a scene that has none
	MostInHint = 3
)

// HintIndent is how many columns a hint leaves to its label.
const HintIndent = len("Hint 1  ")

var inks = [...]canvas.Ink{
	lesson.Plain:    canvas.Plain,
	lesson.Emphasis: canvas.Stressed,
	lesson.Strong:   canvas.Strong,
	lesson.Code:     canvas.Matched,
}

// Rows lays a caption out in a width. A row of a table or of code is never folded, and so may be wider.
func Rows(c lesson.Caption, width int, theme *canvas.Theme) []canvas.Line {
	var rows []canvas.Line
	for _, part := range c {
		margin := canvas.Blank(part.Indent).Add(canvas.Plain, part.Marker)
		var own []canvas.Line
		switch {
		case part.Cells != nil:
			own = tableRows(part.Cells, theme)
		case part.IsVerbatim:
			own = []canvas.Line{lineOf(part.Text, theme)}
		default:
			own = fold(part.Text, max(width-margin.Width(), 1), theme)
		}
		for _, row := range own {
			rows = append(rows, margin.Join(row))
			margin = canvas.Blank(margin.Width())
		}
	}
	return rows
}

// Spaced returns a caption that has the screen to itself, with a blank row round each list, table and block of code.
func Spaced(c lesson.Caption) lesson.Caption {
	isProse := func(part lesson.Part) bool { return part.Cells == nil && part.Indent == 0 && part.Marker == "" }
	var spaced lesson.Caption
	for i, part := range c {
		if i > 0 && isProse(part) != isProse(c[i-1]) {
			spaced = append(spaced, lesson.Part{})
		}
		spaced = append(spaced, part)
	}
	return spaced
}

// Verbatim returns the lines of some code as a caption.
func Verbatim(code string) lesson.Caption {
	var c lesson.Caption
	for line := range strings.Lines(strings.TrimSpace(code)) {
		text := lesson.Phrase{{Text: strings.TrimSuffix(line, "\n"), Style: lesson.Code}}
		c = append(c, lesson.Part{Text: text})
	}
	return c
}

func lineOf(phrase lesson.Phrase, theme *canvas.Theme) canvas.Line {
	var line canvas.Line
	for _, span := range phrase {
		line = append(line, canvas.NewSpan(inks[span.Style], theme.Spell(span.Text)))
	}
	return line
}

// tableRows sets cells in columns, under a heading in bold. A heading with no words is left out.
func tableRows(cells [][]lesson.Phrase, theme *canvas.Theme) []canvas.Line {
	const indent, gap = 2, 3
	rows := make([]canvas.Line, len(cells))
	start := indent
	for column := range cells[0] {
		end := start
		for i, row := range cells {
			rows[i] = rows[i].Fit(start).Join(lineOf(row[column], theme))
			end = max(end, rows[i].Width())
		}
		start = end + gap
	}

	hasHeading := false
	for i, span := range rows[0] {
		hasHeading = hasHeading || strings.TrimSpace(span.Text) != ""
		rows[0][i].Ink = canvas.Strong
	}
	if !hasHeading {
		return rows[1:]
	}
	return rows
}
