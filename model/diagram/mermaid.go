package diagram

import (
	"fmt"
	"io"
	"strings"
	"unicode"

	"krdbg/model/service"
	"krdbg/model/thread"
)

// Mermaid writes t as a Mermaid flowchart.
func Mermaid(w io.Writer, t thread.Thread) error { return mermaidThread.write(w, t) }

// GraphMermaid writes g as a Mermaid flowchart.
func GraphMermaid(w io.Writer, g Graph) error { return mermaidGraph.write(w, g) }

// MoleculeMermaid writes the atoms that the foci reach as a Mermaid flowchart.
func MoleculeMermaid(w io.Writer, v service.View) error { return mermaidMolecule.write(w, v) }

var mermaidThread = threadSyntax{
	head: "flowchart TD\n",
	state: [...]string{
		round:   `%v(("%s"))`,
		box:     `%v["%s"]`,
		diamond: `%v{"%s"}`,
	},
	prefixEdge: `%v --> %v`,
	replyEdge:  `%[1]v -->|%[3]t| %[2]v`,
	foot:       "  start[\" \"] -.-> P0\n  style start fill:none,stroke:none\n",
	escape:     mermaidText,
}

var mermaidGraph = graphSyntax{
	head:   "flowchart TD\n",
	node:   `C%d["%s"]`,
	end:    `C%d(["%s"])`,
	edge:   `C%[1]d -->|"%[3]s"| C%[2]d`,
	escape: mermaidText,
}

var mermaidMolecule = moleculeSyntax{
	head:      "flowchart LR\n  classDef focus fill:none,stroke:none\n",
	atom:      `A%d(["%s"])`,
	focus:     `F%d["%s"]:::focus`,
	focusEdge: `F%d -.-> A%d`,
	fieldEdge: `A%[1]d -->|"%[3]s"| A%[2]d`,
	escape:    mermaidText,
}

// mermaidText escapes all punctuation as entity codes, since Mermaid reads a
// label as Markdown and HTML, and finds icons and formulas in it.
func mermaidText(name string) string {
	// With a space and TB, "direction" is a statement even in quotes.
	keepsSpaces := !strings.Contains(name, "direction")

	var b strings.Builder
	for _, r := range name {
		isHarmless := r > unicode.MaxASCII || unicode.IsLetter(r) || unicode.IsDigit(r)
		if isHarmless || r == ' ' && keepsSpaces {
			b.WriteRune(r)
		} else {
			fmt.Fprintf(&b, "#%d;", r)
		}
	}
	return b.String()
}
