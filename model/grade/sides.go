package grade

import (
	"fmt"
	"strings"

	"krdbg/model"
	"krdbg/model/thread"
)

// Sides are what a sentence calls the two things that were compared.
type Sides [2]string

// Witness says after what the two part, and how. Of a trace of over so many actions it gives only
// the end, with an aside on where the rest is.
func (s Sides) Witness(w *thread.Witness, most int, aside string) string {
	return fmt.Sprintf("%s, %s %s and %s %s", afterTrace(w, most, aside), s[0], doing(w.Left), s[1], doing(w.Right))
}

// afterTrace returns the start of a sentence, such as "after a b:true".
func afterTrace(w *thread.Witness, most int, aside string) string {
	const shownOfLong = 10
	trace := w.Trace
	if len(trace) == 0 {
		return "at once"
	}

	var b strings.Builder
	b.WriteString("after")
	if len(trace) > most {
		fmt.Fprintf(&b, " %d actions%s that end in", len(trace), aside)
		shown := min(len(trace), shownOfLong)
		trace = trace[len(trace)-shown:]
	}
	for _, move := range trace {
		fmt.Fprint(&b, " ", move.Action)
		if move.Heeded {
			fmt.Fprint(&b, ":", move.Reply)
		}
	}
	return b.String()
}

// doing says what a thread does in a state, in words that can follow "it".
func doing(s thread.State) string {
	switch {
	case s.Kind.Terminates():
		return "terminates (" + s.String() + ")"
	case s.Kind == thread.D:
		return "deadlocks (D)"
	}
	return "does " + s.String()
}

// Difference says where two programs part that are not in one of the congruences.
func (s Sides) Difference(v thread.Verdict, r thread.Relation) string {
	compared := "the sequences"
	d := v.SinglePass
	if r == thread.SC {
		compared = "their second-min forms"
		d = v.Structural
	}
	return fmt.Sprintf("%s first differ at position %d, where %s %s and %s %s",
		compared, d.J, s[0], having(d.Left, d.J), s[1], having(d.Right, d.J))
}

// having says what a program has at position j, in words that can follow "it".
func having(p model.Program, j int64) string {
	i := p.Index(j - 1)
	if i >= p.Len() {
		return "has ended"
	}
	return "has " + p.At(i).String()
}
