package service

import (
	"maps"
	"slices"
)

// A State is what all services hold. It is not safe for concurrent use.
type State struct {
	slots      paged[slot]    // by cell
	texts      paged[*buffer] // by cell, as far as any has held a string
	roots      []*root
	byName     map[rootKey]*root
	stacks     []*root     // the roots that are stacks
	atoms      paged[cell] // by an atom's number less 1: its first field
	fieldNames []string
	fieldIDs   map[string]fieldID
	console    []byte // only as much as the cell consoleSize says has been printed

	makesAtoms, prints bool    // whether any resolved call makes atoms, and whether any prints
	fieldCount         int     // of all atoms together
	copied             int64   // bytes written to buffers since hasRoomForStrings last found room
	shared             *buffer // where short strings go

	room   room
	dryRun bool // set during Foresee, so that no value changes
	mark   mark
	past   *past // nil unless it is recorded
}

// A root is a machine or a focus: something that has a name of its own, and from which atoms are reached.
type root struct {
	name    string
	index   int      // in State.roots
	machine *machine // nil for a focus
	cell    cell
	used    cell        // of a machine: Absent until it is used or given a value
	entries paged[cell] // of a stack, bottom first; those above its height are stale
}

// A rootKey tells the roots apart, since a focus may have a machine's name.
type rootKey struct {
	name    string
	machine bool
}

// NewState returns a state in which only these values are given.
func NewState(settings ...Setting) *State {
	s := &State{
		byName:   map[rootKey]*root{},
		fieldIDs: map[string]fieldID{},
		room:     room{things: MaxThings, strings: MaxStrings},
	}
	s.slots.ensure(fixedCells - 1)
	s.setUntracked(atomsMade, number(0))
	s.setUntracked(consoleSize, number(0))

	for _, setting := range settings {
		s.Apply(setting)
	}
	return s
}

// Clone returns a state that holds the same and shares nothing, with no past. Calls must be resolved anew for it.
func (s *State) Clone() *State {
	clone := &State{
		slots:      s.slots.clone(),
		texts:      s.texts.clone(),
		byName:     map[rootKey]*root{},
		atoms:      s.atoms.clone(),
		fieldNames: slices.Clone(s.fieldNames),
		fieldIDs:   maps.Clone(s.fieldIDs),
		console:    slices.Clone(s.console),
		makesAtoms: s.makesAtoms,
		prints:     s.prints,
		fieldCount: s.fieldCount,
		room:       s.room,
	}
	for _, r := range s.roots {
		copied := *r
		copied.entries = r.entries.clone()
		clone.addRoot(&copied)
	}
	clone.copyBuffers()
	return clone
}

// copyBuffers gives the state buffers of its own. Strings that shared a buffer share its copy.
func (s *State) copyBuffers() {
	copies := map[*buffer]*buffer{}
	for c := range s.texts.len {
		b := *s.texts.at(c)
		if b == nil {
			continue
		}
		if copies[b] == nil {
			copies[b] = &buffer{bytes: slices.Clone(b.bytes)}
		}
		*s.texts.at(c) = copies[b]
	}
}

// Reset makes s hold the same values as to, which is a clone of s. Calls that were resolved for s stay valid.
// The two states must have the same calls resolved and keep no past. They share their strings afterwards,
// so one goroutine must use both.
func (s *State) Reset(to *State) {
	s.slots.copyFrom(&to.slots)
	s.texts.copyFrom(&to.texts)
	s.atoms.copyFrom(&to.atoms)
	for i, stack := range s.stacks {
		stack.entries.copyFrom(&to.stacks[i].entries)
	}
	s.console = append(s.console[:0], to.console...)
	s.fieldCount = to.fieldCount
	s.copied = 0
	s.mark.isSet = false
}

// ensureRoot finds or makes a machine, or a focus if m is nil.
func (s *State) ensureRoot(name string, m *machine) *root {
	if r := s.byName[rootKey{name, m != nil}]; r != nil {
		return r
	}
	r := &root{name: name, index: len(s.roots), machine: m, cell: s.newCell()}
	if m != nil {
		r.used = s.newCell()
		s.setUntracked(r.cell, m.start)
	}
	s.addRoot(r)
	return r
}

func (s *State) addRoot(r *root) {
	s.roots = append(s.roots, r)
	s.byName[rootKey{r.name, r.machine != nil}] = r
	if r.machine != nil && r.machine.holds == Stack {
		s.stacks = append(s.stacks, r)
	}
}
