package session

// A Mark is a breakpoint as a place in the text.
type Mark struct {
	Start, End int
	text       string
	nth        int // among the instructions that are written there, by a power or a projection
}

// Marks returns the places of the breakpoints on instructions.
func (s *Session) Marks() []Mark {
	var marks []Mark
	source := s.View.Source
	for i := range source.Program.Len() {
		if !s.Executor.BreakpointAt(i) {
			continue
		}
		var m Mark
		m.Start, m.End = source.Span(i)
		for k := range i {
			if start, _ := source.Span(k); start == m.Start {
				m.nth++
			}
		}
		m.text = source.Text.Content[m.Start:m.End]
		marks = append(marks, m)
	}
	return marks
}

// String returns the marked instruction as it was written.
func (m Mark) String() string { return m.text }

// Restore sets a breakpoint on the instruction that is written between two offsets, and
// reports whether there is one. If the text there is all new, it must read as the mark's did.
func (s *Session) Restore(m Mark, from, to int, renewed bool) bool {
	source, found, at := s.View.Source, -1, -1
	for i, seen := 0, 0; i < source.Program.Len() && seen <= m.nth; i++ {
		start, end := source.Span(i)
		if start == at || at < 0 && max(start, from) < min(end, to) && (!renewed || source.Text.Content[start:end] == m.text) {
			found, at, seen = i, start, seen+1
		}
	}
	if found >= 0 {
		s.Executor.SetBreakpointAt(found, true)
	}
	return found >= 0
}
