package diagram

import (
	"bufio"
	"fmt"
	"io"

	"krdbg/model/thread"
)

// A shape is how the paper draws a state.
type shape uint8

const (
	round shape = iota
	box
	diamond
	shapeCount
)

func shapeOf(s thread.State) shape {
	switch {
	case s.IsPrefix():
		return box
	case s.Kind == thread.Postconditional:
		return diamond
	}
	return round
}

// A threadSyntax has the lines of a thread's picture, as formats.
type threadSyntax struct {
	head, foot string
	state      [shapeCount]string // with the state's ID and its label
	prefixEdge string             // with the IDs of its two ends
	replyEdge  string             // with those and the reply
	escape     func(string) string
}

func (s threadSyntax) write(w io.Writer, t thread.Thread) error {
	out := bufio.NewWriter(w)
	fmt.Fprint(out, s.head)
	for id := range thread.ID(t.Len()) {
		state := t.State(id)
		writeLine(out, s.state[shapeOf(state)], id, s.escape(state.String()))
	}
	for id := range thread.ID(t.Len()) {
		state := t.State(id)
		switch shapeOf(state) {
		case box:
			writeLine(out, s.prefixEdge, id, state.True)
		case diamond:
			writeLine(out, s.replyEdge, id, state.True, true)
			writeLine(out, s.replyEdge, id, state.False, false)
		default: // an end has no edges
		}
	}
	fmt.Fprint(out, s.foot)
	return out.Flush()
}

// writeLine writes an indented line. An error stays in the writer, for Flush to report.
func writeLine(out *bufio.Writer, format string, values ...any) {
	fmt.Fprint(out, "  ")
	fmt.Fprintf(out, format, values...)
	fmt.Fprintln(out)
}
