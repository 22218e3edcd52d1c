package service

// A mark is a moment that the state may come back to. It keeps only what has changed since.
type mark struct {
	isSet     bool
	cells     cell              // there were so many; later ones held nothing
	held      paged[markedCell] // what those that have changed held
	index     paged[int32]      // by cell: in held, if the entry there is this cell's
	differing int               // cells that hold something else now
}

type markedCell struct {
	Value
	cell cell
}

// compare keeps count of the cells that differ from the mark.
func (m *mark) compare(c cell, old, v Value) {
	var then Value
	if c < m.cells {
		i := m.index.reach(c)
		if *i >= m.held.len || m.held.at(*i).cell != c {
			*i = m.held.add(markedCell{old, c})
		}
		then = m.held.at(*i).Value
	}
	if then.Equal(old) {
		m.differing++
	} else if then.Equal(v) {
		m.differing--
	}
}

// Mark notes the present state for [State.AtMark], in constant time.
func (s *State) Mark() {
	m := &s.mark
	m.isSet, m.cells, m.held.len, m.differing = true, s.slots.len, 0, 0
}

// AtMark reports whether the state is exactly as when it was last marked. Output is no part of it.
func (s *State) AtMark() bool { return s.mark.isSet && s.mark.differing == 0 }
