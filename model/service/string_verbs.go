package service

import (
	"strconv"
	"unicode/utf8"
)

// splitFirstRune splits a string operand into its first rune and the rest. It also returns the operand's cell.
// It fails if the operand cannot be reached, is no string, or is empty.
func (s *State) splitFirstRune(c *Call, which role) (head, tail Value, at cell, f Failure) {
	v, at, f := s.typedValue(c, which, String)
	if f.failed() {
		return Value{}, Value{}, at, f
	}
	start, end := v.bounds()
	if start == end {
		return Value{}, Value{}, at, c.blame(which, emptyString)
	}

	_, size := utf8.DecodeRune(v.bytes())
	head = stringIn(v.text, start, start+size)
	tail = stringIn(v.text, start+size, end)
	return head, tail, at, Failure{}
}

// first performs "first v e".
func first(s *State, c *Call) Result {
	head, _, _, f := s.splitFirstRune(c, source)
	if f.failed() {
		return Result{Failure: f}
	}
	return s.storeInTarget(c, head)
}

// delfirst performs "delfirst e".
func delfirst(s *State, c *Call) Result {
	_, tail, at, f := s.splitFirstRune(c, target)
	if f.failed() {
		return Result{Failure: f}
	}
	return s.store(at, tail)
}

// read performs "read e", whose source is INPUT.
func read(s *State, c *Call) Result {
	head, tail, input, f := s.splitFirstRune(c, source)
	if f.failed() {
		return Result{Failure: f}
	}
	result := s.storeInTarget(c, head)

	// After "read INPUT", INPUT holds the character that was read, which the tail must not overwrite.
	intoInput := c.operands[target].focus == input && len(c.operands[target].fields) == 0
	if result.Reply && !intoInput {
		s.set(input, tail)
	}
	return result
}

// appendString performs "append e v".
func appendString(s *State, c *Call) Result {
	v, more, at, f := s.bothValues(c, String)
	if f.failed() {
		return Result{Failure: f}
	}
	return s.extend(at, v, more)
}

// write performs "write v", whose target is OUTPUT. OUTPUT needs no starting value: null counts as empty.
func write(s *State, c *Call) Result {
	output, at, _ := s.value(c, target)
	if output.kind != Null {
		return appendString(s, c)
	}
	v, _, f := s.typedValue(c, source, String)
	if f.failed() {
		return Result{Failure: f}
	}
	return s.store(at, v)
}

// toNumber performs "int v e".
func toNumber(s *State, c *Call) Result {
	v, _, f := s.value(c, source)
	switch {
	case f.failed():
		return Result{Failure: f}
	case v.kind == Number:
		return s.storeInTarget(c, v)
	}

	n, fits, isDigits := readDigits(v.Bytes())
	switch {
	case !isDigits:
		return Result{Failure: c.blame(source, noNumber)}
	case !fits:
		return Result{Limit: NumberLimit}
	}
	return s.storeInTarget(c, number(n))
}

// toString performs "str v e".
func toString(s *State, c *Call) Result {
	v, _, f := s.typedValue(c, source, Number)
	if f.failed() {
		return Result{Failure: f}
	}
	var space [20]byte // enough for any int64
	digits := strconv.AppendInt(space[:0], v.n, 10)
	return s.storeInTarget(c, s.joinShort(digits, nil))
}
