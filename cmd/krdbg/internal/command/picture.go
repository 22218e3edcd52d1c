package command

import (
	"io"

	"github.com/spf13/cobra"

	"krdbg/model"
	"krdbg/model/diagram"
	"krdbg/model/service"
)

// Mermaid draws no more than this, unless its site is set up otherwise.
const mermaidEdges, mermaidBytes = 500, 50_000

// tikzStates is about what fits a page.
const tikzStates = 40

type countingWriter struct {
	io.Writer
	bytes int
}

func (w *countingWriter) Write(b []byte) (int, error) {
	w.bytes += len(b)
	return w.Writer.Write(b)
}

// writePicture warns if a picture is too large for what it is meant for.
func writePicture(cmd *cobra.Command, format string, nodes int, edges func() int, write func(io.Writer) error) error {
	w := &countingWriter{Writer: cmd.OutOrStdout()}
	err := write(w)
	const instead = "; --format dot or --picture dot has no such limit"
	switch {
	case format == "boxes" && nodes > diagram.MostDrawn:
		cmd.PrintErrf("krdbg: warning: only the first %d of %d are drawn%s\n", diagram.MostDrawn, nodes, instead)
	case format == "tikz" && nodes > tikzStates:
		cmd.PrintErrf("krdbg: warning: %d states will hardly fit a page, and TeX may run out of room%s\n", nodes, instead)
	case format == "mermaid":
		if n := edges(); n > mermaidEdges || w.bytes > mermaidBytes {
			cmd.PrintErrf("krdbg: warning: this has %d edges and %d characters, and Mermaid refuses more than %d or %d%s\n", n, w.bytes, mermaidEdges, mermaidBytes, instead)
		}
	}
	return err
}

type moleculeFormat struct {
	name  string
	write func(io.Writer, service.View) error
}

func (f moleculeFormat) String() string { return f.name }

func moleculeFormats(s *sharedFlags) []moleculeFormat {
	return []moleculeFormat{
		{"dot", diagram.MoleculeDOT}, {"mermaid", diagram.MoleculeMermaid},
		{"boxes", func(w io.Writer, v service.View) error { return diagram.MoleculeBoxes(w, v, s.ascii) }},
	}
}

func (r report) writeMolecule(cmd *cobra.Command, format moleculeFormat) error {
	v, atoms, edges := r.state.Now(), 0, 0
	for _, p := range roots(v, false) {
		if v.Value(p).Kind() == service.Atom {
			edges++
		}
	}
	for atom := range v.Atoms() {
		atoms++
		for _, f := range v.Fields(atom) {
			if f.Value.Kind() == service.Atom {
				edges++
			}
		}
	}
	if name, words := r.stopped().Outcome(), r.why(); name != "S" && r.End().Ending != model.OffEnd {
		cmd.PrintErrf("krdbg: warning: the run has not terminated (%s): %s\n", name, words)
	}
	if atoms == 0 {
		cmd.PrintErrln("krdbg: warning: no focus holds an atom, so the picture is empty")
	}
	return writePicture(cmd, format.name, atoms, func() int { return edges }, func(w io.Writer) error { return format.write(w, v) })
}
