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

// extend stores v with more after it. It copies only if another string has gone on from v's end otherwise.
func (s *State) extend(at cell, v, more Value) Result {
	start, end := v.bounds()
	added, b := more.bytes(), v.text
	size := end - start + len(added)
	switch rest := b.bytes[end:]; {
	case size > MaxString:
		return Result{Limit: StringLimit}
	case len(rest) >= len(added) && string(rest[:len(added)]) == string(added):
	case !s.roomForStrings():
		return Result{Limit: StringsLimit}
	case s.dry:
		return done
	case len(rest) == 0 && (start <= size+64 || end+len(added) <= scrapBytes): // a queue must not drag its past along for ever
		b.bytes = append(b.bytes, added...)
		s.account(len(added))
	case size <= shortString:
		return s.fill(at, s.scrap(v.bytes(), added))
	default:
		b, start = &buffer{bytes: append(append(make([]byte, 0, size), v.bytes()...), added...)}, 0
		s.account(size)
	}
	return s.fill(at, view(b, start, start+size))
}

// Short strings share buffers, since one for each would cost several times its text.
const shortString, scrapBytes = 48, 1024

// scrap returns a short string of two parts.
func (s *State) scrap(first, second []byte) Value {
	size := len(first) + len(second)
	if s.scraps == nil || len(s.scraps.bytes)+size > scrapBytes {
		s.scraps = &buffer{bytes: make([]byte, 0, scrapBytes)}
	}
	b, start := s.scraps, len(s.scraps.bytes)
	b.bytes = append(append(b.bytes, first...), second...)
	s.account(size)
	return view(b, start, start+size)
}

func (s *State) account(bytes int) {
	if s.copied += int64(bytes); s.past != nil {
		s.past.text += int64(bytes)
	}
}

// roomForStrings counts the strings in use, but only after so many bytes were written that it may matter.
func (s *State) roomForStrings() bool {
	if s.copied < s.most.strings/4 {
		return true
	}
	total, seen := 0, map[*buffer]bool{}
	for c := range s.texts.len {
		if b := *s.texts.at(c); b != nil && !seen[b] {
			total, seen[b] = total+len(b.bytes), true
		}
	}
	if int64(total) <= s.most.strings {
		s.copied = 0
	}
	return int64(total) <= s.most.strings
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
