package output

import (
	"io"

	"krdbg/model/diagram"
	"krdbg/model/service"
	"krdbg/model/thread"
)

// A Format is a way to draw a T, or to write it out. The zero value is none.
type Format[T any] struct {
	name  string
	write func(Console, T) error
}

func (f Format[T]) String() string { return f.name }

// IsChosen reports whether the format is not the zero value.
func (f Format[T]) IsChosen() bool { return f.write != nil }

// The names of the formats that are treated apart: for a limit on their size, or since a working can go with them.
const (
	nested  = "text"
	linear  = "linear"
	latex   = "latex"
	boxes   = "boxes"
	mermaid = "mermaid"
	tikz    = "tikz"
)

// ThreadFormats returns the formats of a thread. The first is the default.
func ThreadFormats() []Format[thread.Thread] {
	return []Format[thread.Thread]{
		{nested, func(c Console, t thread.Thread) error { return c.Symbols().WriteThread(c.Out, t) }},
		{linear, func(c Console, t thread.Thread) error { return c.Symbols().WriteLinear(c.Out, t) }},
		boxesFormat(diagram.Boxes),
		newFormat(latex, diagram.LaTeX),
		newFormat("dot", diagram.DOT),
		newFormat(mermaid, diagram.Mermaid),
		newFormat(tikz, diagram.TikZ),
		newFormat("aut", diagram.Aldebaran),
	}
}

// MoleculeFormats returns the formats of a molecule.
func MoleculeFormats() []Format[service.View] {
	return []Format[service.View]{
		newFormat("dot", diagram.MoleculeDOT),
		newFormat(mermaid, diagram.MoleculeMermaid),
		boxesFormat(diagram.MoleculeBoxes),
	}
}

// GraphFormats returns the formats of a graph of configurations.
func GraphFormats() []Format[diagram.Graph] {
	return []Format[diagram.Graph]{
		boxesFormat(diagram.GraphBoxes),
		newFormat("dot", diagram.GraphDOT),
		newFormat(mermaid, diagram.GraphMermaid),
		newFormat("aut", diagram.GraphAldebaran),
	}
}

// newFormat returns a format that is the same with and without --ascii.
func newFormat[T any](name string, write func(io.Writer, T) error) Format[T] {
	return Format[T]{name, func(c Console, thing T) error { return write(c.Out, thing) }}
}

func boxesFormat[T any](draw func(w io.Writer, thing T, ascii bool) error) Format[T] {
	return Format[T]{boxes, func(c Console, thing T) error { return draw(c.Out, thing, c.ASCII) }}
}

// DrawThread prints a thread.
func (c Console) DrawThread(format Format[thread.Thread], t thread.Thread) error {
	return draw(c, format, t, t.Len(), func() int { return threadEdges(t) })
}

func threadEdges(t thread.Thread) int {
	edges := 1 // to the root
	for id := range thread.ID(t.Len()) {
		edges += len(t.State(id).Successors())
	}
	return edges
}

// DrawMolecule prints the atoms of a state, and warns if there is none.
func (c Console) DrawMolecule(format Format[service.View], v service.View) error {
	atoms, edges := moleculeSize(v)
	if atoms == 0 {
		c.Warnf("no focus holds an atom, so the picture is empty")
	}
	return draw(c, format, v, atoms, func() int { return edges })
}

// moleculeSize returns the number of atoms, and of edges: one for each focus and each field that holds an atom.
func moleculeSize(v service.View) (atoms, edges int) {
	_, foci := machinesAndFoci(v)
	for _, focus := range foci {
		if v.Value(focus).Kind() == service.Atom {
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
	return atoms, edges
}

// DrawGraph prints a graph. It counts the edges only for a format that has a limit on them.
func (c Console) DrawGraph(format Format[diagram.Graph], g diagram.Graph, countEdges func() int) error {
	return draw(c, format, g, g.Len, countEdges)
}

const (
	// Mermaid draws no more than this, unless its site is set up otherwise.
	mermaidEdges = 500
	mermaidBytes = 50_000

	// tikzStates is about what fits a page.
	tikzStates = 40
)

// draw prints a picture, and then warns if it is too large for its format.
func draw[T any](c Console, format Format[T], thing T, nodes int, countEdges func() int) error {
	written := &countingWriter{w: c.Out}
	c.Out = written
	err := format.write(c, thing)

	const instead = "--format dot or --picture dot has no such limit"
	switch format.name {
	case boxes:
		if nodes > diagram.MostDrawn {
			c.Warnf("only the first %d of %d are drawn; %s", diagram.MostDrawn, nodes, instead)
		}
	case tikz:
		if nodes > tikzStates {
			c.Warnf("%d states will hardly fit a page, and TeX may run out of room; %s", nodes, instead)
		}
	case mermaid:
		edges := countEdges()
		if edges > mermaidEdges || written.bytes > mermaidBytes {
			c.Warnf("this has %d edges and %d characters, and Mermaid refuses more than %d or %d; %s",
				edges, written.bytes, mermaidEdges, mermaidBytes, instead)
		}
	}
	return err
}

type countingWriter struct {
	w     io.Writer
	bytes int
}

func (c *countingWriter) Write(b []byte) (int, error) {
	c.bytes += len(b)
	return c.w.Write(b)
}
