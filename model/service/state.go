// Package service answers actions from a state: the PGA Toolset's counters,
// registers, stacks, console and molecules, and the Boolean registers of
// Bergstra and Middelburg.
//
// An action is resolved once to a [Call], which [State.Perform] then carries
// out with no text involved. A [View] shows the state, at present or in the past.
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

type slot struct {
	Value
	name int32 // of a field, in State.fieldNames
	next cell  // the atom's next field
	mark int32 // in State.marks, if the entry there is this cell's
}

// A root is a machine or a focus.
type root struct {
	name    string
	index   int      // in State.roots
	machine *machine // nil for a focus
	cell    cell
	used    cell   // of a machine: Absent until it is used or given a value
	entries []cell // of a stack, bottom first; those above its height are stale
}

type rootKey struct {
	name    string
	machine bool
}

// A State is what all services hold. It is not safe for concurrent use.
type State struct {
	slots      []slot
	roots      []*root
	byName     map[rootKey]*root
	atoms      []cell // each one's first field, by its number less 1
	fieldNames []string
	fieldIDs   map[string]int32
	console    []byte

	makesAtoms, prints bool  // whether some call does
	fields, entries    int   // cells of each kind
	copied             int64 // bytes of strings, since they were last counted

	dry       bool // nothing is to change
	marks     []mark
	marking   bool
	differing int // marks whose cell holds something else now
	past      *past
}

// A mark is what a cell held when the state was last marked.
type mark struct {
	Value
	cell cell
}

// NewState returns a state in which only these values are given.
func NewState(settings ...Setting) *State {
	s := &State{slots: make([]slot, fixedCells), byName: map[rootKey]*root{}, fieldIDs: map[string]int32{}}
	s.slots[atomsMade].Value, s.slots[consoleSize].Value = number(0), number(0)
	for _, setting := range settings {
		s.apply(setting)
	}
	return s
}

func (s *State) newCell() cell {
	s.slots = append(s.slots, slot{})
	return cell(len(s.slots) - 1)
}

// root finds or makes a machine, or a focus if m is nil.
func (s *State) root(name string, m *machine) *root {
	key := rootKey{name, m != nil}
	r := s.byName[key]
	if r == nil {
		r = &root{name: name, index: len(s.roots), machine: m, cell: s.newCell()}
		if m != nil {
			r.used, s.slots[r.cell].Value = s.newCell(), m.start
		}
		s.byName[key], s.roots = r, append(s.roots, r)
	}
	return r
}

func (s *State) fieldID(name string) int32 {
	id, ok := s.fieldIDs[name]
	if !ok {
		id = int32(len(s.fieldNames))
		s.fieldIDs[name], s.fieldNames = id, append(s.fieldNames, name)
	}
	return id
}

// field returns the cell that an atom has, or has had, for a field, or noCell.
func (s *State) field(atom int64, name int32) cell {
	c := s.atoms[atom-1]
	for c != noCell && s.slots[c].name != name {
		c = s.slots[c].next
	}
	return c
}

func (s *State) newField(atom int64, name int32) cell {
	c := s.newCell()
	s.slots[c].name, s.slots[c].next, s.atoms[atom-1] = name, s.atoms[atom-1], c
	s.fields++
	return c
}

// set is the only way in which an action changes the state.
func (s *State) set(c cell, v Value) {
	old := s.slots[c].Value
	if s.dry || old.Equal(v) {
		return
	}
	if s.marking && c != consoleSize {
		s.compare(c, old, v)
	}
	if s.past != nil {
		s.past.record(c, old)
	}
	s.slots[c].Value = v
}

// compare keeps count of the cells that differ from the mark.
func (s *State) compare(c cell, old, v Value) {
	i := s.slots[c].mark
	switch {
	case int(i) >= len(s.marks) || s.marks[i].cell != c:
		s.slots[c].mark, s.marks = int32(len(s.marks)), append(s.marks, mark{old, c})
		s.differing++
	case s.marks[i].Equal(old):
		s.differing++
	case s.marks[i].Equal(v):
		s.differing--
	}
}

// Mark notes the present state for [State.AtMark], in constant time.
func (s *State) Mark() {
	clear(s.marks)
	s.marks, s.marking, s.differing = s.marks[:0], true, 0
}

// AtMark reports whether the state is exactly as when it was last marked. Output is no part of it.
func (s *State) AtMark() bool { return s.marking && s.differing == 0 }
