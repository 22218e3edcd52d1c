package session

import "slices"

// BreakInSource sets or clears the breakpoint of the source instruction at an index, in all copies that a power made.
// In each copy it is set on the first instruction that the projection made.
func (s *Session) BreakInSource(index int) {
	v := s.View()
	on := !v.BreaksInSource(index)
	offset, _ := v.Source.Span(index)
	for i := range v.writtenAt(offset) {
		first, _ := v.Block(i)
		s.Executor().SetBreakpointAt(i, on && i == first)
	}
}

// BreaksAt reports whether the instruction at an index has a breakpoint, of its own or on its action.
func (v View) BreaksAt(index int) bool {
	u := v.Run.Program().At(index)
	return v.Run.BreakpointAt(index) || u.IsAction() && v.Run.BreakpointOn(u.Action())
}

// BreaksInSource reports whether any part of the source instruction at an index has a breakpoint.
func (v View) BreaksInSource(index int) bool {
	start, end := v.Block(index)
	for i := start; i < end; i++ {
		if v.BreaksAt(i) {
			return true
		}
	}
	return false
}

// BreakpointsAt returns the indices of the breakpoints that are written in the same place as an instruction. There may
// be several, since a power or a projection makes many instructions of one.
func (v View) BreakpointsAt(index int) []int {
	indices := []int{index}
	if v.Source != nil && index < v.Run.Program().Len() {
		offset, _ := v.Source.Span(index)
		indices = slices.Collect(v.writtenAt(offset))
	}
	return slices.DeleteFunc(indices, func(i int) bool { return !v.Run.BreakpointAt(i) })
}
