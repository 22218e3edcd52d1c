package search

import "math/bits"

// Programs is a set of them.
type Programs uint32

// Has reports whether a program is in the set.
func (s Programs) Has(program int) bool { return s>>program&1 == 1 }

// Len counts them.
func (s Programs) Len() int { return bits.OnesCount32(uint32(s)) }

// List returns them in order.
func (s Programs) List() (list []int) {
	for ; s != 0; s &= s - 1 {
		list = append(list, bits.TrailingZeros32(uint32(s)))
	}
	return list
}
