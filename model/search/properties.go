package search

import "krdbg/model"

// findActions looks for two programs at an exclusive action, and for one at a forbidden one.
func (r *Result) findActions(o Options, subjects map[model.Action][][]bool) {
	s := r.space
	standing := func(node int, at [][]bool) (programs Programs) {
		key := s.keys.Key(node)
		for p := range s.system {
			if place := s.place(key, p); !place.Ended() && at[p][place] {
				programs |= 1 << p
			}
		}
		return programs
	}
	find := func(property Property, a model.Action, least int) {
		at := subjects[a]
		if node, ok := s.earliest(func(node int) bool { return standing(node, at).Len() >= least }); ok {
			r.Findings = append(r.Findings, Finding{Property: property, Subject: a.String(), Programs: standing(node, at), at: node})
		}
	}
	r.Reaches = map[model.Action]Programs{}
	for _, a := range o.Exclusive {
		find(Exclusive, a, 2)
		at, reached := subjects[a], Programs(0)
		for node := 0; node < s.len() && uint32(reached) != s.everyone(); node++ {
			reached |= standing(node, at)
		}
		r.Reaches[a] = reached
	}
	for _, a := range o.Never {
		find(Never, a, 1)
	}
}

// findWrongOutcomes looks at every final configuration, whichever values tell outcomes apart.
func (r *Result) findWrongOutcomes(o Options, finals []final) {
	for _, expected := range o.Expect {
		best := -1
		for _, f := range finals {
			if (best < 0 || r.space.better(f.node, best)) && !r.space.visit(f.node).Has(expected) {
				best = f.node
			}
		}
		if best >= 0 {
			r.Findings = append(r.Findings, Finding{Property: Expect, Subject: expected.String(), at: best})
		}
	}
}
