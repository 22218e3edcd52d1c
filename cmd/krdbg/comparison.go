package main

import (
	"fmt"
	"io"
	"slices"

	"krdbg/model"
	"krdbg/model/thread"
	"krdbg/model/use"
	"krdbg/tui"
)

// A comparison is the verdict on two programs, and what it takes to explain it.
type comparison struct {
	verdict  thread.Verdict
	programs [2]model.Program
	replies  [2][]bool // that make each follow the witness
	underUse bool
	threads  [2]thread.Thread // under use
}

// compare decides the three equivalences, the last under use if services are in use.
func (in *inputs) compare(a, b tui.Program) (comparison, error) {
	p, q := a.Source.Program, b.Source.Program
	c := comparison{programs: [2]model.Program{p, q}, underUse: a.Source.Use}
	if !c.underUse {
		if c.verdict = thread.Compare(p, q); c.verdict.Behaviour != nil {
			c.replies = [2][]bool{c.verdict.Behaviour.Replies(p), c.verdict.Behaviour.Replies(q)}
		}
		return c, nil
	}
	c.verdict = thread.Verdict{SinglePass: model.SinglePassDifference(p, q), Structural: model.StructuralDifference(p, q)}
	if c.verdict.Structural == nil && slices.Equal(names(a.Source.State), names(b.Source.State)) {
		_, err := startingState(a)
		return c, err // however many states they have
	}
	var behaviours [2]*use.Behaviour
	for i, program := range []tui.Program{a, b} {
		behaviour, err := in.underUse(program)
		if err == nil {
			c.threads[i], err = behaviour.Plain()
		}
		if behaviours[i] = behaviour; err != nil {
			return c, fmt.Errorf("for %c, %w", 'A'+i, err)
		}
	}
	if w := thread.Distinguish(c.threads[0], c.threads[1]); w != nil {
		c.verdict.Behaviour, c.replies = w, [2][]bool{behaviours[0].Replies(w), behaviours[1].Replies(w)}
	}
	return c, nil
}

func (c comparison) write(w io.Writer) {
	v, sides := c.verdict, [2]string{"A", "B"}
	verdict := func(r relation, name string) bool {
		answer := "no"
		if r.holds(v) {
			answer = "yes"
		}
		fmt.Fprintf(w, "%-30s %s\n", name+" ("+r.String()+"):", answer)
		return r.holds(v)
	}
	if !verdict(singlePass, "single-pass congruent") {
		writeDifference(w, "the sequences", v.SinglePass, sides)
	}
	if !verdict(structural, "structurally congruent") {
		writeDifference(w, "their second-min forms", v.Structural, sides)
	}
	if !verdict(behavioural, "behaviourally equivalent") {
		writeWitness(w, v.Behaviour, c.replies[0], c.replies[1], sides)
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
