package command

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"sync/atomic"

	"github.com/spf13/cobra"

	"krdbg/cmd/krdbg/internal/handin"
	"krdbg/cmd/krdbg/internal/memory"
	"krdbg/cmd/krdbg/internal/output"
	"krdbg/model/grade"
	"krdbg/model/load"
	"krdbg/model/notation"
	"krdbg/model/search"
)

func newMark(s *sharedFlags) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "mark MODEL ANSWER...",
		Short: "Mark answers, or folders or zips of them, from one model answer",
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
	var workbookPath string
	cmd.Flags().Func("xlsx", "also save those columns as a workbook, in this `FILE`", func(path string) error {
		workbookPath = path
		return checkWorkbookPath(path)
	})
	_ = cmd.MarkFlagFilename("xlsx", "xlsx") // the flag is there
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
		named, err := in.named(args, in.orMore(args, 2), "a model, and then answers, or a folder or a zip of them")
		if err != nil {
			return err
		}
		var finder handin.Finder
		defer finder.Close()
		finder.PassOver(workbookPath)
		sheet, err := in.mark(named[0], named[1:], &finder)
		if err != nil {
			return err
		}
		switch w := cmd.OutOrStdout(); {
		case *asJSON:
			err = output.WriteJSON(w, sheet)
		case *asCSV:
			err = sheet.writeCSV(w)
		default:
			sheet.write(w)
		}
		if workbookPath != "" {
			err = errors.Join(err, sheet.saveWorkbook(workbookPath))
		}
		if err == nil && sheet.count(grade.OK) < len(sheet.Files) {
			return errNo
		}
		return err
	}
	return cmd
}

// leastAnswerBytes is how large an answer may always be. It may also be ten times the model.
const leastAnswerBytes = 1 << 20

func (in *inputs) mark(model item, named []item, finder *handin.Finder) (markSheet, error) {
	var p load.Program
	text, err := in.read(model, &p)
	if err != nil {
		return markSheet{}, err
	}
	finder.PassOver(p.Path)
	finder.MostBytes = max(leastAnswerBytes, 10*int64(len(text.Content)))
	e, err := in.exercise(text, p, finder)
	if err != nil {
		return markSheet{}, err
	}
	answers, err := in.answers(named, finder)
	if err != nil {
		return markSheet{}, err
	}
	memory.Limit(e.Memory(len(answers)))
	return in.markAll(e, answers)
}

func (in *inputs) markAll(e *grade.Exercise, answers []item) (markSheet, error) {
	troubles := make([]error, len(answers))
	read := func(i int) (text notation.Text, err error) {
		text, troubles[i] = in.read(answers[i], &load.Program{})
		return text, troubles[i]
	}
	var marks []grade.Mark
	var done atomic.Int64
	status := func() string { return fmt.Sprintf("%d of %d answers", done.Load(), len(answers)) }
	output.WithProgress(in.cmd.Context(), status, func(ctx context.Context) {
		marks = e.MarkAll(ctx, len(answers), read, func() { done.Add(1) })
	})
	sheet := markSheet{Exercise: e.Kind.String()}
	for i, m := range marks {
		if !in.isEmptyReceipt(answers[i], troubles[i]) {
			sheet.Files = append(sheet.Files, markedFile{answers[i].name(), m.Verdict.String(), m.Reason})
		}
	}
	if len(sheet.Files) == 0 {
		return sheet, errNothingToMark
	}
	return sheet, nil
}

// exercise reads the model, and prints the warnings about it.
func (in *inputs) exercise(text notation.Text, p load.Program, finder *handin.Finder) (e *grade.Exercise, err error) {
	o := grade.Options{Language: in.language, Dialect: max(in.dialect(), p.Dialect), Use: in.services.said, Flags: in.flags, Open: in.opener(finder, filepath.Dir(p.Path))}
	if o.Setup, err = in.setup(); err != nil {
		return nil, err
	}
	for _, init := range in.services.inits {
		finder.PassOver(init)
	}
	memory.Limit(search.UsualBytes)
	output.WithProgress(in.cmd.Context(), func() string { return "trying the model" }, func(ctx context.Context) { e, err = grade.NewExercise(ctx, text, o) })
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
