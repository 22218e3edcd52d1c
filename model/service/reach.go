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
		v.markReached(v.get(r.cell), reached)
	}
	return reached
}

// Magnitudes returns a size for each machine and focus, in the order of [View.Root]. A number's size is its value,
// and a string's or a stack's is its length. An atom's size counts the atoms and values that it reaches,
// except those that an earlier focus reaches too.
func (v View) Magnitudes() []int64 {
	reached := make([]bool, v.AtomsMade()+1)
	magnitudes := make([]int64, v.Roots())
	for i, r := range v.state.roots {
		magnitudes[i] = v.markReached(v.get(r.cell), reached)
	}
	return magnitudes
}

// markReached marks the atoms that a value reaches, and returns the value's magnitude.
// Each atom that was not marked yet counts as one, plus the magnitudes of its fields.
func (v View) markReached(from Value, reached []bool) int64 {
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

// IsSmall reports whether no more than atoms atoms have been made, and no machine or focus holds more than size
// entries or bytes. It looks only at the machines and foci, so it is fast even for a huge state.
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
