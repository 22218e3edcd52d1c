package service

import (
	"cmp"
	"math"
	"slices"
)

// A View is a state as it was before some step. It holds until the state is rewound.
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

func (v View) held(c cell) Value {
	if p := v.state.past; p != nil && v.step <= p.last {
		if _, next, _, changed := p.around(c, v.step); changed {
			return p.before(next)
		}
	}
	return v.state.get(c)
}

// Clone returns a state that holds what the view shows, as [State.Clone] does.
func (v View) Clone() *State {
	c := v.state.Clone()
	for i := range c.slots.len {
		if was := v.held(i); !was.Equal(c.get(i)) {
			if was.kind == String {
				was = stringOf(was.Text(MaxString))
			}
			c.hold(i, was)
		}
	}
	return c
}

// Value returns what a place holds.
func (v View) Value(p Place) Value { return v.held(v.state.cell(p)) }

// LastChange returns the latest step before the view's that changed a place, and what the place held before it.
func (v View) LastChange(p Place) (step int64, was Value, ok bool) {
	last, _, ok, _ := v.state.past.around(v.state.cell(p), v.step)
	if !ok {
		return 0, Value{}, false
	}
	return last.step(), v.state.past.before(last), true
}

// Roots returns the number of machines and foci that are given a value or named by a call.
func (v View) Roots() int { return len(v.state.roots) }

// Root returns one of those, and whether it has been used or given a value.
func (v View) Root(i int) (p Place, used bool) {
	r := v.state.roots[i]
	return Place{Name: r.name, Machine: r.machine != nil}, v.held(cmp.Or(r.used, r.cell)).kind != Absent
}

// RootIndex returns the number of a machine or focus among the roots, or -1.
func (v View) RootIndex(p Place) int {
	if r := v.state.byName[rootKey{p.Name, p.Machine}]; r != nil && p.Atom == 0 {
		return r.index
	}
	return -1
}

// Traits reports whether any call that was resolved makes atoms, and whether any prints.
func (v View) Traits() (makesAtoms, prints bool) { return v.state.makesAtoms, v.state.prints }

// Target returns the place that a call would change, if it changes one. read changes INPUT as well.
func (v View) Target(c *Call) (Place, bool) {
	path := c.written[0].path
	if c.root != nil || path == nil {
		return Place{Name: c.copy, Machine: true}, c.root != nil
	}
	p := Place{Name: path[0]}
	for _, field := range path[1:] {
		owner := v.Value(p)
		if p = (Place{Name: field, Atom: owner.n}); owner.kind != Atom {
			return p, false
		}
	}
	return p, true
}

// AtomsMade returns the number of the latest atom.
func (v View) AtomsMade() int64 { return v.held(atomsMade).n }

// A Field is one of an atom's.
type Field struct {
	Name  string
	Value Value
}

// Fields returns an atom's fields, in the order in which programs first name them.
func (v View) Fields(atom int64) []Field {
	var fields []Field
	for _, c := range v.fieldCells(atom, nil) {
		fields = append(fields, Field{v.state.fieldNames[v.state.slots.at(c).name()-1], v.held(c)})
	}
	return fields
}

func (v View) fieldCells(atom int64, cells []cell) []cell {
	slots := &v.state.slots
	for c := *v.state.firstField(atom); c != noCell; c = slots.at(c).next {
		if v.held(c).kind != Absent {
			cells = append(cells, c)
		}
	}
	slices.SortFunc(cells, func(a, b cell) int { return cmp.Compare(slots.at(a).name(), slots.at(b).name()) })
	return cells
}

// Written returns what write has put in the focus OUTPUT. Do not change the slice.
func (v View) Written() []byte { return v.Value(Place{Name: outputFocus}).Bytes() }

// Output returns what the console has printed. Do not change the slice.
func (v View) Output() []byte { return v.state.console[:v.held(consoleSize).n] }
