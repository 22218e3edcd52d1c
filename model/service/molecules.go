package service

import "math"

// A verb is a molecular action that starts with a word.
type verb struct {
	name    string
	shape   string // its operands: e is a focus or path, v may also be a literal, and [v] is 1 if it is left out
	effect  effect
	perform performer
}

// verbs lists all verbs, for parsing and for help. The verbs on strings are performed in string_verbs.go.
var verbs = []verb{
	{name: "incr", shape: "e [v]", effect: changes, perform: incr},
	{name: "decr", shape: "e [v]", effect: changes, perform: decr},
	{name: "first", shape: "v e", effect: gives, perform: first},
	{name: "delfirst", shape: "e", effect: changes, perform: delfirst},
	{name: "append", shape: "e v", effect: changes, perform: appendString},
	{name: "int", shape: "v e", effect: gives, perform: toNumber},
	{name: "str", shape: "v e", effect: gives, perform: toString},
	{name: "read", shape: "e", effect: gives, perform: read},
	{name: "write", shape: "v", effect: writes, perform: write},
}

// assign performs "e = v" and "e = new".
func assign(s *State, c *Call) Result {
	v, _, f := s.value(c, source)
	if f.failed() {
		return Result{Failure: f}
	}
	return s.storeInTarget(c, v)
}

// addField performs "e.+f". Its target is the path e.f, and its source the field's first value.
func addField(s *State, c *Call) Result {
	path := c.operands[target].fields
	last := len(path) - 1
	ownerCell, ownerFailure := s.follow(c, target, last)
	owner := s.get(ownerCell)
	v, _, sourceFailure := s.value(c, source)
	switch {
	case ownerFailure.failed():
		return Result{Failure: ownerFailure}
	case owner.kind != Atom:
		return Result{Failure: Failure{reason: noAtom, operand: target, depth: uint16(last)}}
	case sourceFailure.failed():
		return Result{Failure: sourceFailure}
	}

	at := s.field(owner.n, path[last])
	switch {
	case s.slots.at(at).kind() != Absent:
		return Result{Failure: c.blame(target, fieldExists)}
	case v.fieldType() != c.kind:
		return Result{Failure: c.blame(target, otherType)}
	case s.fieldCount >= s.room.things:
		return Result{Limit: FieldLimit}
	}

	if at == noCell {
		at = s.newField(owner.n, path[last])
	}
	return s.store(at, v)
}

// removeField performs "e.-f", whose target is the path e.f.
func removeField(s *State, c *Call) Result {
	_, at, f := s.value(c, target)
	if f.failed() {
		return Result{Failure: f}
	}
	s.set(at, Value{})
	return done
}

// testResult returns the result of a test, where f is any failure to reach its operands.
// The reply is true only if the test holds and there is no such failure.
func testResult(holds bool, f Failure) Result {
	if !f.failed() && !holds {
		f.reason = falseTest
	}
	return Result{Reply: !f.failed(), Failure: f}
}

// hasField performs "e/f", whose target is the path e.f.
func hasField(s *State, c *Call) Result {
	_, _, f := s.value(c, target)
	return testResult(true, f)
}

// isSame performs "e == v".
func isSame(s *State, c *Call) Result {
	v, _, f := s.value(c, target)
	w, _, sourceFailure := s.value(c, source)
	if !f.failed() {
		f = sourceFailure
	}
	return testResult(v.Equal(w), f)
}

// isKind performs "e?" and "e?t".
func isKind(s *State, c *Call) Result {
	v, _, f := s.value(c, target)
	return testResult(v.kind == c.kind, f)
}

func incr(s *State, c *Call) Result {
	v, by, at, f := s.bothValues(c, Number)
	switch {
	case f.failed():
		return Result{Failure: f}
	case v.n > math.MaxInt64-by.n:
		return Result{Limit: NumberLimit}
	}
	return s.store(at, number(v.n+by.n))
}

func decr(s *State, c *Call) Result {
	v, by, at, f := s.bothValues(c, Number)
	switch {
	case f.failed():
		return Result{Failure: f}
	case v.n < by.n:
		return Result{Failure: c.blame(target, belowZero)}
	}
	return s.store(at, number(v.n-by.n))
}
