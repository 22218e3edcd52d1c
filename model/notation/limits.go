package notation

import "krdbg/model/proof"

// The limits on what is read.
const (
	MaxBytes        = 128 << 20
	MaxInstructions = 10_000_000 // after powers, padding and projection, not counting the first repeater
	MaxNesting      = 1000
	MaxCounter      = proof.MaxCounter
)
