package service

import "encoding/binary"

// A Keyer turns the present state into a key and back. Two states have the
// same key exactly if no action can tell them apart: the numbers of atoms,
// atoms that no focus reaches, and the output are left out.
type Keyer struct {
	state   *State
	renamed []int32 // by atom: its number in the key, or 0
	queue   []int64
	cells   []cell
}

// Keyer returns a keyer for s, which must have all its calls resolved and keep no past.
func (s *State) Keyer() *Keyer { return &Keyer{state: s} }

// Append appends the key of the present state.
func (k *Keyer) Append(key []byte) []byte {
	s := k.state
	k.renamed = append(k.renamed, make([]int32, max(int(s.atoms.len)+1-len(k.renamed), 0))...)
	k.queue = k.queue[:0]
	for _, r := range s.roots {
		v := s.get(r.cell)
		if key = k.appendValue(key, v); v.kind == Stack {
			for i := range v.n {
				key = binary.AppendUvarint(key, uint64(s.slots.at(s.entry(r, i)).n))
			}
		}
	}
	for i := 0; i < len(k.queue); i++ {
		k.cells = s.Now().fieldCells(k.queue[i], k.cells[:0])
		key = binary.AppendUvarint(key, uint64(len(k.cells)))
		for _, c := range k.cells {
			key = k.appendValue(binary.AppendUvarint(key, uint64(s.slots.at(c).name())), s.get(c))
		}
	}
	for _, atom := range k.queue {
		k.renamed[atom] = 0
	}
	return key
}

func (k *Keyer) appendValue(key []byte, v Value) []byte {
	switch v.kind {
	case Absent, Null:
		return append(key, byte(Null))
	case String:
		return append(binary.AppendUvarint(append(key, byte(String)), uint64(len(v.bytes()))), v.bytes()...)
	case Atom:
		if k.renamed[v.n] == 0 {
			k.queue = append(k.queue, v.n)
			k.renamed[v.n] = int32(len(k.queue))
		}
		v.n = int64(k.renamed[v.n])
	default:
	}
	return binary.AppendUvarint(append(key, byte(v.kind)), uint64(v.n))
}

// Load makes the state one that has a key that Append gave.
func (k *Keyer) Load(key string) {
	s := k.state
	for atom := range s.slots.at(atomsMade).n {
		for c := *s.firstField(atom + 1); c != noCell; c = s.slots.at(c).next {
			s.hold(c, Value{})
		}
	}
	r := keyReader{key: key}
	for _, root := range s.roots {
		v := r.value()
		for i := int64(0); v.kind == Stack && i < v.n; i++ {
			c := s.entry(root, i)
			s.hold(c, number(r.number()))
		}
		s.hold(root.cell, v)
	}
	for atom := int64(1); atom <= r.atoms; atom++ {
		s.roomForAtom(r.atoms)
		for range r.number() {
			name := int32(r.number())
			c := s.field(atom, name)
			if c == noCell {
				c = s.newField(atom, name)
			}
			s.hold(c, r.value())
		}
	}
	s.slots.at(atomsMade).n, s.slots.at(consoleSize).n, s.mark.isSet = r.atoms, 0, false
}

type keyReader struct {
	key   string
	atoms int64 // the highest number read
}

func (r *keyReader) number() int64 {
	n, size := binary.Uvarint([]byte(r.key[:min(len(r.key), binary.MaxVarintLen64)]))
	r.key = r.key[size:]
	return int64(n)
}

func (r *keyReader) value() Value {
	v := Value{kind: Kind(r.key[0])}
	if r.key = r.key[1:]; v.kind != Null {
		v.n = r.number()
	}
	switch v.kind {
	case String:
		v, r.key = stringOf(r.key[:v.n]), r.key[v.n:]
	case Atom:
		r.atoms = max(r.atoms, v.n)
	default:
	}
	return v
}
