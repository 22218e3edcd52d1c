package command

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"krdbg/cmd/krdbg/internal/output"
	"krdbg/model"
	"krdbg/model/grade"
	"krdbg/model/notation"
	"krdbg/model/thread"
)

// A bisimulation gives each state of A and of B its state in their common minimal thread.
type bisimulation struct {
	Left  []thread.ID `json:"left"`
	Right []thread.ID `json:"right"`

	minimal  [2]thread.Thread // one thread twice: with A's positions, and with B's
	programs []model.Program  // A and B if their threads were extracted with no services, or else nil
}

// newBisimulation returns the bisimulation of two subjects that behave alike, and whose minimal threads are therefore
// numbered alike. For any others the result means nothing.
func newBisimulation(c grade.Comparison) *bisimulation {
	b := &bisimulation{}
	threads := c.Threads
	if threads == nil {
		b.programs = c.Programs
		threads = []thread.Thread{thread.Extract(c.Programs[0]), thread.Extract(c.Programs[1])}
	}
	b.minimal = [2]thread.Thread{threads[0].Minimal(), threads[1].Minimal()}
	b.Left = threads[0].Onto(b.minimal[0])
	b.Right = threads[1].Onto(b.minimal[1])
	return b
}

// write prints each equation of the minimal thread, and what stands for it in A and in B.
func (b *bisimulation) write(w io.Writer, symbols notation.Symbols) error {
	what, inA, inB := b.classes()
	var equations strings.Builder
	if err := symbols.WriteLinear(&equations, b.minimal[0]); err != nil {
		return err
	}
	rows := [][]string{{"state", "in A", "in B"}}
	for id, equation := range slices.Collect(strings.Lines(equations.String())) {
		rows = append(rows, []string{strings.TrimSuffix(equation, "\n"), inA[id], inB[id]})
	}

	fmt.Fprintf(w, "No derivation exists, but a bisimulation does. These %s stand for each state\n", what)
	fmt.Fprint(w, "of the minimal thread that A and B share:\n\n")
	table := output.Table{Indent: "  ", Gap: 3}
	table.Write(w, rows)
	return nil
}

// classes returns, for each minimal state, what stands for it in A and in B. What is "positions" for plain programs,
// and "states" where a position may have many states.
func (b *bisimulation) classes() (what string, inA, inB []string) {
	if b.programs == nil {
		return "states", b.statesOnto(b.Left), b.statesOnto(b.Right)
	}
	inA = notation.Positions(b.programs[0], b.minimal[0])
	inB = notation.Positions(b.programs[1], b.minimal[1])
	return "positions", inA, inB
}

// statesOnto lists, for each minimal state, the states of one side that have it as their image.
func (b *bisimulation) statesOnto(images []thread.ID) []string {
	names := make([][]string, b.minimal[0].Len())
	for id, image := range images {
		if image >= 0 { // a specification may have equations that nothing reaches
			names[image] = append(names[image], thread.ID(id).String())
		}
	}
	lists := make([]string, len(names))
	for i := range names {
		lists[i] = strings.Join(names[i], " ")
	}
	return lists
}
