package model

import "slices"

// An Expression is a K_r expression: instructions joined by concatenation.
type Expression []Instruction

// String returns x in plain K_r.
func (x Expression) String() string { return string(x.appendTo(nil)) }

// appendTo appends x in plain K_r.
func (x Expression) appendTo(text []byte) []byte {
	const (
		typicalSize  = 3  // of an instruction with its semicolon, such as "+a;"
		repeaterSize = 16 // for the repeater that a Program adds
	)
	text = slices.Grow(text, typicalSize*len(x)+repeaterSize)
	for i, u := range x {
		if i > 0 {
			text = append(text, ';')
		}
		text = u.appendTo(text)
	}
	return text
}
