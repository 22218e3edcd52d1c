package thread

import (
	"errors"
	"slices"
	"strings"
)

// A Relation is one of the paper's three equivalences, or behavioural congruence. The zero value is none.
type Relation uint8

// The relations. SPC implies SC, which implies BC, which implies BE.
const (
	SPC Relation = iota + 1 // single-pass congruence
	SC                      // structural congruence
	BE                      // behavioural equivalence
	BC                      // behavioural congruence: see [Separate]
)

var relationNames = []string{SPC: "spc", SC: "sc", BE: "be", BC: "bc"}

var relationAdjectives = []string{
	SPC: "single-pass congruent",
	SC:  "structurally congruent",
	BE:  "behaviourally equivalent",
	BC:  "behaviourally congruent",
}

// RelationNamed finds a relation by its short name, in any letter case.
func RelationNamed(name string) (Relation, error) {
	if i := slices.Index(relationNames, strings.ToLower(name)); i > 0 {
		return Relation(i), nil
	}
	return 0, errors.New("choose one of spc, sc, bc, be")
}

// String returns the short name, such as "spc".
func (r Relation) String() string { return relationNames[r] }

// Adjective says what two programs in the relation are.
func (r Relation) Adjective() string { return relationAdjectives[r] }
