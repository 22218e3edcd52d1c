package service

import (
	"math"
	"strconv"
	"unicode/utf8"
)

// split parts the first character of operand i from the rest.
func (s *State) split(c *Call, i uint8) (head, tail Value, at cell, f Failure) {
	v, at, f := s.typed(c, i, String)
	if f.failed() {
		return head, tail, at, f
	}
	start, end := v.bounds()
	if start == end {
		return head, tail, at, c.because(emptyString, i)
	}
	_, size := utf8.DecodeRune(v.bytes())
	return view(v.text, start, start+size), view(v.text, start+size, end), at, f
}

func first(s *State, c *Call) Result {
	head, _, _, f := s.split(c, 1)
	if f.failed() {
		return Result{Failure: f}
	}
	return s.put(c, head)
}

func delfirst(s *State, c *Call) Result {
	_, tail, at, f := s.split(c, 0)
	if f.failed() {
		return Result{Failure: f}
	}
	return s.fill(at, tail)
}

func read(s *State, c *Call) Result {
	head, tail, input, f := s.split(c, 1)
	if f.failed() {
		return Result{Failure: f}
	}
	r := s.put(c, head)
	if r.Reply && (c.operands[0].focus != input || len(c.operands[0].fields) > 0) {
		s.set(input, tail)
	}
	return r
}

func appendString(s *State, c *Call) Result {
	v, more, at, f := s.both(c, String)
	if f.failed() {
		return Result{Failure: f}
	}
	return s.extend(at, v, more)
}

func write(s *State, c *Call) Result {
	v, at, _ := s.value(c, 0)
	if v.kind != Null {
		return appendString(s, c)
	}
	v, _, f := s.typed(c, 1, String)
	if f.failed() {
		return Result{Failure: f}
	}
	return s.fill(at, v)
}

func toNumber(s *State, c *Call) Result {
	v, _, f := s.value(c, 1)
	if v.kind == String {
		if n, fits, ok := natural(v.bytes()); ok && !fits {
			return Result{Limit: NumberLimit}
		} else if ok {
			v = number(n)
		}
	}
	if !f.failed() && v.kind != Number {
		f = c.because(noNumber, 1)
	}
	if f.failed() {
		return Result{Failure: f}
	}
	return s.put(c, v)
}

func toString(s *State, c *Call) Result {
	v, _, f := s.typed(c, 1, Number)
	if f.failed() {
		return Result{Failure: f}
	}
	var digits [20]byte
	return s.put(c, s.scrap(strconv.AppendInt(digits[:0], v.n, 10), nil))
}

// natural reads digits, and says whether they are that and whether the number fits.
func natural[T string | []byte](digits T) (n int64, fits, ok bool) {
	fits = true
	for i := range len(digits) {
		d := int64(digits[i] - '0')
		if d > 9 {
			return 0, false, false
		}
		fits = fits && n <= (math.MaxInt64-d)/10
		n = 10*n + d
	}
	return n, fits, len(digits) > 0
}
