package main

import (
	"context"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"sync/atomic"

	"github.com/spf13/cobra"

	"krdbg/cmd/krdbg/internal/memory"
	"krdbg/model/grade"
	"krdbg/model/load"
	"krdbg/model/notation"
	"krdbg/model/search"
)

func newMark(s *settings) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "mark MODEL ANSWER...",
		Short: "Mark answers, or folders of them, from one model answer",
		Long: `Give each answer a verdict and a reason: ok, wrong, unreadable or undecided. The
model is the exercise: a derivation, a thread specification, a program with or
without --for, or a system. The flags may stand in its "// krdbg:" line. The exit
status is 0 if all are ok, 1 if not, and 2 for bad usage or a bad model.`,
		Example: `  krdbg mark -e 'P = a o P' -e 'X = a o a o X' -e 'X = a o S'
  krdbg mark -e 'y = n; incr y n' -e 'y = n; incr y 2' --for n=0..8 --result y --csv
  krdbg mark --sample peterson --sample peterson-swapped`,
	}
	in, asJSON := addInputs(cmd, s), addJSON(cmd)
	asCSV := cmd.Flags().Bool("csv", false, "print the columns file, verdict and reason, for a spreadsheet")
	in.addServiceFlags(notation.UseNever)
	in.addQuestion()
	in.addRelation("the `RELATION` that a program must be in to the model")
	in.addAsked("max-length", "a program may have at most `N` instructions")
	in.addFor()
	in.addProperties()
	in.addAsked("max-steps", fmt.Sprintf("give each run of an answer `N` steps (default %d)", grade.UsualSteps))
	in.addAsked("max-states", fmt.Sprintf("give an answer `N` states or configurations (default %d)", grade.UsualStates))
	cmd.RunE = func(_ *cobra.Command, args []string) error {
		if *asJSON && *asCSV {
			return errors.New("choose one of --json and --csv")
		}
		named, err := in.named(args, in.orMore(args, 2), "a model, and then answers or a folder of them")
		if err != nil {
			return err
		}
		sheet, err := in.mark(named[0], named[1:])
		if err != nil {
			return err
		}
		switch w := cmd.OutOrStdout(); {
		case *asJSON:
			err = writeJSON(w, sheet)
		case *asCSV:
			err = sheet.writeCSV(w)
		default:
			sheet.write(w)
		}
		if err == nil && sheet.count(grade.OK) < len(sheet.Files) {
			return errNo
		}
		return err
	}
	return cmd
}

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

func (in *inputs) mark(model input, named []input) (sheet markSheet, err error) {
	var p load.Program
	text, err := in.read(model, &p)
	if err != nil {
		return sheet, err
	}
	var folders walker
	folders.passOver(p.Path)
	e, err := in.exercise(text, p, &folders)
	if err != nil {
		return sheet, err
	}
	answers, err := in.answers(named, &folders)
	if err != nil {
		return sheet, err
	}
	const leastBytes = 1 << 20
	read := func(i int) (notation.Text, error) {
		switch from := answers[i]; {
		case from.trouble != nil:
			return notation.Text{}, from.trouble
		case from.isPath():
			return readAnswer(from.value, max(leastBytes, 10*int64(len(text.Content))))
		default:
			return in.read(from, &load.Program{})
		}
	}
	memory.Limit(e.Memory(len(answers)))
	var marks []grade.Mark
	var done atomic.Int64
	withProgress(in.cmd.Context(), func() string { return fmt.Sprintf("%d of %d answers", done.Load(), len(answers)) },
		func(ctx context.Context) { marks = e.MarkAll(ctx, len(answers), read, func() { done.Add(1) }) })
	sheet.Exercise = e.Kind.String()
	for i, m := range marks {
		sheet.Files = append(sheet.Files, markedFile{answers[i].name(), m.Verdict.String(), m.Reason})
	}
	return sheet, nil
}

// exercise reads the model, and prints the warnings about it.
func (in *inputs) exercise(text notation.Text, p load.Program, folders *walker) (e *grade.Exercise, err error) {
	o := grade.Options{Language: in.language, Dialect: max(in.dialect(), p.Dialect), Use: in.services.said, Flags: in.flags, Open: in.opener(folders, filepath.Dir(p.Path))}
	if o.Setup, err = in.setup(); err != nil {
		return nil, err
	}
	for _, init := range in.services.inits {
		folders.passOver(init)
	}
	memory.Limit(search.UsualBytes)
	withProgress(in.cmd.Context(), func() string { return "trying the model" }, func(ctx context.Context) { e, err = grade.NewExercise(ctx, text, o) })
	if err != nil {
		return nil, err
	}
	if e.Model != nil {
		in.flags = e.Flags()
		in.review(e.Model, true)
		in.remindOfUse(e.Model)
	}
	for _, warning := range e.Warnings {
		in.cmd.PrintErrln("krdbg: warning: " + notation.Printable(warning))
	}
	return e, nil
}

// answers returns all that are named or in a named folder, each once.
func (in *inputs) answers(named []input, folders *walker) ([]input, error) {
	// Several names are mostly a shell's pattern, and then the rules are those for a folder.
	for i, from := range named {
		switch info, err := os.Lstat(from.value); {
		case !from.isPath():
		case errors.Is(err, os.ErrNotExist):
			return nil, in.unreadable(from.value, err)
		case err == nil && len(named) > 1 && !folders.isModel(info):
			named[i].trouble = irregular(info)
		}
	}
	if len(named) > 1 {
		named = slices.DeleteFunc(named, func(from input) bool {
			return from.origin == fromFile && clutter.MatchString(filepath.Base(from.value))
		})
	}
	all := folders.expand(named)
	slices.SortStableFunc(all, byName)
	all = slices.CompactFunc(all, func(a, b input) bool { return a.isPath() && b.isPath() && byName(a, b) == 0 })
	if !slices.ContainsFunc(all, func(from input) bool { return !errors.Is(from.trouble, errNoAnswers) }) {
		return nil, errors.New("there are no answers to mark\nHidden files, backups and the model itself are passed over")
	}
	return all, nil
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
	(&table{gap: 2, wrapAt: terminalWidth()}).write(w, rows)
	var counts []string
	for _, v := range []grade.Verdict{grade.OK, grade.Wrong, grade.Unreadable, grade.Undecided} {
		if n := s.count(v); n > 0 || v == grade.OK {
			counts = append(counts, fmt.Sprint(n, " ", v))
		}
	}
	fmt.Fprintf(w, "%s: %s\n", count(len(s.Files), "answer"), strings.Join(counts, ", "))
}

func (s markSheet) writeCSV(w io.Writer) error {
	records := [][]string{{"file", "verdict", "reason"}}
	for _, f := range s.Files {
		records = append(records, []string{cell(f.File), f.Verdict, cell(f.Reason)})
	}
	return csv.NewWriter(w).WriteAll(records)
}

const formulaSigns = `[=+\-@＝＋－＠]`

var (
	notText      = regexp.MustCompile(`^[\s\p{Z}\p{Cf}"]*` + formulaSigns + `|^[\d.,:/eE -]+$`)
	innerFormula = regexp.MustCompile(`;("*` + formulaSigns + `)`)
)

// cell keeps a text from being taken for a formula or a number, also by a spreadsheet that parts cells at semicolons.
func cell(text string) string {
	text = innerFormula.ReplaceAllString(notation.Printable(text), "; $1")
	if notText.MatchString(text) {
		return "'" + text
	}
	return text
}
