package service

import (
	"cmp"
	"encoding/binary"
	"slices"
)

// AppendValues appends to dst an encoding of what some machines and foci hold, and of the atoms that they reach.
// The atoms are numbered afresh. Unlike a key, the encoding does not depend on the program, so it can be compared
// between the states of different programs.
func (v View) AppendValues(dst []byte, places []Place) []byte {
	var met renaming
	for _, p := range places {
		x := v.Value(p)
		if x.kind == Absent && p.Machine { // the program never names it
			x = p.machine().start
		}
		dst = met.appendValue(dst, x)
		if x.kind == Stack {
			dst = append(dst, v.Entries(p, 0, ",")...)
			dst = append(dst, ';')
		}
	}

	// More atoms are met as this goes. Fields go by their names, since their IDs depend on the program.
	for i := 0; i < len(met.atoms); i++ {
		fields := v.Fields(met.atoms[i])
		slices.SortFunc(fields, func(a, b Field) int { return cmp.Compare(a.Name, b.Name) })
		for _, f := range fields {
			dst = append(dst, f.Name...)
			dst = append(dst, '=')
			dst = met.appendValue(dst, f.Value)
		}
		dst = append(dst, ';')
	}
	return dst
}

// A renaming numbers atoms from 1, in the order in which they are met.
type renaming struct {
	atoms   []int64
	numbers map[int64]int64 // by atom; nil until one is met, since most states have none
}

// numberOf returns an atom's new number. An atom that is met for the first time gets the next one.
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
func (r *renaming) appendValue(dst []byte, v Value) []byte {
	if v.kind == Absent {
		v = null
	}
	dst = append(dst, byte(v.kind))

	switch v.kind {
	case String:
		return appendSized(dst, v.bytes())
	case Atom:
		return binary.AppendUvarint(dst, uint64(r.numberOf(v.n)))
	default:
		return binary.AppendUvarint(dst, uint64(v.n))
	}
}
