package service

import (
	"cmp"
	"math"
	"slices"
	"strings"
)

// A View is a state as it was before some step. It is valid until the state is rewound.
type View struct {
	state *State
	step  int64
}

// Now returns the present state.
func (s *State) Now() View { return View{s, math.MaxInt64} }

// At returns the state before a step. Without [State.Record] that is the present one.
func (s *State) At(step int64) View { return View{s, step} }

// Before returns the same state before an earlier step.
func (v View) Before(step int64) View { return View{v.state, step} }

// get returns what a cell held at the view's step. That is what its next change
// replaced, or what it holds at present if it has not changed since.
func (v View) get(c cell) Value {
	if p := v.state.past; p != nil && v.step <= p.lastStep {
		if next, ok := p.firstChangeFrom(c, v.step); ok {
			return p.oldValue(next)
		}
	}
	return v.state.get(c)
}

// Clone returns a state that holds what the view shows, as [State.Clone] does.
func (v View) Clone() *State {
	clone := v.state.Clone()
	for c := range clone.slots.len {
		if was := v.get(c); !was.Equal(clone.get(c)) {
			clone.setUntracked(c, was.unshared())
		}
	}
	return clone
}

// Value returns what a place holds.
func (v View) Value(p Place) Value { return v.get(v.state.cellAt(p)) }

// LastChange returns the latest step before the view's that changed a place, and what the place held before it.
func (v View) LastChange(p Place) (step int64, was Value, ok bool) {
	if v.state.past == nil {
		return 0, Value{}, false
	}
	last, ok := v.state.past.lastChangeBefore(v.state.cellAt(p), v.step)
	if !ok {
		return 0, Value{}, false
	}
	return last.step(), v.state.past.oldValue(last), true
}

// Roots returns the number of machines and foci that are given a value or named by a call.
func (v View) Roots() int { return len(v.state.roots) }

// Root returns machine or focus number i, from 0 to Roots()-1, and whether it has been used or given a value.
func (v View) Root(i int) (p Place, used bool) {
	r := v.state.roots[i]
	if r.machine != nil {
		return machinePlace(r.name), v.get(r.used).kind != Absent
	}
	return Place{Name: r.name}, v.get(r.cell).kind != Absent
}

// RootIndex returns the number of a machine or focus among the roots, or -1.
func (v View) RootIndex(p Place) int {
	if r := v.state.rootAt(p); r != nil {
		return r.index
	}
	return -1
}

// Traits reports whether any call that was resolved makes atoms, and whether any prints.
func (v View) Traits() (makesAtoms, prints bool) { return v.state.makesAtoms, v.state.prints }

// Target returns the place that a call acts on, even if the call only tests it. It reports false for the console,
// and for a path that goes through a value that is no atom. Note that read changes INPUT as well as its target.
func (v View) Target(c *Call) (Place, bool) {
	path := c.written[target].path
	if path == nil {
		return machinePlace(c.copyName), c.root != nil
	}
	return v.follow(path)
}

// Origin returns the focus or path that a call takes a value from, or compares its target with: its name as it was
// written, and its place. It reports false if there is none, or if the path goes through a value that is no atom.
func (v View) Origin(c *Call) (name string, p Place, ok bool) {
	path := c.written[source].path
	if path == nil {
		return "", Place{}, false
	}
	p, ok = v.follow(path)
	return strings.Join(path, "."), p, ok
}

// follow returns the place that a focus and some fields lead to, and whether each value on the way is an atom.
func (v View) follow(path []string) (Place, bool) {
	p := Place{Name: path[0]}
	for _, field := range path[1:] {
		owner := v.Value(p)
		p = Place{Name: field, Atom: owner.n}
		if owner.kind != Atom {
			return p, false
		}
	}
	return p, true
}

// AtomsMade returns the number of the latest atom.
func (v View) AtomsMade() int64 { return v.get(atomsMade).n }

// A Field is a field of an atom, with what it holds.
type Field struct {
	Name  string
	Value Value
}

// Fields returns an atom's fields, in the order in which programs first name them.
func (v View) Fields(atom int64) []Field {
	cells := v.fieldCells(atom, nil)
	if len(cells) == 0 {
		return nil
	}
	fields := make([]Field, len(cells))
	for i, c := range cells {
		id := v.state.slots.at(c).field()
		fields[i] = Field{Name: v.state.fieldNames[id-1], Value: v.get(c)}
	}
	return fields
}

// fieldCells returns the cells of the fields that an atom has, in the order of their IDs. It reuses scratch.
func (v View) fieldCells(atom int64, scratch []cell) []cell {
	slots := &v.state.slots
	cells := scratch[:0]
	for c := *v.state.firstField(atom); c != noCell; c = slots.at(c).next {
		if v.get(c).kind != Absent {
			cells = append(cells, c)
		}
	}
	slices.SortFunc(cells, func(a, b cell) int {
		return cmp.Compare(slots.at(a).field(), slots.at(b).field())
	})
	return cells
}

// Written returns what write has put in the focus OUTPUT. Do not change the slice.
func (v View) Written() []byte { return v.Value(Place{Name: outputFocus}).Bytes() }

// Output returns what the console has printed. Do not change the slice.
func (v View) Output() []byte { return v.state.console[:v.get(consoleSize).n] }
