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

// Write writes a workbook of one sheet. The first row has the titles of the columns, of which there are at most 26.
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
	style := boldStyle
	for i, row := range rows {
		fmt.Fprintf(&b, `<row r="%d">`, i+1)
		for column, text := range row {
			fmt.Fprintf(&b, `<c r="%c%d" s="%d" t="inlineStr"><is><t xml:space="preserve">%s</t></is></c>`, 'A'+column, i+1, style, escaped(text))
		}
		b.WriteString("</row>\n")
		style = plainStyle
	}
	b.WriteString(`</sheetData></worksheet>`)
	return b.String()
}

// width is in characters.
func width(rows [][]string, column int) int {
	const margin, widest = 2, 120
	longest := 0
	for _, row := range rows {
		longest = max(longest, utf8.RuneCountInString(row[column]))
	}
	return min(longest+margin, widest)
}

// escapeStart matches the start of _x001B_, by which the format would write a character that XML lacks.
var escapeStart = lazy.Regexp(`_(x[[:xdigit:]]{1,4})`)

func escaped(text string) string {
	var b strings.Builder
	_ = xml.EscapeText(&b, []byte(escapeStart().ReplaceAllString(text, "_x005F_$1"))) // a builder takes anything
	return b.String()
}
