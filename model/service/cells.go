package service

// A cell holds one value. Cells are never taken away: one that is not in use is Absent.
type cell = int32

// The cells that every state has.
const (
	noCell      cell = iota // always Absent
	atomsMade               // how many
	consoleSize             // in bytes; no action can read it
	fixedCells
)

// A slot is a cell in sixteen bytes with no pointer, so that millions cost the collector nothing.
type slot struct {
	n    int64
	next cell   // the atom's next field
	tag  uint32 // the value's kind, under the field's index in State.fieldNames
}

const kindBits = 3

func (s *slot) kind() Kind  { return Kind(s.tag & (1<<kindBits - 1)) }
func (s *slot) name() int32 { return int32(s.tag >> kindBits) }

func (s *State) newCell() cell { return s.slots.add(slot{}) }

func (s *State) get(c cell) Value {
	at := s.slots.at(c)
	if at.kind() == String {
		return Value{String, at.n, *s.texts.at(c)}
	}
	return Value{kind: at.kind(), n: at.n}
}

// set is the only way in which an action changes the state.
func (s *State) set(c cell, v Value) {
	old := s.get(c)
	if v.kind == String {
		s.handle(v)
	}
	if s.dry || old.Equal(v) {
		return
	}
	if s.mark.isSet && c != consoleSize {
		s.mark.compare(c, old, v)
	}
	if s.past != nil {
		s.past.record(c, old)
	}
	s.hold(c, v)
}

// hold puts a value in a cell, unseen by the mark and the past.
func (s *State) hold(c cell, v Value) {
	at := s.slots.at(c)
	if v.kind != at.kind() || v.kind == String {
		s.retype(c, v)
	}
	at.n = v.n
}

func (s *State) retype(c cell, v Value) {
	at := s.slots.at(c)
	if v.kind == String || at.kind() == String {
		*s.texts.reach(c) = v.text
	}
	if isField := at.name() > 0; isField && at.kind() == Absent {
		s.fields++
	} else if isField && v.kind == Absent {
		s.fields--
	}
	at.tag = at.tag>>kindBits<<kindBits | uint32(v.kind)
}

// fieldID numbers the names of fields from 1.
func (s *State) fieldID(name string) int32 {
	id, ok := s.fieldIDs[name]
	if !ok {
		id = int32(len(s.fieldNames) + 1)
		s.fieldIDs[name], s.fieldNames = id, append(s.fieldNames, name)
	}
	return id
}

func (s *State) firstField(atom int64) *cell { return s.atoms.at(int32(atom - 1)) }

// field returns the cell that an atom has, or has had, for a field, or noCell.
func (s *State) field(atom int64, name int32) cell {
	c := *s.firstField(atom)
	for c != noCell {
		at := s.slots.at(c)
		if at.name() == name {
			break
		}
		c = at.next
	}
	return c
}

func (s *State) newField(atom int64, name int32) cell {
	first := s.firstField(atom)
	*first = s.slots.add(slot{next: *first, tag: uint32(name) << kindBits})
	return *first
}
