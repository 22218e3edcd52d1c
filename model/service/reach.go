package service

import (
	"iter"
	"math"
	"slices"
)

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

// IsSmall reports, in time that does not depend on its size, whether the state has at most so many atoms, and
// no machine or focus that holds more than so many entries or bytes.
func (v View) IsSmall(atoms, size int64) bool {
	return v.AtomsMade() <= atoms && !slices.ContainsFunc(v.state.roots, func(r *root) bool {
		x := v.held(r.cell)
		return x.kind != Number && x.magnitude() > size
	})
}

// magnitude is how much v holds, for telling which value keeps growing.
func (v Value) magnitude() int64 {
	switch v.kind {
	case Number, Stack:
		return v.n
	case String:
		return int64(len(v.bytes()))
	default:
		return 0
	}
}
