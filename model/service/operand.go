package service

// An operand is a path from a focus, or else a literal. A literal atom stands for a new one.
type operand struct {
	focus   cell
	fields  []int32
	literal Value
}

var fresh = Value{kind: Atom}

// follow goes along the first n fields of operand i, and returns the cell that it comes to.
func (s *State) follow(c *Call, i uint8, n int) (cell, Failure) {
	at := c.operands[i].focus
	for depth, name := range c.operands[i].fields[:n] {
		v := s.slots.at(at)
		if v.kind() != Atom {
			return noCell, Failure{noAtom, i, uint16(depth)}
		}
		if at = s.field(v.n, name); s.slots.at(at).kind() == Absent {
			return noCell, Failure{noField, i, uint16(depth)}
		}
	}
	return at, Failure{}
}

// because blames the whole of operand i.
func (c *Call) because(r reason, i uint8) Failure {
	return Failure{r, i, uint16(len(c.operands[i].fields))}
}

// value returns what operand i holds, and the cell if it has one.
func (s *State) value(c *Call, i uint8) (Value, cell, Failure) {
	if c.operands[i].focus == noCell {
		return c.operands[i].literal, noCell, Failure{}
	}
	at, f := s.follow(c, i, len(c.operands[i].fields))
	switch v := s.get(at); v.kind {
	case Absent:
		return null, at, f
	case String:
		s.handle(v)
		return v, at, f
	default:
		return v, at, f
	}
}

// typed is value for an operand that must be a Number or a String.
func (s *State) typed(c *Call, i uint8, kind Kind) (Value, cell, Failure) {
	v, at, f := s.value(c, i)
	switch {
	case f.failed() || v.kind == kind:
	case kind == Number:
		f = c.because(noNumber, i)
	default:
		f = c.because(noString, i)
	}
	return v, at, f
}

// both returns two operands of one kind, and the cell of the first.
func (s *State) both(c *Call, kind Kind) (v, w Value, at cell, f Failure) {
	if v, at, f = s.typed(c, 0, kind); !f.failed() {
		w, _, f = s.typed(c, 1, kind)
	}
	return v, w, at, f
}

// put stores a value in operand 0, which is every action's target.
func (s *State) put(c *Call, v Value) Result {
	old, at, f := s.value(c, 0)
	if !f.failed() && len(c.operands[0].fields) > 0 && old.fieldType() != v.fieldType() {
		f = c.because(otherType, 0)
	}
	if f.failed() {
		return Result{Failure: f}
	}
	return s.fill(at, v)
}

// fill stores a value in a cell, and makes the atom if that is to be new.
func (s *State) fill(at cell, v Value) Result {
	if v == fresh {
		if v.n = s.slots.at(atomsMade).n + 1; v.n > int64(s.most.things) {
			return Result{Limit: AtomLimit}
		}
		s.roomForAtom(v.n)
		s.set(atomsMade, number(v.n))
	}
	s.set(at, v)
	return done
}
