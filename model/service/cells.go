package service

// A cell holds one value, and is an index in State.slots. Cells are never taken away: one that is not in use is Absent.
type cell = int32

// The cells that every state has.
const (
	noCell      cell = iota // always Absent
	atomsMade               // holds the number of atoms made so far
	consoleSize             // holds the number of bytes printed; no action can read it
	fixedCells              // no cell, but the number of those above
)

// A fieldID stands for the name of a field. The first is 1, which is State.fieldNames[0].
type fieldID = int32

// A slot is a cell in sixteen bytes with no pointer, so that millions cost the collector nothing.
type slot struct {
	n    int64  // as in Value
	next cell   // if the cell is a field: the next field of the same atom, or noCell
	tag  uint32 // the value's kind in the low bits; above them the fieldID, or 0 if the cell is no field
}

const (
	kindBits = 3
	kindMask = 1<<kindBits - 1
)

func (s *slot) kind() Kind     { return Kind(s.tag & kindMask) }
func (s *slot) field() fieldID { return fieldID(s.tag >> kindBits) }

func (s *State) newCell() cell { return s.slots.add(slot{}) }

// get returns what a cell holds.
func (s *State) get(c cell) Value {
	at := s.slots.at(c)
	if at.kind() == String {
		return Value{kind: String, n: at.n, text: *s.texts.at(c)}
	}
	return Value{kind: at.kind(), n: at.n}
}

// set stores a value in a cell, and records the change in the mark and the past. In a dry run it stores nothing.
// It is the only way in which an action changes what a cell holds.
func (s *State) set(c cell, v Value) {
	old := s.get(c)
	if v.kind == String {
		s.chargeForString(v)
	}
	if s.dryRun || old.Equal(v) {
		return
	}

	if s.mark.isSet && c != consoleSize {
		s.mark.record(c, old, v)
	}
	if s.past != nil {
		s.past.record(c, old)
	}
	s.setUntracked(c, v)
}

// setUntracked puts a value in a cell, unseen by the mark and the past.
func (s *State) setUntracked(c cell, v Value) {
	at := s.slots.at(c)
	if v.kind != at.kind() || v.kind == String {
		s.setKind(c, v)
	}
	at.n = v.n
}

// setKind is the rarer half of setUntracked. It stores a value's kind and its buffer, and keeps count of the fields.
func (s *State) setKind(c cell, v Value) {
	at := s.slots.at(c)
	if v.kind == String || at.kind() == String {
		*s.texts.ensure(c) = v.text
	}
	if at.field() > 0 {
		switch {
		case at.kind() == Absent:
			s.fieldCount++
		case v.kind == Absent:
			s.fieldCount--
		}
	}
	at.tag = at.tag&^kindMask | uint32(v.kind)
}

// ensureFieldID returns the number for a field's name, and gives it one if it has none.
func (s *State) ensureFieldID(name string) fieldID {
	if id, ok := s.fieldIDs[name]; ok {
		return id
	}
	s.fieldNames = append(s.fieldNames, name)
	id := fieldID(len(s.fieldNames))
	s.fieldIDs[name] = id
	return id
}

// ensureAtom makes room for all atoms up to the one with this number.
func (s *State) ensureAtom(atom int64) { s.atoms.ensure(int32(atom - 1)) }

// firstField returns the head of an atom's list of fields. A field that was removed stays in the list, as Absent.
func (s *State) firstField(atom int64) *cell { return s.atoms.at(int32(atom - 1)) }

// field returns the cell that an atom has, or has had, for a field, or noCell.
func (s *State) field(atom int64, id fieldID) cell {
	c := *s.firstField(atom)
	for c != noCell {
		at := s.slots.at(c)
		if at.field() == id {
			break
		}
		c = at.next
	}
	return c
}

// newField gives an atom a cell for a field that it has never had.
func (s *State) newField(atom int64, id fieldID) cell {
	first := s.firstField(atom)
	*first = s.slots.add(slot{next: *first, tag: uint32(id) << kindBits})
	return *first
}

// ensureField finds or makes an atom's cell for a field.
func (s *State) ensureField(atom int64, id fieldID) cell {
	if c := s.field(atom, id); c != noCell {
		return c
	}
	return s.newField(atom, id)
}
