package service

import (
	"fmt"
	"strings"

	"golang.org/x/text/unicode/norm"
)

// A Place names something that holds a value, independently of any state.
type Place struct {
	Name    string // of a machine, a focus or a field
	Atom    int64  // the atom that has the field, or 0 for a machine or a focus
	Machine bool
}

func machinePlace(copyName string) Place { return Place{Name: copyName, Machine: true} }

// PlaceNamed returns the machine or focus that a name means, in any state.
func PlaceNamed(name string) Place {
	name = norm.NFC.String(strings.TrimSpace(name))
	if m, copyName := findCopyWithState(name); m != nil {
		return machinePlace(copyName)
	}
	return Place{Name: name}
}

// String returns the name of a machine or focus, or a field with its atom, as in @3.next.
func (p Place) String() string {
	if p.Atom == 0 {
		return p.Name
	}
	return fmt.Sprintf("@%d.%s", p.Atom, p.Name)
}

// Named returns the name of a machine or a focus.
func (p Place) Named() Name {
	if p.Machine {
		return Name{Text: p.Name, Of: OfMachine}
	}
	return Name{Text: p.Name, Of: OfFocus}
}

// machine returns the machine of which the place is a copy.
func (p Place) machine() *machine {
	name, _, _ := strings.Cut(p.Name, ":")
	return machineNamed(name)
}

// rootAt returns the machine or focus at a place. It returns nil for a field, or a name that the state lacks.
func (s *State) rootAt(p Place) *root {
	if p.Atom != 0 {
		return nil
	}
	return s.byName[rootKey{p.Name, p.Machine}]
}

// cellAt returns the cell of a place, or noCell for one that the state has never had.
func (s *State) cellAt(p Place) cell {
	if r := s.rootAt(p); r != nil {
		return r.cell
	}
	if p.Atom <= 0 || p.Atom > int64(s.atoms.len) {
		return noCell
	}
	id, ok := s.fieldIDs[p.Name]
	if !ok {
		return noCell
	}
	return s.field(p.Atom, id)
}
