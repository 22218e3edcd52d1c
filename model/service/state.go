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
