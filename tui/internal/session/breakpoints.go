package session

import (
	"iter"
	"slices"
)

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

// BreakInSource sets or clears the breakpoint of the source instruction at an index, in all copies that a power made.
func (s *Session) BreakInSource(index int) {
	v := s.View()
	start, _ := v.Source.Span(index)
	on := !v.BreaksInSource(index)
	for i := range v.writtenAt(start) {
		first, _ := v.Source.Projected(v.Source.Origin(i))
		s.Executor().SetBreakpointAt(i, on && i == first)
	}
}

// BreakpointsAt returns the indices of the breakpoints that are written in the same place as an instruction.
func (v View) BreakpointsAt(index int) (indices []int) {
	if v.Source == nil || index >= v.Run.Program().Len() {
		return slices.DeleteFunc([]int{index}, func(i int) bool { return !v.Run.BreakpointAt(i) })
	}
	start, _ := v.Source.Span(index)
	return slices.DeleteFunc(slices.Collect(v.writtenAt(start)), func(i int) bool { return !v.Run.BreakpointAt(i) })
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
