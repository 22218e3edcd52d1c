package command

import (
	"errors"
	"fmt"
	"slices"

	"github.com/spf13/cobra"

	"krdbg/cmd/krdbg/internal/handin"
	"krdbg/cmd/krdbg/internal/input"
	"krdbg/cmd/krdbg/internal/output"
	"krdbg/internal/fault"
	"krdbg/internal/words"
	"krdbg/model/grade"
	"krdbg/model/notation"
)

type verifyCommand struct {
	base
	texts  *input.Texts
	asked  *input.Asked
	asJSON bool
}

func newVerify(shared *sharedFlags) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "verify FILE...",
		Short: "Check derivations that people wrote",
		Long: `Judge each line of a derivation against the line before it: ok, wrong-rule, leap
or wrong. A line is = and a program, and may cite a rule, as in by (3) or unfold.
A FILE may be a folder or a zip. The exit status is 0 if there is a step and all
are ok, 1 if not, and 2 if a file is unreadable.`,
		Example: `  krdbg canon --sample chained-jumps --explain | krdbg verify -
  krdbg verify -e '+a;#2;+b;#2;c;d;e = +a;#5;+b;#2;c;d;e'
  krdbg verify -e 'a;a;\\#2 = a;\\#1' --from 'a;a;\\#2' --to first-min`,
	}
	c := &verifyCommand{base: base{cmd, shared}}
	c.texts = input.AddTexts(cmd)
	c.asked = input.NewAsked(cmd)
	c.asked.AddQuestion()
	addJSONFlag(cmd, &c.asJSON)
	cmd.RunE = c.run
	return cmd
}

func (c *verifyCommand) run(_ *cobra.Command, args []string) error {
	named, err := c.texts.AtLeast(args, 1, "a derivation (files, a folder, - for standard input, or -e TEXT)")
	if err != nil {
		return err
	}
	var finder handin.Finder
	defer finder.Close()
	question, err := grade.NewQuestion(c.asked.Flags, c.shared.dialect(), c.texts.Opener(&finder, "."))
	if err != nil {
		return err
	}

	items := input.Derivations(named, &finder)
	files := c.verifyAll(items, question)
	if len(files) == 0 {
		return fault.New(
			"there is no derivation to verify",
			"Hidden files, backups, empty receipts and the question itself are passed over")
	}
	return c.reportAll(files, len(items) > 1)
}

// verifyAll judges each derivation, and returns a summary of each. Without --json it prints each verdict as it comes,
// so that no more than the summary need be kept.
func (c *verifyCommand) verifyAll(items []input.Item, question grade.Question) []verifiedFile {
	var files []verifiedFile
	for _, item := range items {
		v, err := c.verify(item, question)
		if input.IsEmptyReceipt(err) {
			warnOfComments(c.console(), item, err)
			continue
		}
		files = append(files, newVerifiedFile(item.Name(), v, err))
		if err != nil || c.asJSON {
			continue
		}
		v.writeText(c.stdout(), words.Printable(item.Name()))
		if len(items) > 1 {
			fmt.Fprintln(c.stdout())
		}
	}
	return files
}

// A verifiedText is a text that has been judged as a derivation.
type verifiedText struct {
	grade.Verification
	passedOver []int // the lines that were taken for headings or prose
}

func (c *verifyCommand) verify(item input.Item, question grade.Question) (verifiedText, error) {
	contents, err := c.texts.Read(item)
	if err != nil {
		return verifiedText{}, withName(item, err)
	}
	chain, err := notation.ReadChain(contents.Text, c.shared.dialect())
	if err != nil {
		return verifiedText{}, err
	}
	v, err := question.Verify(chain.Lines)
	return verifiedText{Verification: v, passedOver: slices.Compact(chain.PassedOver)}, err
}

// withName puts an item's name before an error in reading it, unless that has it already.
func withName(item input.Item, err error) error {
	if !item.WasFound() || hasPlace(err) {
		return err
	}
	return fmt.Errorf("%s: %w", words.Printable(item.Name()), err)
}

// reportAll prints the JSON for all files or, if withSummary is true, a line for each. It returns their errors, or else
// errNo unless all are ok.
func (c *verifyCommand) reportAll(files []verifiedFile, withSummary bool) error {
	var errs []error
	allOK := true
	for _, f := range files {
		errs = append(errs, f.err)
		allOK = allOK && f.OK
	}

	switch {
	case c.asJSON:
		errs = append(errs, output.WriteJSON(c.stdout(), verifyJSON{Files: files}))
	case withSummary:
		writeVerifySummary(c.stdout(), files)
	}
	err := errors.Join(errs...)
	if err == nil && !allOK {
		return errNo
	}
	return err
}

type verifyJSON struct {
	Files []verifiedFile `json:"files"`
}

// A verifiedFile is what JSON and the summary say of one file's derivation.
type verifiedFile struct {
	File       string         `json:"file"`
	OK         bool           `json:"ok"`
	Question   string         `json:"question,omitempty"` // "from" or "to", if the derivation misses that flag
	Steps      []verifiedStep `json:"steps"`
	Forms      []string       `json:"forms,omitempty"` // the canonical forms that the last line is in
	Error      string         `json:"error,omitempty"`
	PassedOver []int          `json:"passed_over,omitempty"`

	err error // Error holds its text
}

type verifiedStep struct {
	Line    int    `json:"line"`
	Verdict string `json:"verdict"`
	Rule    string `json:"rule,omitempty"`
}

func newVerifiedFile(name string, v verifiedText, err error) verifiedFile {
	f := verifiedFile{
		File:       name,
		OK:         v.OK,
		Question:   v.Missed.String(),
		Steps:      make([]verifiedStep, len(v.Steps)),
		Forms:      words.Strings(v.Forms),
		PassedOver: v.passedOver,
		err:        err,
	}
	for i, s := range v.Steps {
		f.Steps[i] = verifiedStep{Line: s.Line.Number, Verdict: s.Verdict.String(), Rule: s.Rule.String()}
	}
	if err != nil {
		f.Error = err.Error()
	}
	return f
}
