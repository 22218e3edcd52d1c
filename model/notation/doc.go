// Package notation reads and writes programs and threads as text.
//
// It reads K_r, PGA, the higher notations and thread specifications as people
// write them, keeps the place of each instruction, and explains what it
// refuses. Whatever it prints within the limits, it reads back.
package notation

// The limits on what is read.
const (
	MaxBytes        = 128 << 20
	MaxInstructions = 10_000_000 // after powers, padding and projection, not counting the first repeater
	MaxNesting      = 1000
	MaxCounter      = 1_000_000_000_000
)
