package command

import (
	"fmt"
	"io"

	"krdbg/cmd/krdbg/internal/output"
	"krdbg/model/grade"
	"krdbg/model/thread"
)

func writeComparison(w io.Writer, c grade.Comparison, both [2]grade.Subject) {
	v, sides := c.Verdict, grade.Sides{"A", "B"}
	verdict := func(r thread.Relation) bool {
		answer := "no"
		if v.Holds(r) {
			answer = "yes"
		}
		fmt.Fprintf(w, "%-30s %s\n", r.Adjective()+" ("+r.String()+"):", answer)
		return v.Holds(r)
	}
	for _, r := range []thread.Relation{thread.SPC, thread.SC} {
		if c.Programs != nil && !verdict(r) {
			fmt.Fprintln(w, " ", sides.Difference(v, r))
		}
	}
	if verdict(thread.BE) {
		return
	}
	if writeWitness(w, v.Behaviour, sides); both[0].System != nil && both[1].System != nil {
		writeReplay(w, c.Replies, sides)
		return
	}
	for i, s := range both {
		if s.System != nil {
			fmt.Fprintf(w, "  to replay, run %s with %s\n", sides[i], output.RepliesFlag(c.Replies[i]))
		}
	}
}

func writeWitness(w io.Writer, witness *thread.Witness, sides grade.Sides) {
	fmt.Fprintln(w, " ", sides.Witness(witness, output.MostListed, " (--json has them all)"))
}

func writeReplay(w io.Writer, replies [2][]bool, sides grade.Sides) {
	if len(replies[0])+len(replies[1]) == 0 {
		fmt.Fprintln(w, "  to replay, just run them: neither asks anything on the way")
	} else {
		fmt.Fprintf(w, "  to replay, run %s with %s and %s with %s\n", sides[0], output.RepliesFlag(replies[0]), sides[1], output.RepliesFlag(replies[1]))
	}
}
