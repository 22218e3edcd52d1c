package command

import (
	"bytes"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	"krdbg/cmd/krdbg/internal/handin"
	"krdbg/cmd/krdbg/internal/output"
	"krdbg/cmd/krdbg/internal/workbook"
	"krdbg/internal/lazy"
	"krdbg/internal/words"
	"krdbg/model/grade"
	"krdbg/model/notation"
)

// A markSheet is the marks of all answers, in the order of their names.
type markSheet struct {
	Exercise string       `json:"exercise"`
	Files    []markedFile `json:"files"`
}

type markedFile struct {
	File    string `json:"file"`
	Verdict string `json:"verdict"`
	Reason  string `json:"reason"`
}

func (s markSheet) count(v grade.Verdict) (n int) {
	for _, f := range s.Files {
		if f.Verdict == v.String() {
			n++
		}
	}
	return n
}

func (s markSheet) write(w io.Writer) {
	var rows [][]string
	for _, f := range s.Files {
		rows = append(rows, []string{f.File, f.Verdict, f.Reason})
	}
	(&output.Table{Gap: 2, WrapAt: output.TerminalWidth()}).Write(w, rows)
	var counts []string
	for _, v := range []grade.Verdict{grade.OK, grade.Wrong, grade.Unreadable, grade.Undecided} {
		if n := s.count(v); n > 0 || v == grade.OK {
			counts = append(counts, fmt.Sprint(n, " ", v))
		}
	}
	fmt.Fprintf(w, "%s: %s\n", words.Count(len(s.Files), "answer"), strings.Join(counts, ", "))
}

// rows returns the table for a spreadsheet, with its titles.
func (s markSheet) rows(asCell func(string) string) [][]string {
	rows := [][]string{{"file", "verdict", "reason"}}
	for _, f := range s.Files {
		rows = append(rows, []string{asCell(f.File), f.Verdict, asCell(f.Reason)})
	}
	return rows
}

func (s markSheet) writeCSV(w io.Writer) error { return csv.NewWriter(w).WriteAll(s.rows(cell)) }

// checkWorkbookPath runs before the marking. If the flag's FILE is forgotten, the next word is the model or the answers.
func checkWorkbookPath(path string) error {
	const mend = "Name a file that ends in .xlsx, as in --xlsx marks.xlsx"
	if path == "" || path == "-" {
		return errors.New("a workbook is saved in a file\n" + mend)
	}
	info, err := os.Stat(path)
	if err == nil && (info.IsDir() || info.Size() > 0 && !strings.EqualFold(filepath.Ext(path), ".xlsx")) {
		return errors.New("this is there already, and is no workbook\n" + mend)
	}
	if _, err := os.Stat(filepath.Dir(path)); err != nil {
		return errors.New("its folder is not there\nMake the folder first, or name another")
	}
	return nil
}

func (s markSheet) saveWorkbook(path string) error {
	var stored bytes.Buffer
	err := workbook.Write(&stored, s.rows(notation.Printable))
	if err == nil {
		err = os.WriteFile(path, stored.Bytes(), 0o666)
	}
	if err != nil {
		return fmt.Errorf("%s could not be saved: %w\nClose it if it is open in a spreadsheet, or name another file", notation.Printable(path), handin.Cause(err))
	}
	return nil
}

const formulaSigns = `[=+\-@＝＋－＠]`

var (
	notText      = lazy.Regexp(`^[\s\p{Z}\p{Cf}"]*` + formulaSigns + `|^[\d.,:/eE -]+$`)
	innerFormula = lazy.Regexp(`;("*` + formulaSigns + `)`)
)

// cell keeps a text from being taken for a formula or a number, also by a spreadsheet that parts cells at semicolons.
func cell(text string) string {
	text = innerFormula().ReplaceAllString(notation.Printable(text), "; $1")
	if notText().MatchString(text) {
		return "'" + text
	}
	return text
}
