package service

import "encoding/binary"

// A key lists the values of the roots, and then the fields of each atom. A stack's entries follow its height.
//
// Atoms are numbered in the order in which the key meets them. That order depends only on the order of the
// roots and of the fields' IDs, so states that differ only in the numbers of their atoms get the same key.
//
// Each atom has a byte for each of the first few field IDs, whether it has that field or not. So most actions
// change just one byte, and move none. Any other fields are listed after those, as an ID and a value, up to a 0.
//
// What has been read of a key always says what must come next, and when it ends. So no key is the start of another.

// The first byte of a value in a key.
const (
	absentCode = iota
	nullCode
	falseCode
	trueCode

	// These four have a number after them. That of a string is its length, and its bytes come next.
	numberCode
	atomCode
	stringCode
	stackCode

	smallAtomCodes        // from here on, a byte is atom 1, 2 and so on
	smallNumberCodes = 64 // from here on, a byte is the number 0, 1 and so on
)

const (
	smallAtoms   = smallNumberCodes - smallAtomCodes // how many atoms have a code of one byte
	smallNumbers = 256 - smallNumberCodes

	placedFields fieldID = 8 // the IDs up to this have a byte in every atom
)

// A Keyer turns the present state into a key and back. Two states have the
// same key exactly if no action can tell them apart: the numbers of atoms,
// atoms that no focus reaches, and the output are left out.
type Keyer struct {
	state     *State
	lastField fieldID // the highest ID that the state had when the keyer was made

	// Of the key that is being written.
	renamed []int32 // by atom: its number in the key, or 0
	met     []int64 // the atoms, by their numbers in the key less 1
	scratch []cell

	// Of the key that is being visited.
	visited []byte
	cellAt  []cell  // by offset: the cell whose value starts there, or noCell
	offsets []int32 // by cell: the reverse, if cellAt agrees
	text    buffer  // holds the key's short strings
}

// Keyer returns a keyer for s. Resolve all calls first, since fields that are named later may be left out of the keys.
// Loading a key is not recorded, so a state that keys are loaded into must keep no past.
func (s *State) Keyer() *Keyer {
	return &Keyer{state: s, lastField: fieldID(len(s.fieldNames))}
}

// Append appends the key of the present state.
func (k *Keyer) Append(key []byte) []byte { return k.AppendView(key, k.state.Now()) }

// AppendView appends the key of the state at some step.
func (k *Keyer) AppendView(key []byte, at View) []byte {
	s := k.state
	k.renamed = padded(k.renamed, int(s.atoms.len)+1)
	k.met = k.met[:0]

	for _, r := range s.roots {
		v := at.get(r.cell)
		if v.kind == Absent {
			v = null // no action can tell the two apart in a focus
		}
		key = k.appendValue(key, v)
		if v.kind == Stack {
			key = k.appendEntries(key, at, r, v.n)
		}
	}

	// More atoms are met as this goes.
	for i := 0; i < len(k.met); i++ {
		atom := k.met[i]
		for index := range min(k.lastField, placedFields) {
			key = k.appendValue(key, at.get(s.field(atom, index+1)))
		}
		if k.listsFields() {
			key = k.appendListedFields(key, at, atom)
		}
	}

	for _, atom := range k.met {
		k.renamed[atom] = 0
	}
	return key
}

// listsFields reports whether there are more fields than have a place of their own.
func (k *Keyer) listsFields() bool { return k.lastField > placedFields }

func (k *Keyer) appendEntries(key []byte, at View, stack *root, height int64) []byte {
	for i := range height {
		entry := at.get(k.state.entry(stack, i))
		key = binary.AppendUvarint(key, uint64(entry.n))
	}
	return key
}

// appendListedFields appends those of an atom's fields that have no place of their own.
func (k *Keyer) appendListedFields(key []byte, at View, atom int64) []byte {
	k.scratch = at.fieldCells(atom, k.scratch)
	for _, c := range k.scratch {
		if id := k.state.slots.at(c).field(); id > placedFields {
			key = binary.AppendUvarint(key, uint64(id))
			key = k.appendValue(key, at.get(c))
		}
	}
	return append(key, 0)
}

// appendValue appends a value, and numbers an atom that is met for the first time.
func (k *Keyer) appendValue(key []byte, v Value) []byte {
	if code, ok := plainCode(v); ok {
		return append(key, code)
	}

	switch v.kind {
	case String:
		key = append(key, stringCode)
		return appendSized(key, v.bytes())
	case Atom:
		n := k.numberOf(v.n)
		if n <= smallAtoms {
			return append(key, byte(smallAtomCodes+n-1))
		}
		return appendCoded(key, atomCode, int64(n))
	case Stack:
		return appendCoded(key, stackCode, v.n)
	default:
		return appendCoded(key, numberCode, v.n)
	}
}

// numberOf returns an atom's number in the key. An atom that is met for the first time gets the next one.
func (k *Keyer) numberOf(atom int64) int32 {
	if k.renamed[atom] == 0 {
		k.met = append(k.met, atom)
		k.renamed[atom] = int32(len(k.met))
	}
	return k.renamed[atom]
}

// appendCoded appends a code, and the number that goes with it.
func appendCoded(key []byte, code byte, n int64) []byte {
	key = append(key, code)
	return binary.AppendUvarint(key, uint64(n))
}

// appendSized appends the length of text, and then text itself.
func appendSized(key, text []byte) []byte {
	key = binary.AppendUvarint(key, uint64(len(text)))
	return append(key, text...)
}

// plainCode returns the one byte of a plain value, if v is one. A value is plain if it takes one byte
// and is no atom. Putting one in the place of another leaves all the rest of a key as it is.
func plainCode(v Value) (byte, bool) {
	switch v.kind {
	case Number:
		return byte(smallNumberCodes + v.n), v.n < smallNumbers
	case Boolean:
		return byte(falseCode + v.n), true
	case Null:
		return nullCode, true
	default:
		return absentCode, v.kind == Absent
	}
}

func isPlain(code byte) bool { return code < numberCode || code >= smallNumberCodes }

// plainValue is the reverse of plainCode.
func plainValue(code byte) Value {
	switch {
	case code >= smallNumberCodes:
		return number(int64(code - smallNumberCodes))
	case code >= falseCode:
		return Value{kind: Boolean, n: int64(code - falseCode)}
	case code == nullCode:
		return null
	default:
		return Value{}
	}
}

// padded returns the list, extended with zeros if it is shorter than length.
func padded(list []int32, length int) []int32 {
	if len(list) >= length {
		return list
	}
	return append(list, make([]int32, length-len(list))...)
}
