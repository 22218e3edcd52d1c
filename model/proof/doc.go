// Package proof derives canonical forms and congruences in the paper's axioms,
// and checks such derivations.
package proof
