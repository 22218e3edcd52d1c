package diagram

import (
	"bufio"
	"fmt"
	"io"
	"strings"

	"krdbg/internal/words"
	"krdbg/model/thread"
)

// Aldebaran writes t as an .aut file for mCRL2 and CADP. An action a has the
// transitions a(true) and a(false). S has one, Terminate, to an extra last
// state, S+ and S- have TerminateTrue and TerminateFalse, and D has none.
// So equivalent threads give bisimilar automata.
func Aldebaran(w io.Writer, t thread.Thread) error {
	size := autSize{states: t.Len()}
	for id := range thread.ID(t.Len()) {
		kind := t.State(id).Kind
		switch {
		case kind == thread.Postconditional:
			size.edges += 2
		case kind.Terminates():
			size.terminations++
		}
	}

	out := bufio.NewWriter(w)
	size.writeHeader(out)
	for id := range thread.ID(t.Len()) {
		s := t.State(id)
		switch {
		case s.Kind == thread.Postconditional:
			label := autLabel(s.String())
			for _, reply := range []bool{true, false} {
				fmt.Fprintf(out, "(%d, \"%s(%t)\", %d)\n", id, label, reply, s.Next(reply))
			}
		case s.Kind.Terminates():
			fmt.Fprintf(out, autTransition, id, autTerminations[s.Kind], t.Len())
		}
	}
	return out.Flush()
}

// GraphAldebaran writes g as an .aut file, with termination as in [Aldebaran].
func GraphAldebaran(w io.Writer, g Graph) error {
	size := autSize{states: g.Len}
	for n := range g.Len {
		edges := g.Edges(n)
		size.edges += len(edges)
		if len(edges) == 0 && g.kind(n).Terminates() {
			size.terminations++
		}
	}

	out := bufio.NewWriter(w)
	size.writeHeader(out)
	for n := range g.Len {
		edges := g.Edges(n)
		for _, e := range edges {
			fmt.Fprintf(out, autTransition, n, autLabel(words.Printable(e.Label)), e.To)
		}
		if len(edges) > 0 {
			continue
		}
		if kind := g.kind(n); kind.Terminates() {
			fmt.Fprintf(out, autTransition, n, autTerminations[kind], g.Len)
		}
	}
	return out.Flush()
}

func (g Graph) kind(n int) thread.Kind {
	_, kind := g.Node(n)
	return kind
}

// autTransition is the format of a line: from which state, with which label, to which state.
const autTransition = "(%d, \"%s\", %d)\n"

// autTerminations cannot clash with the labels of a thread's actions, which end in (true) or (false).
var autTerminations = map[thread.Kind]string{
	thread.S:      "Terminate",
	thread.SPlus:  "TerminateTrue",
	thread.SMinus: "TerminateFalse",
}

// An autSize is what the first line of a file must know, and so is counted before anything is written.
type autSize struct{ states, edges, terminations int }

func (s autSize) writeHeader(out io.Writer) {
	states := s.states
	if s.terminations > 0 {
		states++ // the one that they all lead to
	}
	fmt.Fprintf(out, "des (0, %d, %d)\n", s.edges+s.terminations, states)
}

// The format has no escapes, so these are as in URLs. mCRL2 splits a label at |, and wants its brackets matched.
var (
	autEscaper        = strings.NewReplacer(`%`, `%25`, `"`, `%22`, `|`, `%7C`)
	autBracketEscaper = strings.NewReplacer("(", "%28", ")", "%29")
)

// autLabel escapes a label's text, to go between quotes.
func autLabel(name string) string {
	label := autEscaper.Replace(name)
	if !bracketsMatch(label) {
		return autBracketEscaper.Replace(label)
	}
	return label
}

func bracketsMatch(text string) bool {
	depth := 0
	for _, c := range text {
		switch c {
		case '(':
			depth++
		case ')':
			depth--
		}
		if depth < 0 {
			return false
		}
	}
	return depth == 0
}
