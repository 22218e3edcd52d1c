package service

import (
	"fmt"
	"strings"

	"golang.org/x/text/unicode/norm"
)

// A Place names something that holds a value, in a way that holds for any state.
type Place struct {
	Name    string // of a machine, a focus or a field
	Atom    int64  // that has the field, or 0
	Machine bool
}

// String returns the name of a machine or focus, or that of an atom and its field.
func (p Place) String() string {
	if p.Atom == 0 {
		return p.Name
	}
	return fmt.Sprintf("@%d.%s", p.Atom, p.Name)
}

// cell returns noCell for a place that the state has never had.
func (s *State) cell(p Place) cell {
	if p.Atom == 0 {
		if r := s.byName[rootKey{p.Name, p.Machine}]; r != nil {
			return r.cell
		}
	} else if name, ok := s.fieldIDs[p.Name]; ok && 0 < p.Atom && p.Atom <= int64(s.atoms.len) {
		return s.field(p.Atom, name)
	}
	return noCell
}

// PlaceNamed returns the machine or focus that a name means, in any state.
func PlaceNamed(name string) Place {
	name = norm.NFC.String(strings.TrimSpace(name))
	kind, copyName, _ := strings.Cut(name, ":")
	if m, full := machineAt(kind, copyName); m != nil && m.holds != Absent {
		return Place{Name: full, Machine: true}
	}
	return Place{Name: name}
}

// Named returns the name of a machine or a focus.
func (p Place) Named() Name {
	if p.Machine {
		return Name{p.Name, OfMachine}
	}
	return Name{p.Name, OfFocus}
}
