package diagram

import (
	"bufio"
	"fmt"
	"io"

	"krdbg/model/notation"
	"krdbg/model/picture"
	"krdbg/model/thread"
)

// A Graph is any nodes with labelled edges, such as a system's configurations. The first node is 0.
type Graph struct {
	Len   int
	Node  func(n int) (label string, kind thread.Kind) // Postconditional unless it is an end
	Edges func(n int) []picture.Edge
}

// GraphBoxes draws the [MostDrawn] nodes nearest the first as text.
func GraphBoxes(w io.Writer, g Graph, ascii bool) error {
	return writeBoxes(w, picture.Around([]picture.Key{0}, MostDrawn, func(key picture.Key) picture.Node {
		label, kind := g.Node(int(key))
		n := picture.Node{Label: picture.Clip(label, labelWidth), Edges: g.Edges(int(key))}
		for i, e := range n.Edges {
			n.Edges[i].Label = picture.Clip(e.Label, labelWidth/2)
		}
		if kind != thread.Postconditional {
			n.Shape = picture.Round
		}
		return n
	}), ascii)
}

// GraphDOT writes g for Graphviz.
func GraphDOT(w io.Writer, g Graph) error {
	return g.write(w, "digraph configurations {\n  node [style=filled, fillcolor=\"#e6e6ff\", fontname=\"Courier\"];\n  edge [fontname=\"Courier\", fontsize=10];\n",
		`C%d [shape=box, label="%s"];`, `C%d [shape=ellipse, label="%s"];`, `C%d -> C%[3]d [label="%[2]s"];`, "}\n", dotText)
}

// GraphMermaid writes g as a Mermaid flowchart.
func GraphMermaid(w io.Writer, g Graph) error {
	return g.write(w, "flowchart TD\n", `C%d["%s"]`, `C%d(["%s"])`, `C%d -->|"%s"| C%d`, "", mermaidText)
}

func (g Graph) write(w io.Writer, head, node, end, edge, foot string, escape func(string) string) error {
	out := bufio.NewWriter(w)
	fmt.Fprint(out, head)
	for n := range g.Len {
		label, kind := g.Node(n)
		fmt.Fprintf(out, "  "+map[bool]string{true: node, false: end}[kind == thread.Postconditional]+"\n", n, escape(notation.Printable(label)))
		for _, e := range g.Edges(n) {
			fmt.Fprintf(out, "  "+edge+"\n", n, escape(notation.Printable(e.Label)), e.To)
		}
	}
	fmt.Fprint(out, foot)
	return out.Flush()
}

// GraphAldebaran writes g as an .aut file, with termination as in [Aldebaran].
func GraphAldebaran(w io.Writer, g Graph) error {
	transitions, states := 0, g.Len
	for n := range g.Len {
		if transitions += len(g.Edges(n)); len(g.Edges(n)) > 0 {
			continue
		} else if _, kind := g.Node(n); kind.Terminates() {
			transitions, states = transitions+1, g.Len+1
		}
	}
	out := bufio.NewWriter(w)
	fmt.Fprintf(out, "des (0, %d, %d)\n", transitions, states)
	for n := range g.Len {
		edges := g.Edges(n)
		for _, e := range edges {
			fmt.Fprintf(out, "(%d, \"%s\", %d)\n", n, autLabel(notation.Printable(e.Label)), e.To)
		}
		if len(edges) > 0 {
			continue
		} else if _, kind := g.Node(n); kind.Terminates() {
			fmt.Fprintf(out, "(%d, \"%s\", %d)\n", n, autEnds[kind], g.Len)
		}
	}
	return out.Flush()
}
