package command

import (
	"cmp"
	"fmt"
	"io"

	"krdbg/cmd/krdbg/internal/output"
	"krdbg/model"
	"krdbg/model/load"
	"krdbg/model/notation"
	"krdbg/model/use"
)

// checkProgram is check for a single program with no property.
func (c *checkCommand) checkProgram(system *load.System) error {
	reach, err := c.findReachable(system)
	if err != nil {
		return err
	}
	r := inspect(system.Members[0].Source, reach)
	newReviewer(c.console(), c.reader).remindOfUse(system)

	if c.asJSON {
		err = r.writeJSON(c.stdout())
	} else {
		r.writeText(c.stdout())
	}
	if err == nil && r.deadlock != nil {
		return errNo
	}
	return err
}

// A reachability says where a program can get to.
type reachability struct {
	termination *model.Route // or nil
	deadlock    *model.Route // or nil
	reaches     func(index int) bool
}

// findReachable returns where a single program can get to. It follows both replies to every test, except where a
// service gives the reply.
func (c *checkCommand) findReachable(system *load.System) (reachability, error) {
	source := system.Members[0].Source
	if !source.Use {
		flow := source.Program.Flow()
		return reachability{termination: flow.Termination, deadlock: flow.Deadlock, reaches: flow.Reaches}, nil
	}

	state, err := system.Start()
	if err != nil {
		return reachability{}, err
	}
	limitMemoryIfUsed(system)
	maxStates := cmp.Or(c.reader.Asked.MaxStates, use.UsualStates)
	used, err := use.Extract(source.Program, state, maxStates)
	if err != nil {
		return reachability{}, err
	}
	return reachability{termination: used.Termination, deadlock: used.Deadlock, reaches: used.Reaches}, nil
}

// A programReport is what check says of a single program.
type programReport struct {
	source      *notation.Source
	termination *model.Route // or nil
	deadlock    *model.Route // or nil

	// These are indices into the K_r expression. In a higher notation each stands for its source instruction.
	unreachable, dropped, chained []int32
}

// inspect returns the report on a program: its routes to S and D, and its unreachable, dropped and chained
// instructions.
func inspect(source *notation.Source, reach reachability) *programReport {
	r := &programReport{source: source, termination: reach.termination, deadlock: reach.deadlock}

	// An instruction of a higher notation may be projected to several in a row. It is
	// reached if any of those is, so it is judged at the last, whose index stands for it.
	reached := false
	for i := 0; i < source.Program.Len() && !source.IsAppended(i); i++ {
		reached = reached || reach.reaches(i)
		if source.Origin(i+1) == source.Origin(i) {
			continue
		}
		if !reached && !r.isClosingBrace(i) { // a brace is no code, so it cannot be dead code
			r.unreachable = append(r.unreachable, int32(i))
		}
		if source.Program.Chained(i) && r.isJump(i) && r.isJump(r.landing(i)) {
			r.chained = append(r.chained, int32(i))
		}
		reached = false
	}

	for n := range source.Dropped {
		r.dropped = append(r.dropped, int32(r.firstDropped()+n))
	}
	return r
}

func (r *programReport) isClosingBrace(i int) bool {
	return r.source.Higher != nil && r.source.Higher.At(r.source.Origin(i)).Closes()
}

// isJump reports whether a jump of the K_r form is one in the source too.
func (r *programReport) isJump(i int) bool {
	if r.source.Higher == nil {
		return true
	}
	return !r.source.IsAppended(i) && r.source.Higher.At(r.source.Origin(i)).IsJump()
}

// landing returns where a jump lands.
func (r *programReport) landing(jump int) int { return r.source.Program.Next(jump, true) }

// firstDropped returns the index after the program's instructions and its repeater.
func (r *programReport) firstDropped() int { return r.source.Program.Len() + 1 }

// position returns the number of an instruction among the source's, from 1.
func (r *programReport) position(i int) int { return r.source.Origin(i) + 1 }

// instruction returns the text of the source instruction that an index of the K_r form comes from.
func (r *programReport) instruction(i int) string {
	switch {
	case r.source.IsAppended(i):
		return "the end"
	case r.source.Higher != nil:
		return r.source.Higher.At(r.source.Origin(i)).String()
	case i >= r.firstDropped():
		return r.source.Dropped[i-r.firstDropped()].String()
	}
	return r.source.Program.At(i).String()
}

func (r *programReport) writeText(w io.Writer) {
	r.writeList(w, "unreachable", r.unreachable, r.named)
	r.writeList(w, "dropped", r.dropped, func(i int) string {
		return r.instruction(i) + " follows the first repeater"
	})
	r.writeList(w, "chained jump", r.chained, func(i int) string {
		return r.named(i) + " lands on " + r.named(r.landing(i))
	})
	r.writeRoute(w, "S", r.termination)
	r.writeRoute(w, "D", r.deadlock)
}

// named returns an instruction as the paper names it, such as "u3 = +a".
func (r *programReport) named(i int) string {
	return fmt.Sprintf("u%d = %s", r.position(i), r.instruction(i))
}

// writeList prints a line for each of the first few instructions of a kind.
func (r *programReport) writeList(w io.Writer, kind string, indices []int32, describe func(i int) string) {
	const most = 20
	for n, i := range indices {
		if n == most {
			fmt.Fprintf(w, "%s: %d more, which --json lists\n", kind, len(indices)-most)
			return
		}
		fmt.Fprintf(w, "%v: %s: %s\n", r.source.Place(int(i)), kind, describe(int(i)))
	}
}

func (r *programReport) writeRoute(w io.Writer, end string, route *model.Route) {
	if route == nil {
		fmt.Fprintln(w, end, "cannot be reached")
		return
	}
	replies := output.RepliesFlag(route.Replies)
	ending := r.source.Explain(route.Index, route.Ending)
	fmt.Fprintf(w, "%s can be reached with %s: %v (%v)\n", end, replies, ending, r.source.Place(route.Index))
}
