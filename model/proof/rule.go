package proof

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

var rules = [...]struct{ name, gist, left, right string }{
	Axiom1: {"1", "a period written m times over is the same period",
		`(u1;…;un)^m;\\#mn`, `u1;…;un;\\#n`},
	Axiom2: {"2", "nothing after a repeater counts",
		`\\#n;X`, `\\#n`},
	Axiom3: {"3", "the period may start earlier or later",
		`u1;…;um;v1;…;vn;u1;…;um;\\#m+n`, `u1;…;um;v1;…;vn;\\#m+n`},
	Axiom4: {"4", "a jump to #0 is #0",
		`#k+1;u1;…;uk;#0`, `#0;u1;…;uk;#0`},
	Axiom5: {"5", "a jump to a jump may go all the way at once",
		`#k+1+n;u1;…;uk;#n`, `#k+1;u1;…;uk;#n`},
	Axiom6: {"6", "a jump that starts the period may leave out whole laps",
		`#k+1+ℓ;u1;…;uk;\\#k+1`, `#ℓ;u1;…;uk;\\#k+1`},
	Axiom7: {"7", "a jump from the prefix may leave out whole laps",
		`#k+1+ℓ+n;u1;…;uk;v1;…;vn;\\#n`, `#k+1+ℓ;u1;…;uk;v1;…;vn;\\#n`},
	Unfold: {"unfold", "a copy of the period may stand before it",
		`u1;…;un;\\#n`, `(u1;…;un)^2;\\#n`},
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
