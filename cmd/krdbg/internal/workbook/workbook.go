// Package workbook writes a table as an Office Open XML workbook, the .xlsx of spreadsheets. Every cell is text.
package workbook

import (
	"archive/zip"
	"encoding/xml"
	"fmt"
	"io"
	"strings"
	"unicode/utf8"

	"krdbg/internal/lazy"
)

// Write writes a workbook of one sheet. The first row has the titles of the columns. It panics if there is no row, or
// one is shorter than the first. With more than 26 columns the workbook is invalid.
func Write(w io.Writer, rows [][]string) error {
	parts := []struct{ name, content string }{
		{"[Content_Types].xml", contentTypes},
		{"_rels/.rels", packageRelations},
		{"xl/workbook.xml", book},
		{"xl/_rels/workbook.xml.rels", bookRelations},
		{"xl/styles.xml", styles},
		{"xl/worksheets/sheet1.xml", sheet(rows)},
	}
	archive := zip.NewWriter(w)
	for _, part := range parts {
		file, err := archive.Create(part.name)
		if err != nil {
			return err
		}
		if _, err := io.WriteString(file, xml.Header+part.content); err != nil {
			return err
		}
	}
	return archive.Close()
}

func sheet(rows [][]string) string {
	var b strings.Builder
	b.WriteString(`<worksheet xmlns="` + spreadsheet + `"><cols>`)
	for column := range rows[0] {
		fmt.Fprintf(&b, `<col min="%d" max="%[1]d" width="%d" customWidth="1"/>`, column+1, width(rows, column))
	}
	b.WriteString(`</cols><sheetData>`)
	for i, row := range rows {
		writeRow(&b, i+1, row)
	}
	b.WriteString(`</sheetData></worksheet>`)
	return b.String()
}

// writeRow writes the row with a number, from 1. Row 1 has the titles, and is bold.
func writeRow(w io.Writer, number int, cells []string) {
	const cell = `<c r="%c%d" s="%d" t="inlineStr"><is><t xml:space="preserve">%s</t></is></c>`
	style := plainStyle
	if number == 1 {
		style = boldStyle
	}
	fmt.Fprintf(w, `<row r="%d">`, number)
	for column, text := range cells {
		fmt.Fprintf(w, cell, 'A'+column, number, style, escaped(text))
	}
	fmt.Fprint(w, "</row>\n")
}

// width returns the width of a column, in characters.
func width(rows [][]string, column int) int {
	const margin, widest = 2, 120
	longest := 0
	for _, row := range rows {
		longest = max(longest, utf8.RuneCountInString(row[column]))
	}
	return min(longest+margin, widest)
}

// escapeStart matches text that looks like the start of an escape such as _x001B_, which the format has for characters
// that XML lacks.
var escapeStart = lazy.Regexp(`_(x[[:xdigit:]]{1,4})`)

func escaped(text string) string {
	text = escapeStart().ReplaceAllString(text, "_x005F_$1") // 5F is the underscore itself
	var b strings.Builder
	_ = xml.EscapeText(&b, []byte(text)) // a builder takes anything
	return b.String()
}
