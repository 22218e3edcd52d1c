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
	// Past the longer prefix both sequences are periodic. By Fine and Wilf's theorem, two such
	// that agree for the sum of their periods agree for ever. A finite program is all prefix,
	// so the offset at which it has ended is compared too.
	lastOffset := int64(max(p.Prefix(), q.Prefix()) + p.period + q.period)
	for offset := range lastOffset + 1 {
		i, k := p.Index(offset), q.Index(offset)
		oneHasEnded := (i == p.Len()) != (k == q.Len())
		if oneHasEnded || p.At(i) != q.At(k) {
			return &Difference{J: offset + 1, Left: p, Right: q}
		}
	}
	return nil
}

// StructuralDifference decides structural congruence (Theorem 2). It returns
// nil if p and q have the same minimal second canonical form.
func StructuralDifference(p, q Program) *Difference {
	var left Program
	var group conc.WaitGroup
	group.Go(func() { left = p.Canonical(SecondMin) })
	right := q.Canonical(SecondMin)
	group.Wait()

	// Both forms are minimal, so they are written alike if they produce the same sequence.
	return SinglePassDifference(left, right)
}
