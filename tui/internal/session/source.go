package session

import (
	"iter"
	"slices"
	"sort"

	"krdbg/debugger"
	"krdbg/model"
	"krdbg/model/notation"
	"krdbg/model/projection"
)

// IsHigher reports whether the program is the projection of its source.
func (v View) IsHigher() bool { return v.Source != nil && v.Source.Higher != nil }

// WrittenAfter returns the place in Listing.Written of the first instruction that ends after an offset, or its length
// if there is none.
func (v View) WrittenAfter(offset int) int {
	return sort.Search(len(v.Listing.Written), func(n int) bool {
		_, end := v.Source.Span(int(v.Listing.Written[n]))
		return end > offset
	})
}

// writtenAt yields the indices of the instructions that are written at an offset.
func (v View) writtenAt(offset int) iter.Seq[int] {
	return func(yield func(int) bool) {
		for i := range v.Source.Program.Len() {
			start, _ := v.Source.Span(i)
			if start == offset && !yield(i) {
				return
			}
		}
	}
}

// WarningIn returns the first warning between two offsets of the text.
func (v View) WarningIn(start, end int) (notation.Diagnostic, bool) {
	for _, d := range v.Warnings {
		if start <= d.Offset && d.Offset < end {
			return d, true
		}
	}
	return notation.Diagnostic{}, false
}

// Block returns the indices [start, end) of all the instructions that came from the same source instruction as the one
// at an index. Outside a higher notation that is just the one.
func (v View) Block(index int) (start, end int) {
	if !v.IsHigher() {
		return index, index + 1
	}
	return v.Source.Projected(v.Source.Origin(index))
}

// staysWithin reports whether going from one index to another goes forwards within one source instruction.
func (v View) staysWithin(from, to int) bool {
	_, end := v.Block(from)
	return from < to && to < end
}

// Due returns the index of the instruction that is due or, at the label that heads a loop, of the loop's test.
func (v View) Due() int {
	i := v.Run.Now().Index
	if !v.IsHigher() {
		return i
	}
	if start, _ := v.Block(i); i != start || v.Source.IsAppended(i) {
		return i
	}
	if v.Source.Higher.At(v.Source.Origin(i)).Op == projection.While {
		return i + 1
	}
	return i
}

// Ending returns how the run has ended, in the source's terms.
func (v View) Ending() model.Ending {
	now := v.Run.Now()
	if v.Source == nil {
		return now.Ending
	}
	return v.Source.Ending(now.Index, now.Ending)
}

// LastStep returns the steps on the tape that the last source instruction took, or has taken so far.
func (v View) LastStep() []debugger.Event {
	previous, ok := v.Run.Previous()
	if !ok {
		return nil
	}
	start, _ := v.Block(previous.Index)
	from := previous.J.Add(int64(start - previous.Index))
	return slices.Collect(v.Run.Executed(from))
}
