package diagram

import (
	"bufio"
	"fmt"
	"io"
	"strings"

	"krdbg/model/thread"
)

// The format has no escapes, so these are as in URLs. mCRL2 parts a label at |, and wants its brackets matched.
var (
	autEscaper  = strings.NewReplacer(`%`, `%25`, `"`, `%22`, `|`, `%7C`)
	autBrackets = strings.NewReplacer("(", "%28", ")", "%29")
)

func autLabel(name string) string {
	name, depth := autEscaper.Replace(name), 0
	for _, c := range name {
		switch c {
		case '(':
			depth++
		case ')':
			depth--
		}
		if depth < 0 {
			break
		}
	}
	if depth != 0 {
		return autBrackets.Replace(name)
	}
	return name
}

// No action has these labels, since those end in a reply.
var autEnds = map[thread.Kind]string{thread.S: "Terminate", thread.SPlus: "TerminateTrue", thread.SMinus: "TerminateFalse"}

// Aldebaran writes t as an .aut file for mCRL2 and CADP. An action a has the
// transitions a(true) and a(false). S has one, Terminate, to an extra last
// state, S+ and S- have TerminateTrue and TerminateFalse, and D has none.
// So equivalent threads give bisimilar automata.
func Aldebaran(w io.Writer, t thread.Thread) error {
	transitions, states := 0, t.Len()
	for id := range thread.ID(t.Len()) {
		switch t.State(id).Kind {
		case thread.Postconditional:
			transitions += 2
		case thread.S, thread.SPlus, thread.SMinus:
			transitions, states = transitions+1, t.Len()+1
		case thread.D:
		}
	}
	out := bufio.NewWriter(w)
	fmt.Fprintf(out, "des (0, %d, %d)\n", transitions, states)
	for id := range thread.ID(t.Len()) {
		switch s := t.State(id); s.Kind {
		case thread.Postconditional:
			label := autLabel(s.String())
			for _, reply := range []bool{true, false} {
				fmt.Fprintf(out, "(%d, \"%s(%t)\", %d)\n", id, label, reply, s.Next(reply))
			}
		case thread.S, thread.SPlus, thread.SMinus:
			fmt.Fprintf(out, "(%d, \"%s\", %d)\n", id, autEnds[s.Kind], t.Len())
		case thread.D:
		}
	}
	return out.Flush()
}
