package command

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"krdbg/cmd/krdbg/internal/output"
	"krdbg/internal/fault"
	"krdbg/internal/words"
	"krdbg/model/grade"
	"krdbg/model/load"
	"krdbg/model/notation"
	"krdbg/model/service"
)

// runEach is run --for. It prints a run for each input, as it comes.
func (c *runCommand) runEach(system *load.System) error {
	if c.trace || c.picture.IsChosen() {
		return fault.New(
			"--for and --result print a table: leave out --trace and --picture",
			"To follow one run, give its values with --state")
	}
	runs, err := c.prepareRuns(system)
	if err != nil {
		return err
	}
	newThoroughReviewer(c.console(), c.reader).review(system)

	if c.asJSON {
		runs.writeJSON(c.stdout())
	} else {
		runs.writeTable(c.stdout())
	}
	return runs.err
}

func (c *runCommand) prepareRuns(system *load.System) (*inputRuns, error) {
	flags := c.reader.Asked.WithResultsOf(system)
	if c.isGiven("max-steps") {
		flags.LimitSteps(int(c.givenSteps()))
	}
	trials, err := grade.Trials(flags, system)
	if err != nil {
		return nil, err
	}
	trial := trials[0]
	if err := c.replies.Direct(trial, system); err != nil {
		return nil, err
	}

	results := flags.Results
	if len(results) == 0 {
		results = allRoots(trial.State())
	}
	return &inputRuns{trial: trial, inputs: flags.For, results: results}, nil
}

// allRoots returns every machine and focus, whether it has been used or not.
func allRoots(v service.View) []service.Place {
	roots := make([]service.Place, v.Roots())
	for i := range roots {
		roots[i], _ = v.Root(i)
	}
	return roots
}

// inputRuns are the runs of a system on every combination of some inputs.
type inputRuns struct {
	trial   *load.Trial
	inputs  []notation.Inputs
	results []service.Place
	err     error // what has cut the runs short, or nil
}

// An inputRun is the run on one combination of inputs. Its state is valid only until the next run.
type inputRun struct {
	grade.Side
	given []service.Setting
}

// all makes each run, and yields it. At an error it stops, and sets r.err.
func (r *inputRuns) all(yield func(inputRun) bool) {
	for given := range notation.EachCombination(r.inputs) {
		run, err := r.trial.Run(given)
		if err != nil {
			r.err = fmt.Errorf("%s: %w", grade.With(given), err)
			return
		}
		side := grade.Side{Run: run, State: r.trial.State()}
		if !yield(inputRun{Side: side, given: given}) {
			return
		}
	}
}

func (r *inputRuns) writeJSON(w io.Writer) {
	output.StreamJSON(w, func(o *output.Object) {
		output.WriteList(o.Key("runs"), r.all, r.writeRunJSON)
	})
}

func (r *inputRuns) writeRunJSON(o *output.Object, run inputRun) {
	output.WriteInputsJSON(o.Key("inputs"), run.given)
	output.WriteResultsJSON(o, run.Side, r.results)
	o.Number("steps", run.Steps)
}

// writeTable prints a row for each run. Below them, it explains the first run with each ending that is no S.
func (r *inputRuns) writeTable(w io.Writer) {
	const rowsAtOnce = 1000 // so that memory does not grow with the number of runs
	table := output.Table{Gap: 2}
	prints := slices.ContainsFunc(r.trial.Calls(), isPrint)

	var rows [][]string
	var explained, notes []string
	isFirst := true
	for run := range r.all {
		if isFirst {
			rows = append(rows, r.titles(run, prints))
			isFirst = false
		}
		rows = append(rows, r.row(run, prints))
		if len(rows) >= rowsAtOnce {
			table.Write(w, rows)
			rows = rows[:0]
		}

		ending := run.String()
		if !run.Kind.Terminates() && !slices.Contains(explained, ending) {
			explained = append(explained, ending)
			notes = append(notes, words.Sentence(grade.With(run.given)+" it "+r.trial.Tell(run.Run)))
		}
	}
	table.Write(w, rows)
	for _, note := range notes {
		fmt.Fprintln(w, note)
	}
}

func isPrint(call *service.Call) bool {
	_, ok := call.Printed()
	return ok
}

func (r *inputRuns) titles(run inputRun, withOutput bool) []string {
	var titles []string
	for _, s := range run.given {
		titles = append(titles, s.Name())
	}
	titles = append(titles, "ends")
	for _, p := range r.results {
		titles = append(titles, p.Name)
	}
	if withOutput {
		titles = append(titles, "output")
	}
	return append(titles, "steps")
}

func (r *inputRuns) row(run inputRun, withOutput bool) []string {
	var cells []string
	for _, s := range run.given {
		_, value, _ := strings.Cut(s.String(), "=")
		cells = append(cells, value)
	}
	cells = append(cells, run.String())
	for _, p := range r.results {
		cells = append(cells, run.State.Describe(p))
	}
	if withOutput {
		cells = append(cells, output.Quoted(string(run.State.Output())))
	}
	return append(cells, fmt.Sprint(run.Steps))
}
