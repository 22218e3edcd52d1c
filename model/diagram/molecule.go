package diagram

import (
	"bufio"
	"fmt"
	"image"
	"io"
	"strings"

	"krdbg/model/notation"
	"krdbg/model/picture"
	"krdbg/model/service"
)

// MoleculeBoxes draws the [MostDrawn] atoms nearest the foci as text.
func MoleculeBoxes(w io.Writer, v service.View, ascii bool) error {
	page := image.Pt(100, 4*MostDrawn)
	return writePicture(w, picture.Lay(picture.Molecule(v, v.Roots(), MostDrawn, labelWidth), picture.Options{Effort: effort, Roomy: true, InRows: true, Room: page}), ascii)
}

// A moleculeSyntax has the lines of a molecule's picture, with users' text still to be put in.
type moleculeSyntax struct {
	head, atom, focus, points, field, foot string
	escape                                 func(string) string
}

// MoleculeDOT writes the atoms that the foci reach for Graphviz.
func MoleculeDOT(w io.Writer, v service.View) error {
	return moleculeSyntax{
		head: "digraph molecule {\n  rankdir=LR;\n  node [fontname=\"Courier\"];\n  edge [fontname=\"Courier\", fontsize=10];\n",
		atom: `A%d [shape=box, style="rounded,filled", fillcolor="#e6e6ff", label="%s"];`, focus: `F%d [shape=plaintext, label="%s"];`,
		points: "F%d -> A%d [style=dashed];", field: `A%d -> A%[3]d [label="%[2]s"];`, foot: "}\n", escape: dotText,
	}.write(w, v)
}

// MoleculeMermaid writes the atoms that the foci reach as a Mermaid flowchart.
func MoleculeMermaid(w io.Writer, v service.View) error {
	return moleculeSyntax{
		head: "flowchart LR\n  classDef focus fill:none,stroke:none\n", atom: `A%d(["%s"])`, focus: `F%d["%s"]:::focus`,
		points: "F%d -.-> A%d", field: `A%d -->|"%s"| A%d`, escape: mermaidText,
	}.write(w, v)
}

func (s moleculeSyntax) write(w io.Writer, v service.View) error {
	out := bufio.NewWriter(w)
	fmt.Fprint(out, s.head)
	text := func(raw string) string { return s.escape(notation.Printable(raw)) }
	for i := range v.Roots() {
		if p, _ := v.Root(i); v.Value(p).Kind() == service.Atom {
			fmt.Fprintf(out, "  "+s.focus+"\n", i, text(p.Name))
			fmt.Fprintf(out, "  "+s.points+"\n", i, v.Value(p).Int())
		}
	}
	for atom := range v.Atoms() {
		label := []string{fmt.Sprint("@", atom)}
		for _, f := range v.Fields(atom) {
			if f.Value.Kind() == service.Atom {
				fmt.Fprintf(out, "  "+s.field+"\n", atom, text(f.Name), f.Value.Int())
			} else {
				label = append(label, f.Name+"="+v.Show(service.Place{Name: f.Name, Atom: atom}, 0, labelWidth))
			}
		}
		fmt.Fprintf(out, "  "+s.atom+"\n", atom, text(strings.Join(label, " ")))
	}
	fmt.Fprint(out, s.foot)
	return out.Flush()
}
