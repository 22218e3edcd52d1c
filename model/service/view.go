package service

import (
	"cmp"
	"fmt"
	"iter"
	"math"
	"slices"
	"strconv"
)

// A Place names something that holds a value, in a way that holds for any state.
type Place struct {
	Name    string // of a machine, a focus or a field
	Atom    int64  // that has the field, or 0
	Machine bool
}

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

// cell returns noCell for a place that the state has never had.
func (s *State) cell(p Place) cell {
	if p.Atom == 0 {
		if r := s.byName[rootKey{p.Name, p.Machine}]; r != nil {
			return r.cell
		}
	} else if name, ok := s.fieldIDs[p.Name]; ok && 0 < p.Atom && p.Atom <= int64(s.atoms.len) {
		return s.field(p.Atom, name)
	}
	return noCell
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

// String returns the name of a machine or focus, or that of an atom and its field.
func (p Place) String() string {
	if p.Atom == 0 {
		return p.Name
	}
	return fmt.Sprintf("@%d.%s", p.Atom, p.Name)
}

// Entries lists a stack from one entry on, the bottom one being 0.
func (v View) Entries(stack Place, from int64, separator string) string {
	var list []byte
	for i, height := from, v.Value(stack).n; i < height; i++ {
		if i > from {
			list = append(list, separator...)
		}
		list = strconv.AppendInt(list, v.held(v.state.entry(v.state.byName[rootKey{stack.Name, true}], i)).n, 10)
	}
	return string(list)
}

// Show writes what a place holds, with at most so many of a stack's top entries, or bytes of a string.
func (v View) Show(p Place, entries int64, bytes int) string {
	switch value := v.Value(p); {
	case value.kind == Stack && value.n > entries:
		return fmt.Sprintf("[%d more, %s]", value.n-entries, v.Entries(p, value.n-entries, ", "))
	case value.kind == Stack:
		return "[" + v.Entries(p, 0, ", ") + "]"
	case value.kind == Null && p.Machine:
		return "unset"
	case value.kind == String && len(value.bytes()) > bytes:
		return quote(value.Text(bytes)) + "..."
	default:
		return value.String()
	}
}

// IsSmall reports, in time that does not depend on its size, whether the state has at most so many atoms, and
// no machine or focus that holds more than so many entries or bytes.
func (v View) IsSmall(atoms, size int64) bool {
	return v.AtomsMade() <= atoms && !slices.ContainsFunc(v.state.roots, func(r *root) bool {
		x := v.held(r.cell)
		return x.kind != Number && x.magnitude() > size
	})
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

// Atoms yields the atoms that some focus reaches, by their numbers.
func (v View) Atoms() iter.Seq[int64] {
	return func(yield func(int64) bool) {
		reached := make([]bool, v.AtomsMade()+1)
		for _, r := range v.state.roots {
			v.reach(v.held(r.cell), reached)
		}
		for n, ok := range reached {
			if ok && !yield(int64(n)) {
				return
			}
		}
	}
}

// reach marks the atoms that a value reaches, and returns the magnitude of those that were not marked.
func (v View) reach(from Value, reached []bool) (magnitude int64) {
	for stack := []Value{from}; len(stack) > 0; {
		at := stack[len(stack)-1]
		if stack, magnitude = stack[:len(stack)-1], magnitude+min(at.magnitude(), math.MaxInt32); at.kind != Atom || reached[at.n] {
			continue
		}
		reached[at.n] = true
		magnitude++
		for c := *v.state.firstField(at.n); c != noCell; c = v.state.slots.at(c).next {
			// Only atoms wait their turn, or the values along a list would pile up.
			if field := v.held(c); field.kind == Atom {
				stack = append(stack, field)
			} else {
				magnitude += min(field.magnitude(), math.MaxInt32)
			}
		}
	}
	return magnitude
}

// Magnitudes says how much each machine and focus holds: a number itself, a
// length, or the atoms and values that it reaches before any other focus does.
func (v View) Magnitudes() []int64 {
	reached, all := make([]bool, v.AtomsMade()+1), make([]int64, v.Roots())
	for i, r := range v.state.roots {
		all[i] = v.reach(v.held(r.cell), reached)
	}
	return all
}

// Written returns what write has put in the focus OUTPUT. Do not change the slice.
func (v View) Written() []byte { return v.Value(Place{Name: outputFocus}).Bytes() }

// Output returns what the console has printed. Do not change the slice.
func (v View) Output() []byte { return v.state.console[:v.held(consoleSize).n] }
