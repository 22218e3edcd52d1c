package command

import (
	"fmt"
	"io"
	"strings"

	"krdbg/cmd/krdbg/internal/output"
	"krdbg/internal/words"
	"krdbg/model/grade"
	"krdbg/model/proof"
	"krdbg/model/thread"
)

// writeText prints the verdict on each line of a file, and then on the whole.
func (v verifiedText) writeText(w io.Writer, name string) {
	for _, line := range v.passedOver {
		fmt.Fprintf(w, "%s:%d: passed over, as a heading or prose\n", name, line)
	}
	v.writeSteps(w, name)
	v.writeConclusion(w, name)
}

// writeSteps prints the verdict on each step. It starts the line, and writeRule, writeLeap or writeWrongStep ends it.
func (v verifiedText) writeSteps(w io.Writer, name string) {
	const mostWrittenOut = 20 // how many leaps are written out; each may take thousands of lines
	writtenOut := 0
	for _, s := range v.Steps {
		fmt.Fprintf(w, "%s:%d: %v", name, s.Line.Number, s.Verdict)
		if s.Verdict == proof.OK {
			writeRule(w, s.Rule)
			continue
		}
		fmt.Fprint(w, ": ", s.Fault())
		switch {
		case s.Verdict == proof.Leap && writtenOut < mostWrittenOut:
			writeLeap(w, s)
			writtenOut++
		case s.Verdict == proof.Wrong:
			writeWrongStep(w, s)
		default:
			fmt.Fprintln(w)
		}
	}
}

func writeRule(w io.Writer, rule proof.Rule) {
	const none = 0
	if rule == none {
		fmt.Fprintln(w, ": the same program again")
	} else {
		fmt.Fprintln(w, ", by", rule.Citation())
	}
}

// writeLeap prints the steps that a leap leaves out.
func writeLeap(w io.Writer, s grade.Step) {
	d, err := checkDerivation(proof.Congruence(s.Before.Expression, s.Line.Expression))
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

// writeWrongStep prints how the programs before and after a step differ.
func writeWrongStep(w io.Writer, s grade.Step) {
	before, after := s.Programs()
	verdict := thread.Compare(before, after)
	sides := s.Sides()
	fmt.Fprintf(w, "\n  %s\n", sides.Difference(verdict, thread.SC))

	witness := verdict.Behaviour
	if witness == nil {
		fmt.Fprintln(w, "  they behave alike, but the axioms cannot show that")
		return
	}
	output.WriteWitness(w, witness, sides)
	output.WriteReplay(w, [2][]bool{witness.Replies(before), witness.Replies(after)}, sides)
}

func (v verifiedText) writeConclusion(w io.Writer, name string) {
	switch {
	case len(v.Steps) == 0 && v.OK:
		fmt.Fprintf(w, "%s: ok: the question needs no step.\n", name)
	case len(v.Steps) == 0:
		const mend = "Below the first program, write a line for each: = and the next program."
		fmt.Fprintf(w, "%s: not ok: there is no step. %s\n", name, mend)
	case len(v.Forms) == 0:
		fmt.Fprintln(w, "The last line is no canonical form.")
	default:
		fmt.Fprintf(w, "The last line is a canonical form: %s.\n", words.List(v.Forms))
	}
	if v.Missed == grade.From || v.Missed == grade.To {
		fmt.Fprintf(w, "%s: not ok: %s.\n", name, v.Miss)
	}
}

// writeVerifySummary prints a line for each file.
func writeVerifySummary(w io.Writer, files []verifiedFile) {
	rows := make([][]string, len(files))
	for i, f := range files {
		rows[i] = []string{f.File, f.summary()}
	}
	table := output.Table{Gap: 2}
	table.Write(w, rows)
}

func (f verifiedFile) summary() string {
	if f.err != nil {
		return "unreadable"
	}
	parts := []string{words.Count(len(f.Steps), "step")}
	for _, verdict := range []proof.Verdict{proof.WrongRule, proof.Leap, proof.Wrong} {
		if n := f.count(verdict); n > 0 {
			parts = append(parts, fmt.Sprintf("%d %v", n, verdict))
		}
	}
	if len(f.Forms) > 0 {
		parts = append(parts, "ends in "+f.Forms[len(f.Forms)-1])
	}
	if f.Question != "" {
		parts = append(parts, "misses --"+f.Question)
	}

	result := "not ok"
	if f.OK {
		result = "ok"
	}
	return fmt.Sprintf("%-6s  %s", result, strings.Join(parts, ", "))
}

func (f verifiedFile) count(verdict proof.Verdict) int {
	n := 0
	for _, s := range f.Steps {
		if s.Verdict == verdict.String() {
			n++
		}
	}
	return n
}
