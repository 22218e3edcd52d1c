package main

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"krdbg/model"
	"krdbg/model/grade"
	"krdbg/model/load"
	"krdbg/model/notation"
	"krdbg/model/proof"
	"krdbg/model/thread"
)

// A marking is one file's derivation, judged.
type marking struct {
	File  string       `json:"file"`
	OK    bool         `json:"ok"`
	Steps []markedStep `json:"steps"`
	Forms []string     `json:"forms,omitempty"` // that the last line is
	Error string       `json:"error,omitempty"`

	lines []notation.Line
}

type markedStep struct {
	Line    int    `json:"line"`
	Verdict string `json:"verdict"`
	Rule    string `json:"rule,omitempty"`

	verdict proof.Verdict
	rule    proof.Rule
}

func newVerify(s *settings) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "verify FILE...",
		Short: "Check derivations that people wrote",
		Long: `Judge each line of a derivation against the line before it: ok, wrong-rule, leap
or wrong. A line is = and a program, and may cite a rule, as in by (3) or unfold.
The exit status is 0 if there is a step and all are ok, 1 if not, and 2 if a file
is unreadable.`,
		Example: `  krdbg canon --sample chained-jumps --explain | krdbg verify -
  krdbg verify -e '+a;#2;+b;#2;c;d;e = +a;#5;+b;#2;c;d;e'`,
	}
	in, asJSON := addTextInputs(cmd, s), addJSON(cmd)
	allowLeaps := cmd.Flags().Bool("allow-leaps", false, "accept a line that leaves steps out")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		all, err := in.named(args, max(len(args)+len(in.flagged), 1), "a derivation (files, - for standard input, or -e TEXT)")
		if err != nil {
			return err
		}
		w, markings := cmd.OutOrStdout(), make([]marking, len(all))
		var unreadable []error
		for i, from := range all {
			m, err := in.mark(from, *allowLeaps)
			if err != nil {
				m.Error, unreadable = err.Error(), append(unreadable, err)
			} else if !*asJSON {
				m.write(w, len(all) > 1)
			}
			m.lines = nil
			markings[i] = m
		}
		if *asJSON {
			err = writeJSON(w, struct {
				Files []marking `json:"files"`
			}{markings})
		} else if len(all) > 1 {
			writeSummary(w, markings)
		}
		if err = errors.Join(append(unreadable, err)...); err == nil && slices.ContainsFunc(markings, func(m marking) bool { return !m.OK }) {
			return errNo
		}
		return err
	}
	return cmd
}

func (in *inputs) mark(from input, allowLeaps bool) (marking, error) {
	m := marking{File: from.name(), Steps: []markedStep{}}
	text, err := in.read(from, &load.Program{})
	if err == nil {
		m.lines, err = notation.ParseDerivation(text, in.dialect())
	}
	if err != nil {
		return m, err
	}
	if m.OK = len(m.lines) > 1; !m.OK {
		return m, nil
	}
	for i, line := range m.lines[1:] {
		verdict, rule, err := proof.Judge(m.lines[i].Expression, line.Expression, line.Cited...)
		if err != nil {
			return marking{File: m.File, Steps: m.Steps}, err
		}
		m.Steps = append(m.Steps, markedStep{line.Number, verdict.String(), rule.String(), verdict, rule})
		m.OK = m.OK && (verdict == proof.OK || verdict == proof.Leap && allowLeaps)
	}
	last := m.lines[len(m.lines)-1].Expression
	p := programOf(last)
	for _, f := range model.Forms() {
		if slices.Equal(p.Canonical(f).Expression(), last) {
			m.Forms = append(m.Forms, f.String())
		}
	}
	return m, nil
}

// programOf is for an expression that the reader has accepted.
func programOf(x model.Expression) model.Program {
	p, _ := model.NewProgram(x)
	return p
}

func (m marking) write(w io.Writer, more bool) {
	const mostFilled = 20 // leaps, each of which may take thousands of lines
	name, leaps := notation.Printable(m.File), 0
	for i, step := range m.Steps {
		before, line := m.lines[i], m.lines[i+1]
		fmt.Fprintf(w, "%s:%d: %s", name, step.Line, step.Verdict)
		switch step.verdict {
		case proof.OK:
			if step.rule == 0 {
				fmt.Fprintln(w, ": the same program again")
			} else {
				fmt.Fprintln(w, ", by", step.rule.Citation())
			}
		case proof.WrongRule:
			cited := make([]string, len(line.Cited))
			for k, r := range line.Cited {
				cited[k] = r.Citation()
			}
			fmt.Fprintf(w, ": the step is right, but it is by %s, not %s: %s\n", step.rule.Citation(), strings.Join(cited, " or "), step.rule.Gist())
		case proof.Leap:
			leaps++
			writeLeap(w, before.Expression, line.Expression, leaps <= mostFilled)
		case proof.Wrong:
			writeWrong(w, before, line)
		}
	}
	switch {
	case len(m.Steps) == 0:
		fmt.Fprintf(w, "%s: not ok: there is no step. Below the first program, write a line for each: = and the next program.\n", name)
	case len(m.Forms) == 0:
		fmt.Fprintln(w, "The last line is no canonical form.")
	default:
		fmt.Fprintf(w, "The last line is a canonical form: %s.\n", strings.Join(m.Forms, ", "))
	}
	if more {
		fmt.Fprintln(w)
	}
}

func writeLeap(w io.Writer, x, y model.Expression, fill bool) {
	fmt.Fprint(w, ": it is congruent to the line before, but no single use of a rule gives it")
	if !fill {
		fmt.Fprintln(w)
		return
	}
	d, err := derived(proof.Congruence(x, y))
	if err != nil {
		fmt.Fprintln(w, "; the steps between are too many to write out")
		return
	}
	fmt.Fprintf(w, ". In %s:\n", count(len(d.Steps), "step"))
	var steps strings.Builder
	writeDerivation(&steps, d, "")
	for line := range strings.Lines(steps.String()) {
		fmt.Fprint(w, "    ", line)
	}
}

func writeWrong(w io.Writer, before, line notation.Line) {
	p, q := programOf(before.Expression), programOf(line.Expression)
	v, sides := thread.Compare(p, q), grade.Sides{fmt.Sprint("line ", before.Number), "this one"}
	if before.Number == line.Number {
		sides = grade.Sides{"the left side", "the right side"}
	}
	fmt.Fprintf(w, ": it is not congruent to %s\n", sides[0])
	if fmt.Fprintln(w, " ", sides.Difference(v, thread.SC)); v.Behaviour == nil {
		fmt.Fprintln(w, "  they behave alike, but the axioms cannot show that")
		return
	}
	writeWitness(w, v.Behaviour, sides)
	writeReplay(w, [2][]bool{v.Behaviour.Replies(p), v.Behaviour.Replies(q)}, sides)
}

func writeSummary(w io.Writer, markings []marking) {
	var rows [][]string
	for _, m := range markings {
		words := []string{count(len(m.Steps), "step")}
		for _, verdict := range []proof.Verdict{proof.WrongRule, proof.Leap, proof.Wrong} {
			if n := len(slices.DeleteFunc(slices.Clone(m.Steps), func(s markedStep) bool { return s.verdict != verdict })); n > 0 {
				words = append(words, fmt.Sprint(n, " ", verdict))
			}
		}
		if len(m.Forms) > 0 {
			words = append(words, "ends in "+m.Forms[len(m.Forms)-1])
		}
		result := map[bool]string{true: "ok      ", false: "not ok  "}[m.OK] + strings.Join(words, ", ")
		if m.Error != "" {
			result = "unreadable"
		}
		rows = append(rows, []string{m.File, result})
	}
	writeTable(w, "", 2, rows)
}
