// Package service answers actions from a state: the PGA Toolset's counters,
// registers, stacks, console and molecules, and the Boolean registers of
// Bergstra and Middelburg.
//
// An action is resolved once to a [Call], which [State.Perform] then carries
// out with no text involved. A [View] shows the state, at present or in the past.
package service

import (
	"maps"
	"slices"
)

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

// A root is a machine or a focus.
type root struct {
	name    string
	index   int      // in State.roots
	machine *machine // nil for a focus
	cell    cell
	used    cell        // of a machine: Absent until it is used or given a value
	entries paged[cell] // of a stack, bottom first; those above its height are stale
}

type rootKey struct {
	name    string
	machine bool
}

// A State is what all services hold. It is not safe for concurrent use.
type State struct {
	slots      paged[slot]
	texts      paged[*buffer] // by cell, as far as any has held a string
	roots      []*root
	byName     map[rootKey]*root
	stacks     []*root
	atoms      paged[cell] // each one's first field, by its number less 1
	fieldNames []string
	fieldIDs   map[string]int32
	console    []byte

	makesAtoms, prints bool    // whether some call does
	fields             int     // that atoms have
	copied             int64   // bytes of strings, since they were last counted
	scraps             *buffer // that short strings share

	most room
	dry  bool // nothing is to change
	mark mark
	past *past
}

// room is how much a state may hold.
type room struct {
	things   int   // of each kind
	strings  int64 // in bytes
	handled  int64 // KiB of strings that may still be handled, if the state is confined
	confined bool
}

// NewState returns a state in which only these values are given.
func NewState(settings ...Setting) *State {
	s := &State{byName: map[rootKey]*root{}, fieldIDs: map[string]int32{}, most: room{things: MaxThings, strings: MaxStrings}}
	s.slots.reach(fixedCells - 1)
	s.hold(atomsMade, number(0))
	s.hold(consoleSize, number(0))
	for _, setting := range settings {
		s.Apply(setting)
	}
	return s
}

// Clone returns a state that holds the same and shares nothing, with no past. Calls must be resolved anew for it.
func (s *State) Clone() *State {
	c := &State{
		slots: s.slots.clone(), texts: s.texts.clone(), atoms: s.atoms.clone(), byName: map[rootKey]*root{},
		fieldNames: slices.Clone(s.fieldNames), fieldIDs: maps.Clone(s.fieldIDs), console: slices.Clone(s.console),
		makesAtoms: s.makesAtoms, prints: s.prints, fields: s.fields, most: s.most,
	}
	for _, r := range s.roots {
		c.addRoot(&root{r.name, r.index, r.machine, r.cell, r.used, r.entries.clone()})
	}
	copies := map[*buffer]*buffer{nil: nil}
	for i := range c.texts.len {
		b := c.texts.at(i)
		if _, ok := copies[*b]; !ok {
			copies[*b] = &buffer{bytes: slices.Clone((*b).bytes)}
		}
		*b = copies[*b]
	}
	return c
}

// Reset makes the state hold what a clone of it holds, and keeps its calls good. The
// two must have the same calls resolved, keep no past, and be used by one goroutine.
func (s *State) Reset(to *State) {
	s.slots.set(&to.slots)
	s.texts.set(&to.texts)
	s.atoms.set(&to.atoms)
	for i, r := range s.stacks {
		r.entries.set(&to.stacks[i].entries)
	}
	s.console, s.fields, s.copied, s.mark.isSet = append(s.console[:0], to.console...), to.fields, 0, false
}

// Confine lowers the limits on atoms, fields and stack entries to so many each, and that on all strings together to
// match. It also bounds the work on long strings and wide atoms, where one step can cost as much as a million others.
func (s *State) Confine(things int) {
	const bytesEach, handledEach = 48, 32
	s.most = room{min(things, MaxThings), min(int64(things)*bytesEach, MaxStrings), int64(things) * handledEach, true}
}

// handle counts a string that an action reads or stores towards a confined state's work.
func (s *State) handle(v Value) {
	if s.most.confined {
		s.most.handled -= int64(len(v.bytes()) >> 10)
	}
}

func (s *State) newCell() cell { return s.slots.add(slot{}) }

func (s *State) get(c cell) Value {
	at := s.slots.at(c)
	if at.kind() == String {
		return Value{String, at.n, *s.texts.at(c)}
	}
	return Value{kind: at.kind(), n: at.n}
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

func (s *State) addRoot(r *root) {
	s.byName[rootKey{r.name, r.machine != nil}], s.roots = r, append(s.roots, r)
	if r.machine != nil && r.machine.holds == Stack {
		s.stacks = append(s.stacks, r)
	}
}

// root finds or makes a machine, or a focus if m is nil.
func (s *State) root(name string, m *machine) *root {
	r := s.byName[rootKey{name, m != nil}]
	if r == nil {
		r = &root{name: name, index: len(s.roots), machine: m, cell: s.newCell()}
		if m != nil {
			r.used = s.newCell()
			s.hold(r.cell, m.start)
		}
		s.addRoot(r)
	}
	return r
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
