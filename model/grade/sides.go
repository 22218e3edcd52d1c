package grade

import (
	"fmt"
	"strings"

	"krdbg/model"
	"krdbg/model/thread"
)

// Sides are what a sentence calls the two things that were compared.
type Sides [2]string

// Witness says after which trace two threads differ, and what each does then. Of a trace with more than most actions it
// gives only the number and the last few, and puts aside after that number.
func (s Sides) Witness(w *thread.Witness, most int, aside string) string {
	return fmt.Sprintf("%s, %s %s and %s %s",
		afterTrace(w, most, aside), s[0], describeState(w.Left), s[1], describeState(w.Right))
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

// describeState says what a thread does in a state, in words that can follow "it".
func describeState(s thread.State) string {
	switch {
	case s.Kind.Terminates():
		return "terminates (" + s.String() + ")"
	case s.Kind == thread.D:
		return "deadlocks (D)"
	}
	return "does " + s.String()
}

// Difference says where two programs first differ under the congruence r: structural for [thread.SC], and otherwise
// single-pass. It panics if v has no such difference.
func (s Sides) Difference(v thread.Verdict, r thread.Relation) string {
	compared := "the sequences"
	d := v.SinglePass
	if r == thread.SC {
		compared = "their second-min forms"
		d = v.Structural
	}
	return fmt.Sprintf("%s first differ at position %d, where %s %s and %s %s",
		compared, d.J, s[0], describePosition(d.Left, d.J), s[1], describePosition(d.Right, d.J))
}

// describePosition says what a program has at position j, from 1, in words that can follow "it".
func describePosition(p model.Program, j int64) string {
	i := p.Index(j - 1)
	if i >= p.Len() {
		return "has ended"
	}
	return "has " + p.At(i).String()
}

// InContext writes a program's text in a context. It writes more than a few terminations as a power.
func InContext(c thread.Context, program string) string {
	const mostSpeltOut = 4
	text := fmt.Sprintf("#%d;%s", c.Jump, program)
	if c.Terminations > mostSpeltOut {
		return fmt.Sprintf("%s;!^%d", text, c.Terminations)
	}
	return text + strings.Repeat(";!", int(c.Terminations))
}

// Apart says how two programs differ that are not structurally congruent: by a witness, if v has one.
func (s Sides) Apart(v thread.Verdict) string {
	const mostActions = 10
	if v.Behaviour != nil {
		return s.Witness(v.Behaviour, mostActions, "")
	}
	return s.Difference(v, thread.SC)
}
