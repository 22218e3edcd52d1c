package service

// An operand is a path from a focus, or else a literal.
type operand struct {
	focus   cell // noCell for a literal
	fields  []fieldID
	literal Value
}

// A role says which of a molecular action's two operands is meant.
type role uint8

const (
	target role = iota // what the action changes or tests: the e of "e = v"
	source             // the v of "e = v"
)

// newAtom is the literal new. It is an atom with no number yet, and gets one when it is stored.
var newAtom = Value{kind: Atom}

// follow goes along the first n fields of an operand, and returns the cell that it comes to.
// If the path is broken, it returns noCell and the reason.
func (s *State) follow(c *Call, which role, n int) (cell, Failure) {
	at := c.operands[which].focus
	for depth, id := range c.operands[which].fields[:n] {
		owner := s.slots.at(at)
		if owner.kind() != Atom {
			return noCell, Failure{reason: noAtom, operand: which, depth: uint16(depth)}
		}
		at = s.field(owner.n, id)
		if s.slots.at(at).kind() == Absent {
			return noCell, Failure{reason: noField, operand: which, depth: uint16(depth)}
		}
	}
	return at, Failure{}
}

// blame returns a failure for which the value at the end of an operand's path is at fault.
func (c *Call) blame(which role, why reason) Failure {
	return Failure{reason: why, operand: which, depth: uint16(len(c.operands[which].fields))}
}

// value returns what an operand holds, and its cell if it has one. A focus that was never assigned holds null.
func (s *State) value(c *Call, which role) (Value, cell, Failure) {
	if c.operands[which].focus == noCell {
		return c.operands[which].literal, noCell, Failure{}
	}
	at, f := s.follow(c, which, len(c.operands[which].fields))
	v := s.get(at)
	if v.kind == Absent {
		return null, at, f
	}
	if v.kind == String {
		s.chargeForString(v)
	}
	return v, at, f
}

// typedValue is value, for an operand that must be a Number or a String.
func (s *State) typedValue(c *Call, which role, kind Kind) (Value, cell, Failure) {
	v, at, f := s.value(c, which)
	switch {
	case f.failed() || v.kind == kind:
		return v, at, f
	case kind == Number:
		return v, at, c.blame(which, noNumber)
	default:
		return v, at, c.blame(which, noString)
	}
}

// bothValues returns the values of the target and of the source, which must be of one kind, and the target's cell.
func (s *State) bothValues(c *Call, kind Kind) (v, w Value, at cell, f Failure) {
	v, at, f = s.typedValue(c, target, kind)
	if !f.failed() {
		w, _, f = s.typedValue(c, source, kind)
	}
	return v, w, at, f
}

// storeInTarget stores a value in a call's target. A focus takes any value, but a field only those of its type.
func (s *State) storeInTarget(c *Call, v Value) Result {
	old, at, f := s.value(c, target)
	if f.failed() {
		return Result{Failure: f}
	}
	isField := len(c.operands[target].fields) > 0
	if isField && old.fieldType() != v.fieldType() {
		return Result{Failure: c.blame(target, otherType)}
	}
	return s.store(at, v)
}

// store stores a value in a cell. If the value is newAtom, it first makes an atom, which may meet AtomLimit.
func (s *State) store(at cell, v Value) Result {
	if v == newAtom {
		v.n = s.slots.at(atomsMade).n + 1
		if v.n > int64(s.room.things) {
			return Result{Limit: AtomLimit}
		}
		s.ensureAtom(v.n)
		s.set(atomsMade, number(v.n))
	}
	s.set(at, v)
	return done
}
