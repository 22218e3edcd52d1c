package command

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"sync/atomic"

	"github.com/spf13/cobra"

	"krdbg/cmd/krdbg/internal/handin"
	"krdbg/cmd/krdbg/internal/input"
	"krdbg/cmd/krdbg/internal/memory"
	"krdbg/cmd/krdbg/internal/output"
	"krdbg/internal/fault"
	"krdbg/internal/words"
	"krdbg/model/grade"
	"krdbg/model/notation"
	"krdbg/model/search"
)

// The limit on an answer's size is answerTimesModel times that of the model, but at least leastAnswerBytes.
const (
	answerTimesModel = 10
	leastAnswerBytes = 1 << 20
)

var errNothingToMark = fault.New(
	"there are no answers to mark",
	"Hidden files, backups, empty receipts and the model itself are passed over")

type markCommand struct {
	base
	reader   *input.Reader
	asJSON   bool
	asCSV    bool
	workbook string // the path that --xlsx gives, or ""
}

func newMark(shared *sharedFlags) *cobra.Command {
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
	c := &markCommand{base: base{cmd, shared}}
	c.reader = input.AddReader(cmd, shared.dialect)
	c.reader.AddServices(notation.UseNever)
	addExerciseFlags(c.reader.Asked)

	addJSONFlag(cmd, &c.asJSON)
	cmd.Flags().BoolVar(&c.asCSV, "csv", false, "print the columns file, verdict and reason, for a spreadsheet")
	cmd.Flags().Func("xlsx", "also save those columns as a workbook, in this `FILE`", c.setWorkbook)
	_ = cmd.MarkFlagFilename("xlsx", "xlsx") // cannot fail: the flag exists
	cmd.RunE = c.run
	return cmd
}

func addExerciseFlags(asked *input.Asked) {
	asked.AddQuestion()
	asked.AddRelation("the `RELATION` that a program must be in to the model")
	asked.Add("max-length", "a program may have at most `N` instructions")
	asked.AddFor()
	asked.AddProperties()
	asked.Add("max-steps", fmt.Sprintf("give each run of an answer `N` steps (default %d)", grade.UsualSteps))
	asked.Add("max-states", fmt.Sprintf("give an answer `N` states or configurations (default %d)", grade.UsualStates))
}

func (c *markCommand) setWorkbook(path string) error {
	c.workbook = path
	return checkWorkbookPath(path)
}

func (c *markCommand) run(_ *cobra.Command, args []string) error {
	if c.asJSON && c.asCSV {
		return errors.New("choose one of --json and --csv")
	}
	named, err := c.reader.Texts.AtLeast(args, 2, "a model, and then answers, or a folder or a zip of them")
	if err != nil {
		return err
	}
	var finder handin.Finder
	defer finder.Close()
	finder.PassOver(c.workbook)

	exercise, err := c.readExercise(named[0], &finder)
	if err != nil {
		return err
	}
	c.review(exercise)
	answers, err := c.reader.Texts.Answers(named[1:], &finder)
	if err != nil {
		return err
	}
	if len(answers) == 0 {
		return errNothingToMark
	}
	return c.report(c.mark(exercise, answers))
}

// readExercise reads the model answer, and returns the exercise that it sets. It gives the finder its limit on size,
// and has it pass over the exercise's own files.
func (c *markCommand) readExercise(model input.Item, finder *handin.Finder) (exercise *grade.Exercise, err error) {
	contents, err := c.reader.Texts.Read(model)
	if err != nil {
		return nil, err
	}
	setup, err := c.reader.Setup()
	if err != nil {
		return nil, err
	}

	finder.MostBytes = max(leastAnswerBytes, answerTimesModel*int64(len(contents.Text.Content)))
	finder.PassOver(contents.Path)
	for _, path := range c.reader.Services.Inits {
		finder.PassOver(path)
	}

	options := grade.Options{
		Language: c.reader.Language,
		Dialect:  contents.Dialect(c.shared.dialect()),
		Use:      c.reader.Services.Use,
		Setup:    setup,
		Flags:    c.reader.Asked.Flags,
		Open:     c.reader.Texts.Opener(finder, filepath.Dir(contents.Path)),
	}
	memory.Limit(search.UsualBytes)
	status := func() string { return "trying the model" }
	output.WithProgress(c.cmd.Context(), status, func(ctx context.Context) {
		exercise, err = grade.NewExercise(ctx, contents.Text, options)
	})
	return exercise, err
}

// review prints the warnings for whoever has set the exercise.
func (c *markCommand) review(exercise *grade.Exercise) {
	console := c.console()
	if exercise.Model != nil {
		review := newReviewer(console, c.reader)
		review.inputs = exercise.Flags().For // --for may be in the model's text too
		review.review(exercise.Model)
		review.remindOfUse(exercise.Model)
	}
	for _, warning := range exercise.Warnings {
		console.Warnf("%s", words.Printable(warning))
	}
}

// mark returns a sheet with a line for each answer. It leaves out empty receipts, which are recognised only once they
// are read.
func (c *markCommand) mark(exercise *grade.Exercise, answers []input.Item) markSheet {
	marks, readErrors := c.markAll(exercise, answers)
	sheet := markSheet{Exercise: exercise.Kind.String()}
	for i, answer := range answers {
		if input.IsEmptyReceipt(readErrors[i]) {
			warnOfComments(c.console(), answer, readErrors[i])
			continue
		}
		sheet.add(answer.Name(), marks[i])
	}
	return sheet
}

// markAll returns each answer's mark, and the error in reading it.
func (c *markCommand) markAll(exercise *grade.Exercise, answers []input.Item) (marks []grade.Mark, readErrors []error) {
	readErrors = make([]error, len(answers))
	read := func(i int) (notation.Text, error) {
		contents, err := c.reader.Texts.Read(answers[i])
		readErrors[i] = err
		return contents.Text, err
	}

	memory.Limit(exercise.Memory(len(answers)))
	var done atomic.Int64
	status := func() string { return fmt.Sprintf("%d of %d answers", done.Load(), len(answers)) }
	output.WithProgress(c.cmd.Context(), status, func(ctx context.Context) {
		marks = exercise.MarkAll(ctx, len(answers), read, func() { done.Add(1) })
	})
	return marks, readErrors
}

// report prints and saves the marks, and returns errNo unless all are ok.
func (c *markCommand) report(sheet markSheet) error {
	if len(sheet.Files) == 0 {
		return errNothingToMark
	}
	var err error
	switch {
	case c.asJSON:
		err = output.WriteJSON(c.stdout(), sheet)
	case c.asCSV:
		err = output.WriteCSV(c.stdout(), sheet.rowsWithTitles())
	default:
		sheet.writeText(c.stdout())
	}
	if c.workbook != "" {
		err = errors.Join(err, sheet.saveWorkbook(c.workbook))
	}
	if err == nil && sheet.count(grade.OK) < len(sheet.Files) {
		return errNo
	}
	return err
}
