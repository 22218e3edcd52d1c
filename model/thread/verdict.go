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
}

// Compare decides the three equivalences in near-linear time.
func Compare(p, q model.Program) Verdict {
	// Each relation implies the next, so the first that holds settles the rest.
	v := Verdict{SinglePass: model.SinglePassDifference(p, q)}
	if v.SinglePass == nil {
		return v
	}
	if v.Structural = model.StructuralDifference(p, q); v.Structural == nil {
		return v
	}
	var left Thread
	var aside conc.WaitGroup
	aside.Go(func() { left = Extract(p) })
	right := Extract(q)
	aside.Wait()
	v.Behaviour = Distinguish(left, right)
	return v
}

// Holds reports whether the two programs are in a relation.
func (v Verdict) Holds(r Relation) bool {
	return [...]bool{SPC: v.SinglePass == nil, SC: v.Structural == nil, BE: v.Behaviour == nil}[r]
}
