package model

import "slices"

// An Expression is a K_r expression: instructions joined by concatenation.
type Expression []Instruction

// String returns x in plain K_r.
func (x Expression) String() string { return string(x.appendTo(nil)) }

func (x Expression) appendTo(b []byte) []byte {
	b = slices.Grow(b, 3*len(x)+16)
	for i, u := range x {
		if i > 0 {
			b = append(b, ';')
		}
		b = u.appendTo(b)
	}
	return b
}
