package service

import "encoding/binary"

// LoadBytes sets the state from a key that [Keyer.Append] made. Any bytes after the key are ignored.
// It also empties the console and clears the state's mark.
func (k *Keyer) LoadBytes(key []byte) {
	s := k.state
	s.clearFields()
	k.cellAt = k.cellAt[:0]
	k.text.bytes = k.text.bytes[:0]

	r := keyReader{Keyer: k, key: key}
	r.readRoots()
	r.readAtoms()

	k.visited = append(k.visited[:0], key[:r.offset]...)
	k.cellAt = padded(k.cellAt, r.offset)
	s.slots.at(atomsMade).n = r.lastAtom
	s.slots.at(consoleSize).n = 0
	s.mark.isSet = false
}

// clearFields removes all fields of all atoms.
func (s *State) clearFields() {
	for i := range s.slots.at(atomsMade).n {
		for c := *s.firstField(i + 1); c != noCell; c = s.slots.at(c).next {
			s.setUntracked(c, Value{})
		}
	}
}

// A keyReader puts the values of a key in the keyer's state. Each atom gets the number that it has in the key.
type keyReader struct {
	*Keyer
	key      []byte
	offset   int
	lastAtom int64 // the highest number read
}

func (r *keyReader) readRoots() {
	s := r.state
	for _, root := range s.roots {
		r.readInto(root.cell)
		if root.machine == nil {
			continue
		}

		s.setUntracked(root.used, null) // a key does not say whether a machine has been used
		if v := s.get(root.cell); v.kind == Stack {
			for i := range v.n {
				s.setUntracked(s.entry(root, i), number(r.readNumber()))
			}
		}
	}
}

func (r *keyReader) readAtoms() {
	// More atoms are met as this goes.
	for atom := int64(1); atom <= r.lastAtom; atom++ {
		r.state.ensureAtom(r.lastAtom)
		for index := range min(r.lastField, placedFields) {
			r.readInto(r.state.ensureField(atom, index+1))
		}
		if r.listsFields() {
			r.readListedFields(atom)
		}
	}
}

func (r *keyReader) readListedFields(atom int64) {
	for {
		id := fieldID(r.readNumber())
		if id == 0 {
			return
		}
		c := r.state.ensureField(atom, id)
		r.readInto(c)

		// A field is listed only while it is there, so its byte cannot be patched like the others.
		r.cellAt[r.offsets[c]] = noCell
	}
}

// readInto reads a value into a cell, and records its offset in the key.
func (r *keyReader) readInto(c cell) {
	r.recordOffset(c)
	code := r.key[r.offset]
	r.offset++

	var v Value
	switch {
	case isPlain(code):
		v = plainValue(code)
	case code >= smallAtomCodes:
		v = r.meetAtom(int64(code-smallAtomCodes) + 1)
	case code == atomCode:
		v = r.meetAtom(r.readNumber())
	case code == stringCode:
		v = r.readString()
	case code == stackCode:
		v = stackOf(r.readNumber())
	default:
		v = number(r.readNumber())
	}
	r.state.setUntracked(c, v)
}

// recordOffset records, in cellAt and offsets, that the value of a cell starts at the present offset.
func (r *keyReader) recordOffset(c cell) {
	r.cellAt = append(padded(r.cellAt, r.offset), c)
	r.offsets = padded(r.offsets, int(c)+1)
	r.offsets[c] = int32(r.offset)
}

// meetAtom returns the atom with a number, and sees to it that its fields will be read.
func (r *keyReader) meetAtom(n int64) Value {
	r.lastAtom = max(r.lastAtom, n)
	return Value{kind: Atom, n: n}
}

func (r *keyReader) readNumber() int64 {
	n, size := binary.Uvarint(r.key[r.offset:])
	r.offset += size
	return int64(n)
}

func (r *keyReader) readString() Value {
	size := int(r.readNumber())
	text := r.key[r.offset : r.offset+size]
	r.offset += size

	// The offsets in a buffer have 32 bits, so long strings cannot all go in one.
	if size > shortString {
		return stringOf(string(text))
	}
	start := len(r.text.bytes)
	r.text.bytes = append(r.text.bytes, text...)
	return stringIn(&r.text, start, start+size)
}
