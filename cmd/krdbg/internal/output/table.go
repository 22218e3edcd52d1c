package output

import (
	"fmt"
	"io"
	"iter"
	"strings"

	"github.com/charmbracelet/x/ansi"

	"krdbg/internal/words"
)

// A Table lines cells up by the columns that they take on a screen, whatever their script.
type Table struct {
	Indent string
	Gap    int // the spaces between two columns
	WrapAt int // the width at which the last column wraps, or 0

	widths []int
}

// Write prints rows, in columns that are at least as wide as in earlier calls. It overwrites each cell of rows with its
// printable form.
func (t *Table) Write(w io.Writer, rows [][]string) {
	for _, row := range rows {
		t.fit(row)
	}
	for _, row := range rows {
		fmt.Fprintln(w, t.line(row))
	}
}

// fit makes a row's cells printable, and the columns wide enough for them.
func (t *Table) fit(row []string) {
	for i := range row {
		if i == len(t.widths) {
			t.widths = append(t.widths, 0)
		}
		row[i] = words.Printable(row[i])
		t.widths[i] = max(t.widths[i], ansi.StringWidth(row[i]))
	}
}

func (t *Table) line(row []string) string {
	var line strings.Builder
	line.WriteString(t.Indent)
	for i, cell := range row {
		if i == len(row)-1 {
			line.WriteString(t.wrap(cell, ansi.StringWidth(line.String())))
			break
		}
		line.WriteString(cell)
		line.WriteString(spaces(t.widths[i] + t.Gap - ansi.StringWidth(cell)))
	}
	return strings.TrimRight(line.String(), " ")
}

// wrap breaks a cell into lines that all start at a column, if enough room is left there.
func (t *Table) wrap(cell string, column int) string {
	const leastRoom = 30
	room := t.WrapAt - column
	if room < leastRoom {
		return cell
	}
	fits := func(line string) bool { return ansi.StringWidth(line) < room }
	lines := FillLines(strings.SplitSeq(cell, " "), fits)
	return strings.Join(lines, "\n"+spaces(column))
}

// FillLines puts as many words on each line as fit, with spaces between them. It never breaks a word.
func FillLines(text iter.Seq[string], fits func(line string) bool) []string {
	var lines []string
	for word := range text {
		last := len(lines) - 1
		if last >= 0 && fits(lines[last]+" "+word) {
			lines[last] += " " + word
		} else {
			lines = append(lines, word)
		}
	}
	return lines
}

func spaces(n int) string { return strings.Repeat(" ", n) }
