package service

import (
	"fmt"
	"slices"

	"krdbg/model/internal/spelling"
)

// A Name is that of a focus, a machine or a field, apart from any state.
type Name struct {
	Text string
	Of   Holder
}

// A Holder is a kind of thing that has a name.
type Holder uint8

// The holders.
const (
	OfFocus Holder = iota
	OfMachine
	OfField
)

// Names returns those of the machines and foci, and then those of the fields.
func (v View) Names() (roots, fields []string) {
	for _, r := range v.state.roots {
		roots = append(roots, r.name)
	}
	return roots, slices.Clone(v.state.fieldNames)
}

// Require refuses a focus, machine or field that the state has no name for. Its error is an [*Error].
func (v View) Require(n Name) error {
	if v.state.hasName(n) {
		return nil
	}
	roots, fields := v.Names()
	if n.Of == OfField {
		return Lacking("field", n.Text, fields)
	}
	return Lacking("focus or machine", n.Text, roots)
}

func (s *State) hasName(n Name) bool {
	if n.Of == OfField {
		return s.fieldIDs[n.Text] > 0
	}
	return s.rootAt(Place{Name: n.Text, Machine: n.Of == OfMachine}) != nil
}

// Lacking is the refusal of a name that is none of some others. It gives the nearest of those.
func Lacking(what, name string, others []string) *Error {
	cause := fmt.Sprintf("there is no %s `%.60s`", what, name)
	nearest, likely := spelling.Nearest(name, others)
	switch {
	case likely:
		return newError(cause, fmt.Sprintf("Did you mean `%.60s`?", nearest))
	case nearest != "":
		return newError(cause, fmt.Sprintf("The nearest is `%.60s`.", nearest))
	default:
		return newError(cause, "There is none at all.")
	}
}
