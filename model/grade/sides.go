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
	var b strings.Builder
	trace := w.Trace
	switch {
	case len(trace) == 0:
		b.WriteString("at once")
	case len(trace) > most:
		fmt.Fprintf(&b, "after %d actions%s that end in", len(trace), aside)
		trace = trace[max(len(trace)-10, 0):]
	default:
		b.WriteString("after")
	}
	for _, move := range trace {
		if fmt.Fprint(&b, " ", move.Action); move.Heeded {
			fmt.Fprint(&b, ":", move.Reply)
		}
	}
	return fmt.Sprintf("%s, %s %s and %s %s", b.String(), s[0], doing(w.Left), s[1], doing(w.Right))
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

// Difference says where two programs part that are not in one of the congruences.
func (s Sides) Difference(v thread.Verdict, r thread.Relation) string {
	what, d := "the sequences", v.SinglePass
	if r == thread.SC {
		what, d = "their second-min forms", v.Structural
	}
	has := func(p model.Program) string {
		if i := p.Index(d.J - 1); i < p.Len() {
			return "has " + p.At(i).String()
		}
		return "has ended"
	}
	return fmt.Sprintf("%s first differ at position %d, where %s %s and %s %s", what, d.J, s[0], has(d.Left), s[1], has(d.Right))
}

// clipped cuts a text after so many characters, and shows that it has.
func clipped(text string, most int) string {
	if cut := fmt.Sprintf("%.*s", most, text); len(cut) < len(text) {
		return cut + "..."
	}
	return text
}

func count(n int, thing string) string {
	if n == 1 {
		return "1 " + thing
	}
	return fmt.Sprintf("%d %ss", n, thing)
}
