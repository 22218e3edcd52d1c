package service

import (
	"encoding/binary"
)

// A key lists the values of the roots, and then the fields of each atom in the order in which the
// atoms are met. Most values take one byte, and the first few fields have places of their own, so
// that most actions change just one byte. No key is the start of another.
const (
	absentCode = iota
	nullCode
	falseCode
	trueCode
	numberCode // these four have a number after them
	atomCode
	stringCode
	stackCode
	smallAtoms              // from atom 1 on
	smallNumbers = 64       // from 0 on
	placedFields = int32(8) // the others are listed by name
)

// A Keyer turns the present state into a key and back. Two states have the
// same key exactly if no action can tell them apart: the numbers of atoms,
// atoms that no focus reaches, and the output are left out.
type Keyer struct {
	state   *State
	fields  int32   // that had a name when the keyer was made
	renamed []int32 // by atom: its number in the key, or 0
	queue   []int64
	cells   []cell

	// Of the key that is being visited.
	visited []byte
	cellAt  []cell  // by offset: the cell whose value starts there, or noCell
	offsets []int32 // by cell: the reverse, if cellAt agrees
	text    buffer  // of its strings
}

// Keyer returns a keyer for s, which must have all its calls resolved. To load a key, it must keep no past.
func (s *State) Keyer() *Keyer {
	return &Keyer{state: s, fields: int32(len(s.fieldNames))}
}

// Append appends the key of the present state.
func (k *Keyer) Append(key []byte) []byte { return k.AppendView(key, k.state.Now()) }

// AppendView appends the key of the state at some step.
func (k *Keyer) AppendView(key []byte, at View) []byte {
	s := k.state
	k.renamed = append(k.renamed, make([]int32, max(int(s.atoms.len)+1-len(k.renamed), 0))...)
	k.queue = k.queue[:0]
	for _, r := range s.roots {
		v := at.held(r.cell)
		if v.kind == Absent {
			v = null
		}
		if key = k.appendValue(key, v); v.kind == Stack {
			for i := range v.n {
				key = binary.AppendUvarint(key, uint64(at.held(s.entry(r, i)).n))
			}
		}
	}
	for i := 0; i < len(k.queue); i++ {
		for name := range min(k.fields, placedFields) {
			key = k.appendValue(key, at.held(s.field(k.queue[i], name+1)))
		}
		if k.fields <= placedFields {
			continue
		}
		k.cells = at.fieldCells(k.queue[i], k.cells[:0])
		for _, c := range k.cells {
			if name := s.slots.at(c).name(); name > placedFields {
				key = k.appendValue(binary.AppendUvarint(key, uint64(name)), at.held(c))
			}
		}
		key = append(key, 0)
	}
	for _, atom := range k.queue {
		k.renamed[atom] = 0
	}
	return key
}

// plainCode returns the one byte for a value that is no atom, if it has one.
func plainCode(v Value) (byte, bool) {
	switch v.kind {
	case Number:
		return byte(smallNumbers + v.n), v.n < 256-smallNumbers
	case Boolean:
		return byte(falseCode + v.n), true
	case Null:
		return nullCode, true
	default:
		return absentCode, v.kind == Absent
	}
}

func isPlain(code byte) bool { return code < numberCode || code >= smallNumbers }

func plainValue(code byte) Value {
	if code >= smallNumbers {
		return number(int64(code - smallNumbers))
	}
	return [...]Value{{}, null, boolean(false), boolean(true)}[code]
}

func (k *Keyer) appendValue(key []byte, v Value) []byte {
	if code, ok := plainCode(v); ok {
		return append(key, code)
	}
	switch v.kind {
	case String:
		return append(binary.AppendUvarint(append(key, stringCode), uint64(len(v.bytes()))), v.bytes()...)
	case Atom:
		if k.renamed[v.n] == 0 {
			k.queue = append(k.queue, v.n)
			k.renamed[v.n] = int32(len(k.queue))
		}
		if n := k.renamed[v.n]; n <= smallNumbers-smallAtoms {
			return append(key, byte(smallAtoms+n-1))
		}
		return binary.AppendUvarint(append(key, atomCode), uint64(k.renamed[v.n]))
	case Stack:
		return binary.AppendUvarint(append(key, stackCode), uint64(v.n))
	default:
		return binary.AppendUvarint(append(key, numberCode), uint64(v.n))
	}
}
