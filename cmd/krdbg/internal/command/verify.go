package command

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"krdbg/cmd/krdbg/internal/handin"
	"krdbg/cmd/krdbg/internal/output"
	"krdbg/internal/words"
	"krdbg/model"
	"krdbg/model/grade"
	"krdbg/model/load"
	"krdbg/model/notation"
	"krdbg/model/proof"
	"krdbg/model/thread"
)

// A marking is what JSON and the summary say of one file's derivation.
type marking struct {
	File     string       `json:"file"`
	OK       bool         `json:"ok"`
	Question string       `json:"question,omitempty"` // the end of it that is missed
	Steps    []markedStep `json:"steps"`
	Forms    []string     `json:"forms,omitempty"` // that the last line is
	Error    string       `json:"error,omitempty"`

	PassedOver []int `json:"passed_over,omitempty"` // the lines that were taken for headings or prose
}

type markedStep struct {
	Line    int    `json:"line"`
	Verdict string `json:"verdict"`
	Rule    string `json:"rule,omitempty"`
}

func newVerify(s *sharedFlags) *cobra.Command {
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
	in, asJSON := addTextInputs(cmd, s), addJSON(cmd)
	in.addQuestion()
	cmd.RunE = func(_ *cobra.Command, args []string) error {
		named, err := in.named(args, in.orMore(args, 1), "a derivation (files, a folder, - for standard input, or -e TEXT)")
		if err != nil {
			return err
		}
		var finder handin.Finder
		defer finder.Close()
		q, err := grade.NewQuestion(in.flags, in.dialect(), in.opener(&finder, "."))
		if err != nil {
			return err
		}
		return in.verifyAll(derivations(named, &finder), q, *asJSON)
	}
	return cmd
}

func (in *inputs) addQuestion() {
	in.addFileOrText("from", "a derivation must start at this `PROGRAM`, a file or the text itself")
	in.addFileOrText("to", "it must end at this `PROGRAM`, or in the form with this name", names(model.Forms())...)
	in.addAsked("allow-leaps", "accept a line that leaves steps out")
}

// addFileOrText is addAsked for a flag that completes to the names of files, where none of its values fits.
func (in *inputs) addFileOrText(name, usage string, values ...string) {
	in.cmd.Flags().Func(name, usage, func(value string) error { return in.flags.Set(name, value) })
	_ = in.cmd.RegisterFlagCompletionFunc(name, cobra.FixedCompletions(values, cobra.ShellCompDirectiveDefault))
}

func (in *inputs) verifyAll(all []item, q grade.Question, asJSON bool) (err error) {
	w := in.cmd.OutOrStdout()
	var markings []marking
	var unreadable []error
	for _, from := range all {
		v, passedOver, err := in.verify(from, q)
		if in.isEmptyReceipt(from, err) {
			continue
		}
		m := marking{File: from.name(), OK: v.OK, Question: v.Missed.String(), Steps: []markedStep{}, Forms: names(v.Forms), PassedOver: passedOver}
		for _, s := range v.Steps {
			m.Steps = append(m.Steps, markedStep{s.Line.Number, s.Verdict.String(), s.Rule.String()})
		}
		if err != nil {
			m.Error = err.Error()
			unreadable = append(unreadable, err)
		} else if !asJSON {
			writePassedOver(w, m)
			writeVerification(w, notation.Printable(m.File), v)
			if len(all) > 1 {
				fmt.Fprintln(w)
			}
		}
		markings = append(markings, m)
	}
	if len(markings) == 0 {
		return errors.New("there is no derivation to verify\nHidden files, backups, empty receipts and the question itself are passed over")
	}
	if asJSON {
		err = output.WriteJSON(w, struct {
			Files []marking `json:"files"`
		}{markings})
	} else if len(all) > 1 {
		writeSummary(w, markings)
	}
	err = errors.Join(append(unreadable, err)...)
	if err == nil && slices.ContainsFunc(markings, func(m marking) bool { return !m.OK }) {
		return errNo
	}
	return err
}

func (in *inputs) verify(from item, q grade.Question) (v grade.Verification, passedOver []int, err error) {
	text, err := in.read(from, &load.Program{})
	if _, hasPlace := errors.AsType[*notation.Error](err); err != nil && !hasPlace && from.found != nil {
		err = fmt.Errorf("%s: %w", notation.Printable(from.name()), err)
	}
	if err != nil {
		return v, nil, err
	}
	chain, err := notation.ReadChain(text, in.dialect())
	if err != nil {
		return v, nil, err
	}
	v, err = q.Verify(chain.Lines)
	return v, slices.Compact(chain.PassedOver), err
}

func writePassedOver(w io.Writer, m marking) {
	for _, line := range m.PassedOver {
		fmt.Fprintf(w, "%s:%d: passed over, as a heading or prose\n", notation.Printable(m.File), line)
	}
}

func writeVerification(w io.Writer, name string, v grade.Verification) {
	const mostFilled = 20 // leaps, each of which may take thousands of lines
	leaps := 0
	for _, s := range v.Steps {
		if fmt.Fprintf(w, "%s:%d: %v", name, s.Line.Number, s.Verdict); s.Verdict != proof.OK {
			fmt.Fprint(w, ": ", s.Fault())
		}
		switch {
		case s.Verdict == proof.OK && s.Rule == 0:
			fmt.Fprintln(w, ": the same program again")
		case s.Verdict == proof.OK:
			fmt.Fprintln(w, ", by", s.Rule.Citation())
		case s.Verdict == proof.Leap && leaps < mostFilled:
			leaps++
			writeLeap(w, s)
		case s.Verdict == proof.Wrong:
			writeWrong(w, s)
		default:
			fmt.Fprintln(w)
		}
	}
	switch {
	case len(v.Steps) == 0 && v.OK:
		fmt.Fprintf(w, "%s: ok: the question needs no step.\n", name)
	case len(v.Steps) == 0:
		fmt.Fprintf(w, "%s: not ok: there is no step. Below the first program, write a line for each: = and the next program.\n", name)
	case len(v.Forms) == 0:
		fmt.Fprintln(w, "The last line is no canonical form.")
	default:
		fmt.Fprintf(w, "The last line is a canonical form: %s.\n", strings.Join(names(v.Forms), ", "))
	}
	if v.Missed != 0 {
		fmt.Fprintf(w, "%s: not ok: %s.\n", name, v.Miss)
	}
}

func writeLeap(w io.Writer, s grade.Step) {
	d, err := checked(proof.Congruence(s.Before.Expression, s.Line.Expression))
	if err != nil {
		fmt.Fprintln(w, "; the steps between are too many to write out")
		return
	}
	fmt.Fprintf(w, ". In %s:\n", words.Count(len(d.Steps), "step"))
	var steps strings.Builder
	output.WriteDerivation(&steps, d, "")
	for line := range strings.Lines(steps.String()) {
		fmt.Fprint(w, "    ", line)
	}
}

func writeWrong(w io.Writer, s grade.Step) {
	p, q := s.Programs()
	v, sides := thread.Compare(p, q), s.Sides()
	if fmt.Fprintln(w, "\n ", sides.Difference(v, thread.SC)); v.Behaviour == nil {
		fmt.Fprintln(w, "  they behave alike, but the axioms cannot show that")
		return
	}
	writeWitness(w, v.Behaviour, sides)
	writeReplay(w, [2][]bool{v.Behaviour.Replies(p), v.Behaviour.Replies(q)}, sides)
}

func writeSummary(w io.Writer, markings []marking) {
	var rows [][]string
	for _, m := range markings {
		parts := []string{words.Count(len(m.Steps), "step")}
		for _, verdict := range names([]proof.Verdict{proof.WrongRule, proof.Leap, proof.Wrong}) {
			if n := len(slices.DeleteFunc(slices.Clone(m.Steps), func(s markedStep) bool { return s.Verdict != verdict })); n > 0 {
				parts = append(parts, fmt.Sprint(n, " ", verdict))
			}
		}
		if len(m.Forms) > 0 {
			parts = append(parts, "ends in "+m.Forms[len(m.Forms)-1])
		}
		if m.Question != "" {
			parts = append(parts, "misses --"+m.Question)
		}
		result := map[bool]string{true: "ok      ", false: "not ok  "}[m.OK] + strings.Join(parts, ", ")
		if m.Error != "" {
			result = "unreadable"
		}
		rows = append(rows, []string{m.File, result})
	}
	(&output.Table{Indent: "", Gap: 2}).Write(w, rows)
}
