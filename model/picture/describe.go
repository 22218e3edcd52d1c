package picture

import (
	"slices"
	"strconv"
	"strings"

	"krdbg/model/service"
	"krdbg/model/thread"
)

// State returns the node for a state of a thread, with its name cut to width columns. If isTest is set, an action has
// two edges even if they lead to the same state.
func State(s thread.State, isTest bool, width int) Node {
	label := Clip(s.String(), width)
	switch {
	case s.Kind != thread.Postconditional:
		return Node{Shape: Round, Label: label, IsEnd: true}
	case isTest:
		return Node{Shape: Diamond, Label: label, Edges: []Edge{{"t", Key(s.True)}, {"f", Key(s.False)}}}
	default:
		return Node{Shape: Box, Label: label, Edges: []Edge{{To: Key(s.True)}}}
	}
}

// Thread returns a describe function for [Around], whose keys are the IDs of t's states.
func Thread(t thread.Thread, width int) func(Key) Node {
	return func(id Key) Node {
		s := t.State(thread.ID(id))
		return State(s, !s.IsPrefix(), width)
	}
}

// Molecule returns the graph of at most limit atoms that the first rootCount roots of v reach. An atom's key is its
// number. Fields that hold no atom stand in the labels, which are cut to width columns.
func Molecule(v service.View, rootCount, limit, width int) Graph {
	var roots []Key
	fociAt := map[Key][]string{}
	for i := range min(v.Roots(), rootCount) {
		focus, _ := v.Root(i)
		if held := v.Value(focus); held.Kind() == service.Atom {
			atom := Key(held.Int())
			roots = append(roots, atom)
			fociAt[atom] = append(fociAt[atom], focus.Name)
		}
	}

	// A ring then has the same atom on top, wherever its foci point.
	slices.Sort(roots)
	roots = slices.Compact(roots)

	return Around(roots, limit, func(atom Key) Node {
		return atomNode(v, int64(atom), fociAt[atom], width)
	})
}

// atomNode describes an atom, with the foci that hold it as its note.
func atomNode(v service.View, atom int64, foci []string, width int) Node {
	label := "@" + strconv.FormatInt(atom, 10)
	var edges []Edge
	for _, f := range v.Fields(atom) {
		switch {
		case f.Value.Kind() == service.Atom:
			edges = append(edges, Edge{Label: Clip(f.Name, width), To: Key(f.Value.Int())})
		case len(label) < bytesPerColumn*width: // Clip looks no further
			label += " " + f.Name + "=" + v.Show(service.Place{Name: f.Name, Atom: atom}, 0, width)
		}
	}
	return Node{
		Shape: Round,
		Label: Clip(label, width),
		Note:  Clip(strings.Join(foci, ", "), width),
		Edges: edges,
	}
}
