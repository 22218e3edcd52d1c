package service

import (
	"cmp"
	"encoding/binary"
	"slices"
	"strings"
)

// AppendValues appends what some machines and foci hold, with the atoms that they reach up to renaming.
// Unlike a key it does not depend on the program, so it can be compared between states.
func (v View) AppendValues(text []byte, places []Place) []byte {
	var atoms []int64
	var renamed map[int64]int64
	value := func(x Value) {
		switch x.kind {
		case Absent:
			x = null
		case Atom:
			if renamed == nil {
				renamed = map[int64]int64{}
			}
			if renamed[x.n] == 0 {
				atoms = append(atoms, x.n)
				renamed[x.n] = int64(len(atoms))
			}
			x.n = renamed[x.n]
		case String:
			text = append(binary.AppendUvarint(append(text, byte(String)), uint64(len(x.bytes()))), x.bytes()...)
			return
		default:
		}
		text = binary.AppendUvarint(append(text, byte(x.kind)), uint64(x.n))
	}
	for _, p := range places {
		x := v.Value(p)
		if x.kind == Absent && p.Machine { // the program never names it
			kind, _, _ := strings.Cut(p.Name, ":")
			x = machineNamed(kind).start
		}
		if value(x); x.kind == Stack {
			text = append(append(text, v.Entries(p, 0, ",")...), ';')
		}
	}
	for i := 0; i < len(atoms); i++ {
		fields := v.Fields(atoms[i])
		slices.SortFunc(fields, func(a, b Field) int { return cmp.Compare(a.Name, b.Name) })
		for _, f := range fields {
			text = append(append(text, f.Name...), '=')
			value(f.Value)
		}
		text = append(text, ';')
	}
	return text
}
