package diagram

import (
	"io"
	"slices"
	"strings"

	"krdbg/model/service"
	"krdbg/model/thread"
)

// DOT writes t for Graphviz.
func DOT(w io.Writer, t thread.Thread) error { return dotThread.write(w, t) }

// GraphDOT writes g for Graphviz.
func GraphDOT(w io.Writer, g Graph) error { return dotGraph.write(w, g) }

// MoleculeDOT writes the atoms that the foci reach for Graphviz.
func MoleculeDOT(w io.Writer, v service.View) error { return dotMolecule.write(w, v) }

const (
	dotNodeStyle = `  node [style=filled, fillcolor="#e6e6ff", fontname="Courier"];` + "\n"
	dotEdgeStyle = `  edge [fontname="Courier", fontsize=10];` + "\n"
)

var dotThread = threadSyntax{
	head: "digraph thread {\n" + dotNodeStyle + dotEdgeStyle,
	state: [...]string{
		round:   `%v [shape=circle, label="%s"];`,
		box:     `%v [shape=box, label="%s"];`,
		diamond: `%v [shape=diamond, label="%s"];`,
	},
	prefixEdge: `%v -> %v;`,
	replyEdge:  `%v -> %v [label="%t"];`,
	foot:       "  start [shape=point, style=invis];\n  start -> P0 [style=dashed];\n}\n",
	escape:     dotText,
}

var dotGraph = graphSyntax{
	head:   "digraph configurations {\n" + dotNodeStyle + dotEdgeStyle,
	node:   `C%d [shape=box, label="%s"];`,
	end:    `C%d [shape=ellipse, label="%s"];`,
	edge:   `C%d -> C%d [label="%s"];`,
	foot:   "}\n",
	escape: dotText,
}

var dotMolecule = moleculeSyntax{
	head:      "digraph molecule {\n  rankdir=LR;\n  node [fontname=\"Courier\"];\n" + dotEdgeStyle,
	atom:      `A%d [shape=box, style="rounded,filled", fillcolor="#e6e6ff", label="%s"];`,
	focus:     `F%d [shape=plaintext, label="%s"];`,
	focusEdge: `F%d -> A%d [style=dashed];`,
	fieldEdge: `A%d -> A%d [label="%s"];`,
	foot:      "}\n",
	escape:    dotText,
}

// Graphviz expands backslashes and HTML entities even in a quoted label.
var dotEscaper = strings.NewReplacer(`\`, `\\`, `"`, `\"`, `&`, `&amp;`)

// dotText escapes a label's text, to go between quotes. Graphviz reads no string of over 16 KiB, and
// lays out no node that is much wider, so a long one goes in pieces, each on a line of its own.
func dotText(text string) string {
	const piece = 200 // characters
	var pieces []string
	for runes := range slices.Chunk([]rune(text), piece) {
		pieces = append(pieces, dotEscaper.Replace(string(runes)))
	}
	return strings.Join(pieces, `\n" + "`)
}
