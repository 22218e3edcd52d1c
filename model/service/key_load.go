package service

import (
	"encoding/binary"
	"slices"
)

// LoadBytes is Load, for a key that other bytes may follow.
func (k *Keyer) LoadBytes(key []byte) {
	s := k.state
	for atom := range s.slots.at(atomsMade).n {
		for c := *s.firstField(atom + 1); c != noCell; c = s.slots.at(c).next {
			s.hold(c, Value{})
		}
	}
	k.cellAt, k.text.bytes = k.cellAt[:0], k.text.bytes[:0]
	r := keyReader{Keyer: k, key: key}
	for _, root := range s.roots {
		if r.fill(root.cell); root.machine != nil {
			s.hold(root.used, null)
		}
		for i, v := int64(0), s.get(root.cell); v.kind == Stack && i < v.n; i++ {
			s.hold(s.entry(root, i), number(r.number()))
		}
	}
	for atom := int64(1); atom <= r.atoms; atom++ {
		s.roomForAtom(r.atoms)
		for name := range min(k.fields, placedFields) {
			r.fill(s.cellFor(atom, name+1))
		}
		for k.fields > placedFields {
			name := r.number()
			if name == 0 {
				break
			}
			c := s.cellFor(atom, int32(name))
			r.fill(c)
			k.cellAt[k.offsets[c]] = noCell // it is listed only while it is there
		}
	}
	k.visited, k.cellAt = append(k.visited[:0], key[:r.at]...), append(k.cellAt, make([]cell, r.at-len(k.cellAt))...)
	s.slots.at(atomsMade).n, s.slots.at(consoleSize).n, s.mark.isSet = r.atoms, 0, false
}

// cellFor finds or makes an atom's cell for a field.
func (s *State) cellFor(atom int64, name int32) cell {
	if c := s.field(atom, name); c != noCell {
		return c
	}
	return s.newField(atom, name)
}

type keyReader struct {
	*Keyer
	key   []byte
	at    int
	atoms int64 // the highest number read
}

func (r *keyReader) number() int64 {
	n, size := binary.Uvarint(r.key[r.at:])
	r.at += size
	return int64(n)
}

// fill reads a value into a cell, and notes where it stood.
func (r *keyReader) fill(c cell) {
	r.cellAt = append(append(r.cellAt, make([]cell, r.at-len(r.cellAt))...), c)
	if int(c) >= len(r.offsets) {
		r.offsets = slices.Grow(r.offsets, int(c)+1-len(r.offsets))[:c+1]
	}
	r.offsets[c] = int32(r.at)
	code := r.key[r.at]
	r.at++
	var v Value
	switch {
	case isPlain(code):
		v = plainValue(code)
	case code >= smallAtoms:
		v = Value{kind: Atom, n: int64(code-smallAtoms) + 1}
	case code == stringCode:
		size, start := int(r.number()), len(r.text.bytes)
		if size > shortString { // offsets in one buffer have 32 bits
			v = stringOf(string(r.key[r.at : r.at+size]))
		} else {
			r.text.bytes = append(r.text.bytes, r.key[r.at:r.at+size]...)
			v = view(&r.text, start, start+size)
		}
		r.at += size
	default:
		v = Value{kind: [...]Kind{numberCode: Number, atomCode: Atom, stackCode: Stack}[code], n: r.number()}
	}
	if r.state.hold(c, v); v.kind == Atom {
		r.atoms = max(r.atoms, v.n)
	}
}
