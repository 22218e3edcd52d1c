package service

import (
	"math"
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
