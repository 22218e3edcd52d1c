package service

import (
	"iter"
	"math"
)

// Atoms yields the atoms that some focus reaches, by their numbers.
func (v View) Atoms() iter.Seq[int64] {
	return func(yield func(int64) bool) {
		for atom, isReached := range v.reachedAtoms() {
			if isReached && !yield(int64(atom)) {
				return
			}
		}
	}
}

// reachedAtoms says for each atom whether some focus reaches it.
func (v View) reachedAtoms() []bool {
	reached := make([]bool, v.AtomsMade()+1)
	for _, r := range v.state.roots {
		v.reach(v.get(r.cell), reached)
	}
	return reached
}

// Magnitudes says how much each machine and focus holds: a number itself, a
// length, or the atoms and values that it reaches before any other focus does.
func (v View) Magnitudes() []int64 {
	reached := make([]bool, v.AtomsMade()+1)
	magnitudes := make([]int64, v.Roots())
	for i, r := range v.state.roots {
		magnitudes[i] = v.reach(v.get(r.cell), reached)
	}
	return magnitudes
}

// reach marks the atoms that a value reaches. It returns the value's magnitude,
// in which each atom that was not marked yet counts as one, plus what its fields hold.
func (v View) reach(from Value, reached []bool) int64 {
	if from.kind != Atom {
		return from.magnitude()
	}

	var total int64
	waiting := []int64{from.n}
	for len(waiting) > 0 {
		atom := waiting[len(waiting)-1]
		waiting = waiting[:len(waiting)-1]
		if reached[atom] {
			continue
		}
		reached[atom] = true
		total++

		for c := *v.state.firstField(atom); c != noCell; c = v.state.slots.at(c).next {
			if field := v.get(c); field.kind == Atom {
				waiting = append(waiting, field.n)
			} else {
				total += field.magnitude()
			}
		}
	}
	return total
}

// magnitude is how much v holds, for telling which value keeps growing. It is capped, so that no sum overflows.
func (v Value) magnitude() int64 {
	size := v.length()
	if v.kind == Number {
		size = v.n
	}
	return min(size, math.MaxInt32)
}

// length returns the entries of a stack or the bytes of a string, and 0 for any other value.
func (v Value) length() int64 {
	if v.kind == Stack {
		return v.n
	}
	return int64(len(v.Bytes()))
}

// IsSmall reports, in time that does not depend on its size, whether the state has at most so many atoms, and
// no machine or focus that holds more than so many entries or bytes.
func (v View) IsSmall(atoms, size int64) bool {
	if v.AtomsMade() > atoms {
		return false
	}
	for _, r := range v.state.roots {
		if x := v.get(r.cell); x.kind != Number && x.length() > size {
			return false
		}
	}
	return true
}
