package output

import (
	"bytes"
	"encoding/csv"
	"io"
	"os"

	"krdbg/cmd/krdbg/internal/workbook"
	"krdbg/internal/lazy"
	"krdbg/internal/words"
)

// WriteCSV prints rows for a spreadsheet, which will take every cell for text.
func WriteCSV(w io.Writer, rows [][]string) error {
	return csv.NewWriter(w).WriteAll(mapCells(rows, escapeCSVCell))
}

// SaveWorkbook saves rows as an .xlsx file. The first row has the titles.
func SaveWorkbook(path string, rows [][]string) error {
	var stored bytes.Buffer
	if err := workbook.Write(&stored, mapCells(rows, words.Printable)); err != nil {
		return err
	}
	return os.WriteFile(path, stored.Bytes(), 0o666)
}

func mapCells(rows [][]string, change func(string) string) [][]string {
	changed := make([][]string, len(rows))
	for i, row := range rows {
		changed[i] = make([]string, len(row))
		for j, cell := range row {
			changed[i][j] = change(cell)
		}
	}
	return changed
}

const formulaSigns = `[=+\-@＝＋－＠]`

var (
	formulaOrNumber       = lazy.Regexp(`^[\s\p{Z}\p{Cf}"]*` + formulaSigns + `|^[\d.,:/eE -]+$`)
	formulaAfterSemicolon = lazy.Regexp(`;("*` + formulaSigns + `)`)
)

// escapeCSVCell returns a cell changed so that no spreadsheet takes it for a formula or a number, not even one that
// splits cells at semicolons.
func escapeCSVCell(cell string) string {
	cell = formulaAfterSemicolon().ReplaceAllString(words.Printable(cell), "; $1")
	if formulaOrNumber().MatchString(cell) {
		return "'" + cell
	}
	return cell
}
