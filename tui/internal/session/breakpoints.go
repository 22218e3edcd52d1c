package session

import (
	"iter"
	"slices"
)

// A Mark is the breakpoints at one place in the text.
type Mark struct {
	Start, End int
	text       string
	set        []bool // for each instruction that is written there, by a power or a projection
}

// Marks returns the places of the breakpoints on instructions.
func (s *Session) Marks() []Mark {
	var marks []Mark
	source := s.View.Source
	for i := range source.Program.Len() {
		if !s.Executor.BreakpointAt(i) {
			continue
		}
		if start, end := source.Span(i); !slices.ContainsFunc(marks, func(m Mark) bool { return m.Start == start }) {
			m := Mark{Start: start, End: end, text: source.Text.Content[start:end]}
			for k := range s.View.writtenAt(start) {
				m.set = append(m.set, s.Executor.BreakpointAt(k))
			}
			marks = append(marks, m)
		}
	}
	return marks
}

// writtenAt yields the indices of the instructions that are written at an offset.
func (v View) writtenAt(offset int) iter.Seq[int] {
	return func(yield func(int) bool) {
		for i := range v.Source.Program.Len() {
			if start, _ := v.Source.Span(i); start == offset && !yield(i) {
				return
			}
		}
	}
}

// String returns the marked instruction as it was written.
func (m Mark) String() string { return m.text }

// Restore sets a mark's breakpoints on the instruction that is written between two offsets, and
// reports whether there is one. If the text there is all new, it must read as the mark's did.
func (s *Session) Restore(m Mark, from, to int, renewed bool) (found bool) {
	v := s.View
	for n := v.WrittenAfter(from); n < len(v.Listing.Written) && !found; n++ {
		start, end := v.Source.Span(int(v.Listing.Written[n]))
		if start >= to {
			break
		} else if renewed && v.Source.Text.Content[start:end] != m.text {
			continue
		}
		indices := slices.Collect(v.writtenAt(start))
		for k, on := range m.set {
			if on {
				s.Executor.SetBreakpointAt(indices[min(k, len(indices)-1)], true)
			}
		}
		found = true
	}
	return found
}

// BreakInSource sets or clears the breakpoint of the source instruction at an index, in all copies that a power made.
func (s *Session) BreakInSource(index int) {
	source := s.View.Source
	start, _ := source.Span(index)
	on := !s.View.BreaksInSource(index)
	for i := range s.View.writtenAt(start) {
		first, _ := source.Projected(source.Origin(i))
		s.Executor.SetBreakpointAt(i, on && i == first)
	}
}

// BreaksInSource reports whether any part of the source instruction at an index has a breakpoint.
func (v View) BreaksInSource(index int) bool {
	for i, end := v.Source.Projected(v.Source.Origin(index)); i < end; i++ {
		if u := v.Run.Program().At(i); v.Run.BreakpointAt(i) || u.IsAction() && v.Run.BreakpointOn(u.Action()) {
			return true
		}
	}
	return false
}
