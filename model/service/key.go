package service

import (
	"encoding/binary"
	"slices"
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

// Load makes the state one that has a key that Append gave.
func (k *Keyer) Load(key string) { k.LoadBytes([]byte(key)) }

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

// Visit is LoadBytes for a search. It changes only the cells that differ from the key visited before,
// so after each action on the state, Leave must be called. The state's mark is in use until the next Load.
func (k *Keyer) Visit(key []byte) {
	s := k.state
	patched := s.mark.isSet && len(key) >= len(k.visited)
	for i := 0; patched && i < len(k.visited); i++ {
		if old := k.visited[i]; old == key[i] {
			continue
		} else if patched = k.cellAt[i] != noCell && isPlain(old) && isPlain(key[i]); patched {
			k.visited[i] = key[i]
			s.hold(k.cellAt[i], plainValue(key[i]))
		}
	}
	if !patched {
		k.LoadBytes(key)
	}
	s.Mark()
}

// IsUntouched reports whether nothing has been done to the state since Visit or Leave. Then Leave may be left out.
func (k *Keyer) IsUntouched() bool {
	s := k.state
	return s.mark.held.len == 0 && s.slots.len == s.mark.cells && s.slots.at(consoleSize).n == 0
}

// Leave appends the key of the present state, and makes that the visited one again.
func (k *Keyer) Leave(key []byte) []byte {
	s, start := k.state, len(key)
	key = append(key, k.visited...)
	patched := s.slots.len == s.mark.cells
	for i := int32(0); patched && i < s.mark.held.len; i++ {
		c := s.mark.held.at(i).cell
		code, ok := plainCode(s.get(c))
		if patched = ok && int(c) < len(k.offsets) && int(k.offsets[c]) < len(k.cellAt) && k.cellAt[k.offsets[c]] == c && isPlain(k.visited[k.offsets[c]]); patched {
			key[start+int(k.offsets[c])] = code
		}
	}
	if !patched {
		key = k.Append(key[:start])
	}
	for i := range s.mark.held.len {
		s.hold(s.mark.held.at(i).cell, s.mark.held.at(i).Value)
	}
	for c := s.mark.cells; c < s.slots.len; c++ {
		s.hold(c, Value{})
	}
	s.slots.at(consoleSize).n = 0
	s.Mark()
	return key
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
