package diagram

import (
	"bufio"
	"fmt"
	"io"

	"krdbg/internal/words"
	"krdbg/model/picture"
	"krdbg/model/thread"
)

// A Graph is any nodes with labelled edges, such as a system's configurations. The first node is 0.
type Graph struct {
	Len   int
	Node  func(n int) (label string, kind thread.Kind) // Postconditional unless it is an end
	Edges func(n int) []picture.Edge                   // a new slice each time, since GraphBoxes overwrites it
}

// A graphSyntax has the lines of a graph's picture, as formats.
type graphSyntax struct {
	head, foot string
	node, end  string // with the node's number and its label
	edge       string // with the numbers of its two ends, and its label
	escape     func(string) string
}

func (s graphSyntax) write(w io.Writer, g Graph) error {
	out := bufio.NewWriter(w)
	fmt.Fprint(out, s.head)
	for n := range g.Len {
		label, kind := g.Node(n)
		format := s.node
		if kind != thread.Postconditional {
			format = s.end
		}
		writeLine(out, format, n, s.escape(words.Printable(label)))

		for _, e := range g.Edges(n) {
			writeLine(out, s.edge, n, e.To, s.escape(words.Printable(e.Label)))
		}
	}
	fmt.Fprint(out, s.foot)
	return out.Flush()
}
