package search

import "math/bits"

// Programs is a set of programs, with a bit for each by its number from 0.
type Programs uint32

// only returns the set of one program.
func only(program int) Programs { return 1 << program }

// Has reports whether a program is in the set.
func (s Programs) Has(program int) bool { return s>>program&1 == 1 }

// Len counts the programs in the set.
func (s Programs) Len() int { return bits.OnesCount32(uint32(s)) }

// List returns the programs in order.
func (s Programs) List() []int {
	var list []int
	for s != 0 {
		lowest := bits.TrailingZeros32(uint32(s))
		list = append(list, lowest)
		s &^= only(lowest)
	}
	return list
}

// highest returns the last program of a set that is not empty.
func (s Programs) highest() int { return bits.Len32(uint32(s)) - 1 }
