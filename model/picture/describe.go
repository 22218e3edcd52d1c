package picture

import (
	"slices"
	"strconv"
	"strings"

	"krdbg/model/service"
	"krdbg/model/thread"
)

// State describes a state of a thread, whose name is cut to a width. A test has two edges even if they lead to the same.
func State(s thread.State, isTest bool, width int) Node {
	switch label := Clip(s.String(), width); {
	case s.Kind != thread.Postconditional:
		return Node{Shape: Round, Label: label, IsEnd: true}
	case isTest:
		return Node{Shape: Diamond, Label: label, Edges: []Edge{{"t", Key(s.True)}, {"f", Key(s.False)}}}
	default:
		return Node{Shape: Box, Label: label, Edges: []Edge{{To: Key(s.True)}}}
	}
}

// Thread describes a thread's states by their IDs.
func Thread(t thread.Thread, width int) func(Key) Node {
	return func(id Key) Node {
		s := t.State(thread.ID(id))
		return State(s, !s.IsPrefix(), width)
	}
}

// Molecule returns at most so many of the atoms that the first foci reach, by
// their numbers. Fields that hold no atom stand in the labels, which are cut to a width.
func Molecule(v service.View, foci, most, width int) Graph {
	var roots []Key
	pointing := map[Key][]string{}
	for i := range min(v.Roots(), foci) {
		if p, _ := v.Root(i); v.Value(p).Kind() == service.Atom {
			atom := Key(v.Value(p).Int())
			roots, pointing[atom] = append(roots, atom), append(pointing[atom], p.Name)
		}
	}
	// A ring then has the same atom on top, wherever its foci point.
	slices.Sort(roots)
	return Around(slices.Compact(roots), most, func(atom Key) Node {
		n := Node{Shape: Round, Label: "@" + strconv.FormatInt(int64(atom), 10), Note: Clip(strings.Join(pointing[atom], ", "), width)}
		for _, f := range v.Fields(int64(atom)) {
			if f.Value.Kind() == service.Atom {
				n.Edges = append(n.Edges, Edge{Clip(f.Name, width), Key(f.Value.Int())})
			} else if len(n.Label) < 16*width {
				n.Label += " " + f.Name + "=" + v.Show(service.Place{Name: f.Name, Atom: int64(atom)}, 0, width)
			}
		}
		n.Label = Clip(n.Label, width)
		return n
	})
}
