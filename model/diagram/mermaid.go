package diagram

import (
	"fmt"
	"io"
	"strings"
	"unicode"

	"krdbg/model/thread"
)

// Mermaid writes t as a Mermaid flowchart.
func Mermaid(w io.Writer, t thread.Thread) error {
	shapes := [...]string{round: `%v(("%s"))`, box: `%v["%s"]`, diamond: `%v{"%s"}`}
	return listing{
		head: "flowchart TD\n",
		foot: "  start[\" \"] -.-> P0\n  style start fill:none,stroke:none\n",
		node: func(id thread.ID, s thread.State) string {
			return fmt.Sprintf(shapes[shapeOf(s)], id, mermaidText(s.String()))
		},
		edge: func(e edge) string {
			if e.label == "" {
				return fmt.Sprintf("%v --> %v", e.from, e.to)
			}
			return fmt.Sprintf("%v -->|%s| %v", e.from, e.label, e.to)
		},
	}.write(w, t)
}

// mermaidText writes all punctuation as entity codes, since Mermaid reads a
// label as Markdown and HTML, and finds icons and formulas in it.
func mermaidText(name string) string {
	var b strings.Builder
	spaces := !strings.Contains(name, "direction") // with a space and TB, that is a statement even in quotes
	for _, r := range name {
		if r > unicode.MaxASCII || r == ' ' && spaces || unicode.IsLetter(r) || unicode.IsDigit(r) {
			b.WriteRune(r)
		} else {
			fmt.Fprintf(&b, "#%d;", r)
		}
	}
	return b.String()
}
