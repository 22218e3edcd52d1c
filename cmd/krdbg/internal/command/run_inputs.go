package command

import (
	"errors"
	"fmt"
	"io"
	"iter"
	"slices"
	"strings"

	"krdbg/cmd/krdbg/internal/output"
	"krdbg/model/grade"
	"krdbg/model/load"
	"krdbg/model/notation"
	"krdbg/model/service"
)

var errTracedInputs = errors.New("--for and --result print a table: leave out --trace and --picture\nTo follow one run, give its values with --state")

// runEach prints a run for each input, as it comes.
func (in *inputs) runEach(system *load.System, replies *replyFlags, asJSON bool) error {
	f := in.asked(system)
	trials, err := grade.Trials(f, system)
	if err != nil {
		return err
	}
	t, results := trials[0], f.Results
	if err := replies.direct(t, system); err != nil {
		return err
	}
	in.review(system, true)
	if len(results) == 0 {
		for i := range t.State().Roots() {
			p, _ := t.State().Root(i)
			results = append(results, p)
		}
	}
	runs := func(yield func(trialRun) bool) {
		for given := range notation.EachCombination(f.For) {
			r := trialRun{given: given, results: results}
			if r.Run, err = t.Run(given); err != nil {
				err = fmt.Errorf("%s: %w", grade.With(given), err)
				return
			}
			if r.State, r.trial = t.State(), t; !yield(r) {
				return
			}
		}
	}
	if w := in.cmd.OutOrStdout(); asJSON {
		writeObject(w, func(o *object) {
			writeList(o.key("runs"), runs, func(o *object, r trialRun) {
				writeInputsJSON(o.key("inputs"), r.given)
				writeSideJSON(o, r.Side, results)
				fmt.Fprint(o.key("steps"), r.Steps)
			})
		})
		fmt.Fprintln(w)
	} else {
		writeRuns(w, runs, slices.ContainsFunc(t.Calls(), func(c *service.Call) bool { _, prints := c.Printed(); return prints }))
	}
	return err
}

type trialRun struct {
	grade.Side
	trial   *load.Trial
	given   []service.Setting
	results []service.Place
}

// writeRuns prints a table, and below it what each ending means that is no S, the first time that it comes.
func writeRuns(w io.Writer, runs iter.Seq[trialRun], prints bool) {
	const atOnce = 1000
	var rows [][]string
	var notes, noted []string
	columns, first := output.Table{Gap: 2}, true
	for r := range runs {
		var head, row []string
		for _, s := range r.given {
			_, value, _ := strings.Cut(s.String(), "=")
			head, row = append(head, s.Name()), append(row, value)
		}
		head, row = append(head, "ends"), append(row, r.String())
		for _, p := range r.results {
			head, row = append(head, p.Name), append(row, r.State.Describe(p))
		}
		if prints {
			head, row = append(head, "output"), append(row, output.Quoted(string(r.State.Output())))
		}
		if first {
			rows, first = append(rows, append(head, "steps")), false
		}
		if rows = append(rows, append(row, fmt.Sprint(r.Steps))); len(rows) >= atOnce {
			columns.Write(w, rows)
			rows = rows[:0]
		}
		if name := r.String(); !r.Kind.Terminates() && !slices.Contains(noted, name) {
			noted, notes = append(noted, name), append(notes, sentence(grade.With(r.given)+" it "+r.trial.Tell(r.Run)))
		}
	}
	columns.Write(w, rows)
	for _, note := range notes {
		fmt.Fprintln(w, note)
	}
}

func sentence(words string) string {
	return notation.Printable(strings.ToUpper(words[:1]) + words[1:] + ".")
}
