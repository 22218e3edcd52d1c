package command

import (
	"fmt"
	"io"
	"slices"

	"krdbg/cmd/krdbg/internal/output"
	"krdbg/internal/words"
	"krdbg/model/load"
	"krdbg/model/search"
	"krdbg/model/service"
	"krdbg/model/thread"
)

// writeText prints the outcomes, what cannot happen, and what has been found.
func (r searchReport) writeText(w io.Writer) error {
	r.writeCounts(w)
	r.writeOutcomes(w)
	for _, proved := range load.Holding(r.Result, r.options) {
		fmt.Fprintln(w, words.Sentence(proved))
	}
	for _, f := range r.Findings {
		if err := r.writeFinding(w, f); err != nil {
			return err
		}
	}
	return nil
}

func (r searchReport) writeCounts(w io.Writer) {
	configurations := words.Count(r.States, "configuration")
	outcomes := words.Count(r.OutcomeCount, "outcome")
	switch {
	case !r.Complete() && r.OutcomeCount == 0:
		fmt.Fprintf(w, "%s, which are not all.\n", configurations)
	case !r.Complete():
		fmt.Fprintf(w, "%s in the first %s, which are not all.\n", outcomes, configurations)
	case len(r.Outcomes) == 0:
		fmt.Fprintf(w, "%s, and no outcome: no run ends.\n", configurations)
	default:
		fmt.Fprintf(w, "%s, and %s:\n", configurations, outcomes)
	}
}

func (r searchReport) writeOutcomes(w io.Writer) {
	if len(r.Outcomes) == 0 {
		return
	}
	columns := r.outcomeColumns()
	rows := [][]string{columns.titles()}
	for _, outcome := range r.Outcomes {
		rows = append(rows, r.outcomeRow(columns, outcome))
	}
	table := output.Table{Indent: "  ", Gap: 2}
	table.Write(w, rows)

	if more := r.OutcomeCount - len(r.Outcomes); more > 0 {
		const format = "  and %d more, which --json lists as far as there is room; --result NAME tells fewer apart\n"
		fmt.Fprintf(w, format, more)
	}
	if r.NoOutput != "" {
		fmt.Fprintf(w, "  The output is left out, since %s.\n", r.NoOutput)
	}
}

// outcomeColumns are the columns that the table of outcomes has beside the ending and the schedule.
type outcomeColumns struct {
	values  []service.Place
	output  bool
	replies bool
}

// outcomeColumns returns the columns that have something to show.
func (r searchReport) outcomeColumns() outcomeColumns {
	columns := outcomeColumns{
		output:  slices.ContainsFunc(r.Outcomes, func(o search.Outcome) bool { return o.Output != "" }),
		replies: slices.ContainsFunc(r.Outcomes, func(o search.Outcome) bool { return len(o.Replies) > 0 }),
	}
	if r.system.Use {
		columns.values = load.Differing(r.Result, r.options.Results)
	}
	return columns
}

func (c outcomeColumns) titles() []string {
	titles := []string{"ends"}
	titles = append(titles, words.Strings(c.values)...)
	if c.output {
		titles = append(titles, "output")
	}
	titles = append(titles, "schedule")
	if c.replies {
		titles = append(titles, "replies")
	}
	return titles
}

func (r searchReport) outcomeRow(columns outcomeColumns, outcome search.Outcome) []string {
	cells := []string{thread.State{Kind: outcome.Kind}.String()}
	if len(columns.values) > 0 {
		v := r.Replay(outcome.Path)
		for _, p := range columns.values {
			cells = append(cells, v.Describe(p))
		}
	}
	if columns.output {
		cells = append(cells, output.Quoted(outcome.Output))
	}
	cells = append(cells, output.Shortened(r.schedule(outcome.Path)))
	if columns.replies {
		cells = append(cells, output.Shortened(output.Letters(outcome.Replies)))
	}
	return cells
}
