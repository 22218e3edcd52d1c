package thread

import (
	"github.com/sourcegraph/conc"

	"krdbg/model"
)

// A Verdict decides the paper's three equivalences for two programs. Each
// field is nil if its relation holds, and otherwise says where they part.
type Verdict struct {
	SinglePass *model.Difference
	Structural *model.Difference
	Behaviour  *Witness

	programs *[2]model.Program // kept by Compare, where they are needed to decide BC
}

// Compare decides the three equivalences in near-linear time.
func Compare(p, q model.Program) Verdict {
	// Each relation implies the next, so the first that holds settles the rest.
	var v Verdict
	v.SinglePass = model.SinglePassDifference(p, q)
	if v.SinglePass == nil {
		return v
	}
	v.Structural = model.StructuralDifference(p, q)
	if v.Structural == nil {
		return v
	}
	v.Behaviour = Distinguish(extractBoth(p, q))
	if v.Behaviour == nil {
		v.programs = &[2]model.Program{p, q}
	}
	return v
}

// extractBoth extracts two threads at the same time.
func extractBoth(p, q model.Program) (left, right Thread) {
	var group conc.WaitGroup
	group.Go(func() { left = Extract(p) })
	right = Extract(q)
	group.Wait()
	return left, right
}

// Holds reports whether the two programs are in a relation. For [BC] each call may take as long as [Separate].
func (v Verdict) Holds(r Relation) bool {
	switch r {
	case SPC:
		return v.SinglePass == nil
	case SC:
		return v.Structural == nil
	case BC:
		return v.Structural == nil || v.programs != nil && Separate(v.programs[0], v.programs[1]) == nil
	case BE:
		return v.Behaviour == nil
	}
	return false
}
