// Package model is the algebra of Bergstra and Ponse's "Periodic Single-Pass
// Instruction Sequences": instructions, K_r expressions and programs, their
// canonical forms, and the congruences that those decide.
//
// An index counts a program's primitive instructions from 0, so the paper's
// u_i has index i-1. An offset counts in the same way along the sequence that
// the program produces, in which the period comes round for ever. Axioms are
// cited by the paper's numbers, (1) to (7).
//
// Programs are immutable and safe to share.
//
// The files, in the order in which to read them:
//
//   - action.go, instruction.go and expression.go have the syntax, and [Instruction.Advance] gives it its meaning.
//   - program.go has the expressions that produce a sequence, as a prefix and a period.
//   - ending.go, chains.go and flow.go say how execution ends, where jumps lead, and what can be reached.
//   - canonical.go names the four forms, which canonical_first.go and canonical_second.go compute.
//   - congruence.go decides single-pass and structural congruence.
package model
