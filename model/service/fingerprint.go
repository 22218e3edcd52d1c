package service

import (
	"cmp"
	"encoding/binary"
	"slices"
)

// AppendValues appends what some machines and foci hold, with the atoms that they reach up to renaming.
// Unlike a key it does not depend on the program, so it can be compared between states.
func (v View) AppendValues(text []byte, places []Place) []byte {
	var met renaming
	for _, p := range places {
		x := v.Value(p)
		if x.kind == Absent && p.Machine { // the program never names it
			x = p.machine().start
		}
		text = met.appendValue(text, x)
		if x.kind == Stack {
			text = append(text, v.Entries(p, 0, ",")...)
			text = append(text, ';')
		}
	}

	// More atoms are met as this goes. Fields go by their names, since their IDs depend on the program.
	for i := 0; i < len(met.atoms); i++ {
		fields := v.Fields(met.atoms[i])
		slices.SortFunc(fields, func(a, b Field) int { return cmp.Compare(a.Name, b.Name) })
		for _, f := range fields {
			text = append(text, f.Name...)
			text = append(text, '=')
			text = met.appendValue(text, f.Value)
		}
		text = append(text, ';')
	}
	return text
}

// A renaming numbers atoms from 1, in the order in which they are met.
type renaming struct {
	atoms   []int64
	numbers map[int64]int64 // by atom; nil until one is met, since most states have none
}

// numberOf returns an atom's new number.
func (r *renaming) numberOf(atom int64) int64 {
	if r.numbers == nil {
		r.numbers = map[int64]int64{}
	}
	if r.numbers[atom] == 0 {
		r.atoms = append(r.atoms, atom)
		r.numbers[atom] = int64(len(r.atoms))
	}
	return r.numbers[atom]
}

// appendValue appends a value's kind, and then its number, or the length and the bytes of a string.
func (r *renaming) appendValue(text []byte, v Value) []byte {
	if v.kind == Absent {
		v = null
	}
	text = append(text, byte(v.kind))

	switch v.kind {
	case String:
		return appendSized(text, v.bytes())
	case Atom:
		return binary.AppendUvarint(text, uint64(r.numberOf(v.n)))
	default:
		return binary.AppendUvarint(text, uint64(v.n))
	}
}
