package model

import "github.com/sourcegraph/conc"

// A Difference is the first position at which two instruction sequences differ.
type Difference struct {
	J           int64   // counts from 1
	Left, Right Program // the sequences, in the canonical form that was compared
}

// SinglePassDifference decides single-pass congruence (Theorem 1). It returns
// nil if p and q produce the same instruction sequence.
func SinglePassDifference(p, q Program) *Difference {
	// By Fine and Wilf's theorem, sequences that agree this far agree for ever.
	enough := int64(max(p.Prefix(), q.Prefix()) + p.period + q.period)
	for offset := range enough + 1 {
		i, k := p.Index(offset), q.Index(offset)
		if p.At(i) != q.At(k) || (i == p.Len()) != (k == q.Len()) {
			return &Difference{offset + 1, p, q}
		}
	}
	return nil
}

// StructuralDifference decides structural congruence (Theorem 2). It returns
// nil if p and q have the same minimal second canonical form.
func StructuralDifference(p, q Program) *Difference {
	var left Program
	var aside conc.WaitGroup
	aside.Go(func() { left = p.Canonical(SecondMin) })
	right := q.Canonical(SecondMin)
	aside.Wait()
	return SinglePassDifference(left, right)
}
