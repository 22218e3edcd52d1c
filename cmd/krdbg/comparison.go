package main

import (
	"fmt"
	"io"

	"krdbg/model"
	"krdbg/model/grade"
	"krdbg/model/thread"
)

func writeComparison(w io.Writer, c grade.Comparison) {
	v, sides := c.Verdict, [2]string{"A", "B"}
	verdict := func(r relation, name string) bool {
		answer := "no"
		if r.holds(v) {
			answer = "yes"
		}
		fmt.Fprintf(w, "%-30s %s\n", name+" ("+r.String()+"):", answer)
		return r.holds(v)
	}
	if c.Programs != nil && !verdict(singlePass, "single-pass congruent") {
		writeDifference(w, "the sequences", v.SinglePass, sides)
	}
	if c.Programs != nil && !verdict(structural, "structurally congruent") {
		writeDifference(w, "their second-min forms", v.Structural, sides)
	}
	if !verdict(behavioural, "behaviourally equivalent") {
		writeWitness(w, v.Behaviour, c.Replies[0], c.Replies[1], sides)
	}
}

func writeWitness(w io.Writer, witness *thread.Witness, left, right []bool, sides [2]string) {
	if fmt.Fprint(w, "  "); len(witness.Trace) == 0 {
		fmt.Fprint(w, "at once")
	} else {
		fmt.Fprint(w, "after")
	}
	trace := witness.Trace
	if len(trace) > mostListed {
		fmt.Fprintf(w, " %d actions (--json has them all) that end in", len(trace))
		trace = trace[len(trace)-10:]
	}
	for _, move := range trace {
		if fmt.Fprint(w, " ", move.Action); move.Heeded {
			fmt.Fprint(w, ":", move.Reply)
		}
	}
	fmt.Fprintf(w, ", %s %s and %s %s\n", sides[0], doing(witness.Left), sides[1], doing(witness.Right))
	if len(left)+len(right) == 0 {
		fmt.Fprintln(w, "  to replay, just run them: neither asks anything on the way")
	} else {
		fmt.Fprintf(w, "  to replay, run %s with %s and %s with %s\n", sides[0], repliesFlag(left), sides[1], repliesFlag(right))
	}
}

func writeDifference(w io.Writer, what string, d *model.Difference, sides [2]string) {
	has := func(p model.Program) string {
		if i := p.Index(d.J - 1); i < p.Len() {
			return "has " + p.At(i).String()
		}
		return "has ended"
	}
	fmt.Fprintf(w, "  %s first differ at position %d, where %s %s and %s %s\n", what, d.J, sides[0], has(d.Left), sides[1], has(d.Right))
}

func doing(s thread.State) string {
	switch {
	case s.Kind.Terminates():
		return "terminates (" + s.String() + ")"
	case s.Kind == thread.D:
		return "deadlocks (D)"
	}
	return "does " + s.String()
}
