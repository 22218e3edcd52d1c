package service

// A mark is a moment that the state may come back to. It keeps only what has changed since.
//
// A cell's value at the mark is saved when the cell first changes. From then on each change either
// leaves that value, returns to it, or does neither, so a count of the cells that differ stays exact.
// The index is never cleared: an entry counts only if the saved cell that it points to points back.
// That is why a new mark takes constant time.
type mark struct {
	isSet     bool
	cells     cell             // how many cells there were at the mark; later ones count as Absent then
	saved     paged[savedCell] // the cells that have changed
	index     paged[int32]     // by cell: where it is in saved, if it is there
	differing int              // cells that hold something else than at the mark
}

// A savedCell is a cell, and what it held at the mark.
type savedCell struct {
	value Value
	cell  cell
}

// record updates the mark for a cell that changes from old to v. The two values must differ.
func (m *mark) record(c cell, old, v Value) {
	var marked Value
	if c < m.cells {
		saved := m.findSaved(c)
		if saved == nil {
			saved = m.save(c, old)
		}
		marked = saved.value
	}

	switch {
	case marked.Equal(old):
		m.differing++
	case marked.Equal(v):
		m.differing--
	}
}

// findSaved returns a cell's entry in m.saved, or nil if the cell has not changed since the mark.
func (m *mark) findSaved(c cell) *savedCell {
	if c >= m.index.len {
		return nil
	}
	i := *m.index.at(c)
	if i >= m.saved.len {
		return nil
	}
	saved := m.saved.at(i)
	if saved.cell != c {
		return nil
	}
	return saved
}

func (m *mark) save(c cell, v Value) *savedCell {
	i := m.saved.add(savedCell{value: v, cell: c})
	*m.index.ensure(c) = i
	return m.saved.at(i)
}

// Mark remembers the present state for [State.AtMark], in constant time.
func (s *State) Mark() {
	m := &s.mark
	m.isSet = true
	m.cells = s.slots.len
	m.saved.len = 0
	m.differing = 0
}

// AtMark reports whether the state is exactly as when it was last marked. Output is no part of it.
func (s *State) AtMark() bool { return s.mark.isSet && s.mark.differing == 0 }

// returnToMark undoes all changes since the mark, and empties the console. The mark must then be set anew.
func (s *State) returnToMark() {
	for i := range s.mark.saved.len {
		saved := s.mark.saved.at(i)
		s.setUntracked(saved.cell, saved.value)
	}
	for c := s.mark.cells; c < s.slots.len; c++ {
		s.setUntracked(c, Value{})
	}
	s.slots.at(consoleSize).n = 0
}
