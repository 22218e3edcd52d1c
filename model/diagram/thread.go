// Package diagram writes threads, molecules and programs for other tools: pictures for
// Graphviz, Mermaid, TikZ and plain text, formulas for LaTeX, and Aldebaran automata.
//
// Pictures follow the paper: a box for an action prefix, a diamond for a test,
// round S and D. An action's name is always escaped, and stays text.
package diagram

import (
	"bufio"
	"fmt"
	"io"

	"krdbg/model/thread"
)

type shape uint8

const (
	round shape = iota
	box
	diamond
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

// An edge is an arrow of a picture. That of a prefix has no label.
type edge struct {
	from, to thread.ID
	label    string
}

func edges(t thread.Thread, id thread.ID) []edge {
	switch s := t.State(id); shapeOf(s) {
	case box:
		return []edge{{id, s.True, ""}}
	case diamond:
		return []edge{{id, s.True, "true"}, {id, s.False, "false"}}
	case round:
	}
	return nil
}

// A listing is the lines of a picture, for the formats to fill in.
type listing struct {
	head, foot string
	node       func(thread.ID, thread.State) string
	edge       func(edge) string
}

func (p listing) write(w io.Writer, t thread.Thread) error {
	out := bufio.NewWriter(w)
	fmt.Fprint(out, p.head)
	for id := range thread.ID(t.Len()) {
		fmt.Fprintf(out, "  %s\n", p.node(id, t.State(id)))
	}
	for id := range thread.ID(t.Len()) {
		for _, e := range edges(t, id) {
			fmt.Fprintf(out, "  %s\n", p.edge(e))
		}
	}
	fmt.Fprint(out, p.foot)
	return out.Flush()
}
