package proof

import "slices"

// A Rule is an axiom, by the number that the paper prints, or unfolding.
type Rule uint8

// The rules.
const (
	Axiom1 Rule = iota + 1 // a period that is a power
	Axiom2                 // nothing counts after a repeater
	Axiom3                 // rotating the period
	Axiom4                 // a jump to #0
	Axiom5                 // a jump to a jump
	Axiom6                 // a jump round the period
	Axiom7                 // a jump from the prefix round the period
	Unfold                 // Proposition 1
)

var allRules = [...]Rule{Axiom1, Axiom2, Axiom3, Axiom4, Axiom5, Axiom6, Axiom7, Unfold}

// Rules returns the axioms in order, and then unfolding.
func Rules() []Rule { return slices.Clone(allRules[:]) }

// A statement is a rule in words, and in the paper's symbols.
type statement struct {
	name, gist  string
	left, right string
}

var rules = [...]statement{
	Axiom1: {
		name:  "1",
		gist:  "a period written m times over is the same period",
		left:  `(u1;…;un)^m;\\#mn`,
		right: `u1;…;un;\\#n`,
	},
	Axiom2: {
		name:  "2",
		gist:  "nothing after a repeater counts",
		left:  `\\#n;X`,
		right: `\\#n`,
	},
	Axiom3: {
		name:  "3",
		gist:  "the period may start earlier or later",
		left:  `u1;…;um;v1;…;vn;u1;…;um;\\#m+n`,
		right: `u1;…;um;v1;…;vn;\\#m+n`,
	},
	Axiom4: {
		name:  "4",
		gist:  "a jump to #0 is #0",
		left:  `#k+1;u1;…;uk;#0`,
		right: `#0;u1;…;uk;#0`,
	},
	Axiom5: {
		name:  "5",
		gist:  "a jump to a jump may go all the way at once",
		left:  `#k+1+n;u1;…;uk;#n`,
		right: `#k+1;u1;…;uk;#n`,
	},
	Axiom6: {
		name:  "6",
		gist:  "a jump that starts the period may leave out whole laps",
		left:  `#k+1+ℓ;u1;…;uk;\\#k+1`,
		right: `#ℓ;u1;…;uk;\\#k+1`,
	},
	Axiom7: {
		name:  "7",
		gist:  "a jump from the prefix may leave out whole laps",
		left:  `#k+1+ℓ+n;u1;…;uk;v1;…;vn;\\#n`,
		right: `#k+1+ℓ;u1;…;uk;v1;…;vn;\\#n`,
	},
	Unfold: {
		name:  "unfold",
		gist:  "a copy of the period may stand before it",
		left:  `u1;…;un;\\#n`,
		right: `(u1;…;un)^2;\\#n`,
	},
}

// String returns "1" to "7", or "unfold".
func (r Rule) String() string { return rules[r].name }

// Citation returns what follows "by" in a proof: "(1)" to "(7)", or "unfolding".
func (r Rule) Citation() string {
	if r == Unfold {
		return "unfolding"
	}
	return "(" + r.String() + ")"
}

// Gist puts the rule in words.
func (r Rule) Gist() string { return rules[r].gist }

// Shape returns the two sides of the rule, as the paper states it.
func (r Rule) Shape() (left, right string) { return rules[r].left, rules[r].right }
