package command

import (
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"krdbg/cmd/krdbg/internal/handin"
	"krdbg/cmd/krdbg/internal/output"
	"krdbg/internal/fault"
	"krdbg/internal/words"
	"krdbg/model/grade"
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

func (s *markSheet) add(name string, mark grade.Mark) {
	s.Files = append(s.Files, markedFile{File: name, Verdict: mark.Verdict.String(), Reason: mark.Reason})
}

func (s *markSheet) count(verdict grade.Verdict) int {
	n := 0
	for _, f := range s.Files {
		if f.Verdict == verdict.String() {
			n++
		}
	}
	return n
}

func (s *markSheet) rows() [][]string {
	rows := make([][]string, len(s.Files))
	for i, f := range s.Files {
		rows[i] = []string{f.File, f.Verdict, f.Reason}
	}
	return rows
}

func (s *markSheet) rowsWithTitles() [][]string {
	return slices.Insert(s.rows(), 0, []string{"file", "verdict", "reason"})
}

// writeText prints a line for each answer, and then how many have each verdict.
func (s *markSheet) writeText(w io.Writer) {
	table := output.Table{Gap: 2, WrapAt: output.TerminalWidth()}
	table.Write(w, s.rows())

	var counts []string
	for _, verdict := range []grade.Verdict{grade.OK, grade.Wrong, grade.Unreadable, grade.Undecided} {
		if n := s.count(verdict); n > 0 || verdict == grade.OK {
			counts = append(counts, fmt.Sprintf("%d %v", n, verdict))
		}
	}
	fmt.Fprintf(w, "%s: %s\n", words.Count(len(s.Files), "answer"), strings.Join(counts, ", "))
}

func (s *markSheet) saveWorkbook(path string) error {
	if err := output.SaveWorkbook(path, s.rowsWithTitles()); err != nil {
		cause := fmt.Errorf("%s could not be saved: %w", words.Printable(path), handin.Cause(err))
		return fault.Wrap(cause, "Close it if it is open in a spreadsheet, or name another file")
	}
	return nil
}

// checkWorkbookPath refuses a path that --xlsx cannot or must not write to, before any marking is done. If the flag's
// FILE is forgotten, the next word is the model or the answers, which must not be overwritten.
func checkWorkbookPath(path string) error {
	const mend = "Name a file that ends in .xlsx, as in --xlsx marks.xlsx"
	if path == "" || path == "-" {
		return fault.New("a workbook is saved in a file", mend)
	}
	if isOtherThanWorkbook(path) {
		return fault.New("this is there already, and is no workbook", mend)
	}
	if _, err := os.Stat(filepath.Dir(path)); err != nil {
		return fault.New("its folder is not there", "Make the folder first, or name another")
	}
	return nil
}

// isOtherThanWorkbook reports whether there is a folder at a path, or a file that is neither empty nor named .xlsx.
func isOtherThanWorkbook(path string) bool {
	info, err := os.Stat(path)
	if err != nil {
		return false
	}
	isWorkbook := strings.EqualFold(filepath.Ext(path), ".xlsx")
	return info.IsDir() || info.Size() > 0 && !isWorkbook
}
