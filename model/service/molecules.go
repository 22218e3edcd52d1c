package service

import (
	"math"
	"strings"
)

// A verb is a molecular action that starts with a word. In its shape e is a
// focus or path, v that or a literal, and [v] is 1 if it is left out.
type verb struct {
	name, shape string
	form        form
	perform     func(*State, *Call) Result
}

var verbs = []verb{
	{"incr", "e [v]", changes, incr}, {"decr", "e [v]", changes, decr}, {"first", "v e", gives, first}, {"delfirst", "e", changes, delfirst},
	{"append", "e v", changes, appendString}, {"int", "v e", gives, toNumber}, {"str", "v e", gives, toString},
	{"read", "e", gives, read}, {"write", "v", writes, write},
}

func molecularUsage() string {
	forms := []string{"e = new", "e = v", "e.+f", "e.+f:t", "e.-f", "e/f", "e == v", "e?", "e?t"}
	for _, v := range verbs {
		forms = append(forms, v.name+" "+v.shape)
	}
	return strings.Join(forms, ", ")
}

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

func (s *State) roomForAtom(n int64) { s.atoms.reach(int32(n - 1)) }

func assign(s *State, c *Call) Result {
	v, _, f := s.value(c, 1)
	if f.failed() {
		return Result{Failure: f}
	}
	return s.put(c, v)
}

func addField(s *State, c *Call) Result {
	path := c.operands[0].fields
	last := len(path) - 1
	at, f := s.follow(c, 0, last)
	owner := s.get(at)
	v, _, g := s.value(c, 1)
	switch {
	case f.failed():
		return Result{Failure: f}
	case owner.kind != Atom:
		return Result{Failure: Failure{noAtom, 0, uint16(last)}}
	case g.failed():
		return Result{Failure: g}
	}
	switch at = s.field(owner.n, path[last]); {
	case s.slots.at(at).kind() != Absent:
		return Result{Failure: c.because(fieldExists, 0)}
	case v.fieldType() != c.kind:
		return Result{Failure: c.because(otherType, 0)}
	case s.fields >= s.most.things:
		return Result{Limit: FieldLimit}
	case at == noCell:
		at = s.newField(owner.n, path[last])
	}
	return s.fill(at, v)
}

func removeField(s *State, c *Call) Result {
	_, at, f := s.value(c, 0)
	if f.failed() {
		return Result{Failure: f}
	}
	s.set(at, Value{})
	return done
}

// tested is the result of a test that got as far as f.
func tested(holds bool, f Failure) Result {
	if !f.failed() && !holds {
		f.reason = notSo
	}
	return Result{Reply: !f.failed(), Failure: f}
}

func hasField(s *State, c *Call) Result {
	_, _, f := s.value(c, 0)
	return tested(true, f)
}

func same(s *State, c *Call) Result {
	v, _, f := s.value(c, 0)
	w, _, g := s.value(c, 1)
	if !f.failed() {
		f = g
	}
	return tested(v.Equal(w), f)
}

func isKind(s *State, c *Call) Result {
	v, _, f := s.value(c, 0)
	return tested(v.kind == c.kind, f)
}

// both returns two operands of one kind, and the cell of the first.
func (s *State) both(c *Call, kind Kind) (v, w Value, at cell, f Failure) {
	if v, at, f = s.typed(c, 0, kind); !f.failed() {
		w, _, f = s.typed(c, 1, kind)
	}
	return v, w, at, f
}

func incr(s *State, c *Call) Result {
	v, by, at, f := s.both(c, Number)
	switch {
	case f.failed():
		return Result{Failure: f}
	case v.n > math.MaxInt64-by.n:
		return Result{Limit: NumberLimit}
	}
	return s.fill(at, number(v.n+by.n))
}

func decr(s *State, c *Call) Result {
	v, by, at, f := s.both(c, Number)
	switch {
	case f.failed():
		return Result{Failure: f}
	case v.n < by.n:
		return Result{Failure: c.because(belowZero, 0)}
	}
	return s.fill(at, number(v.n-by.n))
}
