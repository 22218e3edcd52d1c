package diagram

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"krdbg/model/thread"
)

// Graphviz expands backslashes and HTML entities even in a quoted label.
var dotEscaper = strings.NewReplacer(`\`, `\\`, `"`, `\"`, `&`, `&amp;`)

// dotText is a label's text, to go between quotes. Graphviz reads no string of over 16 KiB, and
// lays out no node that is much wider, so a long one goes in pieces, each on a line of its own.
func dotText(text string) string {
	const piece = 200 // characters
	var pieces []string
	for runes := range slices.Chunk([]rune(text), piece) {
		pieces = append(pieces, dotEscaper.Replace(string(runes)))
	}
	return strings.Join(pieces, `\n" + "`)
}

// DOT writes t for Graphviz.
func DOT(w io.Writer, t thread.Thread) error {
	shapes := [...]string{round: "circle", box: "box", diamond: "diamond"}
	return listing{
		head: `digraph thread {
  node [style=filled, fillcolor="#e6e6ff", fontname="Courier"];
  edge [fontname="Courier", fontsize=10];
`,
		foot: "  start [shape=point, style=invis];\n  start -> P0 [style=dashed];\n}\n",
		node: func(id thread.ID, s thread.State) string {
			return fmt.Sprintf(`%v [shape=%s, label="%s"];`, id, shapes[shapeOf(s)], dotText(s.String()))
		},
		edge: func(e edge) string {
			if e.label == "" {
				return fmt.Sprintf("%v -> %v;", e.from, e.to)
			}
			return fmt.Sprintf(`%v -> %v [label="%s"];`, e.from, e.to, e.label)
		},
	}.write(w, t)
}
