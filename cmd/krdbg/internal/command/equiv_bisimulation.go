package command

import (
	"fmt"
	"io"
	"strings"

	"krdbg/cmd/krdbg/internal/output"
	"krdbg/model/grade"
	"krdbg/model/notation"
	"krdbg/model/thread"
)

// A bisimulation gives each state of A and of B its state in their common minimal thread.
type bisimulation struct {
	Left  []thread.ID `json:"left"`
	Right []thread.ID `json:"right"`

	minimal [2]thread.Thread // the same, but each knows its own program's positions
}

// bisimulation is for two programs that behave alike. Their minimal threads are then numbered alike.
func newBisimulation(c grade.Comparison) *bisimulation {
	threads := c.Threads
	if threads == nil {
		threads = []thread.Thread{thread.Extract(c.Programs[0]), thread.Extract(c.Programs[1])}
	}
	minimal := [2]thread.Thread{threads[0].Minimal(), threads[1].Minimal()}
	return &bisimulation{threads[0].Onto(minimal[0]), threads[1].Onto(minimal[1]), minimal}
}

// write lists positions or, under use, where a position may stand for many states, the states of each thread.
func (b *bisimulation) write(w io.Writer, c grade.Comparison, symbols notation.Symbols) error {
	minimal, what := b.minimal[0], "positions"
	var members [2][]string
	for i, onto := range [][]thread.ID{b.Left, b.Right} {
		if c.Threads == nil {
			members[i] = notation.Positions(c.Programs[i], b.minimal[i])
			continue
		}
		states := make([][]string, minimal.Len())
		for id, image := range onto {
			if image >= 0 { // a specification may have equations that nothing reaches
				states[image] = append(states[image], thread.ID(id).String())
			}
		}
		for _, list := range states {
			members[i], what = append(members[i], strings.Join(list, " ")), "states"
		}
	}
	var equations strings.Builder
	if err := symbols.WriteLinear(&equations, minimal); err != nil {
		return err
	}
	fmt.Fprintf(w, "No derivation exists, but a bisimulation does. These %s stand for each state\nof the minimal thread that A and B share:\n\n", what)
	rows := [][]string{{"state", "in A", "in B"}}
	for equation := range strings.Lines(equations.String()) {
		rows = append(rows, []string{strings.TrimSuffix(equation, "\n"), members[0][len(rows)-1], members[1][len(rows)-1]})
	}
	(&output.Table{Indent: "  ", Gap: 3}).Write(w, rows)
	return nil
}
