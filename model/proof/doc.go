// Package proof derives canonical forms and congruences in the paper's axioms,
// lists the moves of someone who derives by hand, and checks derivations.
//
// The package has two halves, of which one checks and the other makes steps. They share only the rules, in rule.go,
// and the steps and lines of a derivation, in derivation.go. Neither of those files says when a rule applies.
//
// # Checking
//
// The files whose names start with check call nothing in the other half, and build
// without it. The checker reads the axioms for itself, so that it can catch the deriving code's mistakes.
//
//   - check.go says whether one line follows from another by one use of a rule: [Holds] and [Check].
//   - check_judge.go says what else a line of somebody's derivation is: [Judge].
//
// # Deriving
//
//   - derive.go has [Canonical] and [Congruence], which add steps to a derivation until it reaches its goal.
//   - derive_rewrite.go makes a single step: one use of a rule at one place. It knows of no goal.
//   - derive_reshape.go chooses steps that change the prefix and the period, by (1), (3) and unfolding.
//   - derive_unchain.go chooses steps that change jumps, by (4) to (7).
//   - derive_shorten.go cuts the detours out of a finished derivation.
//
// # By hand
//
//   - move.go has a [Move], and makes it a step. move_list.go finds all [Moves] of a rule, in the parts of a line that
//     move_section.go cuts it into, and move_misses.go says [WhyNot] where there is none.
//   - instance.go sets any step against the shape of its rule.
package proof
