package service

import (
	"fmt"
	"slices"

	"krdbg/internal/spelling"
)

// A Name is the name of a focus, a machine or a field, independent of any state.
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

// Names returns the names of the state's machines and foci, and the names of its fields.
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

// Lacking returns the error for an unknown name. It suggests the nearest of the others, which are the known names.
// The argument what is the kind of thing that was sought, such as "field".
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
