package service

import (
	"math"
	"strconv"
	"strings"
	"unicode/utf8"
)

// A verb is a molecular action that starts with a word. In its shape e is a
// focus or path, v that or a literal, and [v] is 1 if it is left out.
type verb struct {
	name, shape string
	perform     func(*State, *Call) Result
}

var verbs = []verb{
	{"incr", "e [v]", incr}, {"decr", "e [v]", decr}, {"first", "v e", first}, {"delfirst", "e", delfirst},
	{"append", "e v", appendString}, {"int", "v e", toNumber}, {"str", "v e", toString}, {"read", "e", read}, {"write", "v", write},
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
		v := &s.slots[at]
		if v.kind != Atom {
			return noCell, Failure{noAtom, i, uint16(depth)}
		}
		if at = s.field(v.n, name); s.slots[at].kind == Absent {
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
	if v := s.slots[at].Value; v.kind != Absent {
		return v, at, f
	}
	return null, at, f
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
		if v.n = s.slots[atomsMade].n + 1; v.n > MaxThings {
			return Result{Limit: AtomLimit}
		}
		s.roomForAtom(v.n)
		s.set(atomsMade, number(v.n))
	}
	s.set(at, v)
	return done
}

func (s *State) roomForAtom(n int64) {
	for int64(len(s.atoms)) < n {
		s.atoms = append(s.atoms, noCell)
	}
}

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
	owner := s.slots[at].Value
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
	case s.slots[at].kind != Absent:
		return Result{Failure: c.because(fieldExists, 0)}
	case v.fieldType() != c.kind:
		return Result{Failure: c.because(otherType, 0)}
	case at == noCell && s.fields >= MaxThings:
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
	case len(rest) == 0 && start <= size+64: // a queue must not drag its past along for ever
		b.bytes = append(b.bytes, added...)
		s.account(len(added))
	default:
		b, start = &buffer{bytes: append(append(make([]byte, 0, size), v.bytes()...), added...)}, 0
		s.account(size)
	}
	return s.fill(at, view(b, start, start+size))
}

func (s *State) account(bytes int) {
	if s.copied += int64(bytes); s.past != nil {
		s.past.text += int64(bytes)
	}
}

// roomForStrings counts the strings in use, but only after so many bytes were written that it may matter.
func (s *State) roomForStrings() bool {
	if s.copied < MaxStrings/4 {
		return true
	}
	total, seen := 0, map[*buffer]bool{}
	for _, c := range s.slots {
		if c.kind == String && !seen[c.text] {
			total, seen[c.text] = total+len(c.text.bytes), true
		}
	}
	if total <= MaxStrings {
		s.copied = 0
	}
	return total <= MaxStrings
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
	return s.put(c, stringOf(strconv.FormatInt(v.n, 10)))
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
