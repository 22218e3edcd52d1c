package service

import (
	"math"
	"strconv"
	"strings"
)

// A Kind is a type of value.
type Kind uint8

// The kinds of value.
const (
	Absent Kind = iota // of a field that is not there, or a focus that was never assigned
	Null               // also of a register that is unset
	Atom
	Number
	Boolean
	String
	Stack // its Int is the number of entries
)

// A Value is what a machine, a focus or a field holds.
type Value struct {
	kind Kind
	n    int64   // what Int returns; of a string, its start in the high half and its end in the low one
	text *buffer // of a string
}

var null = Value{kind: Null}

func number(n int64) Value { return Value{kind: Number, n: n} }

func stackOf(height int64) Value { return Value{kind: Stack, n: height} }

func boolean(b bool) Value {
	if b {
		return Value{kind: Boolean, n: 1}
	}
	return Value{kind: Boolean}
}

// stringOf returns a string with a buffer of its own.
func stringOf(s string) Value { return stringIn(&buffer{bytes: []byte(s)}, 0, len(s)) }

// stringIn returns the string between two offsets in a buffer.
func stringIn(b *buffer, start, end int) Value {
	return Value{kind: String, n: int64(start)<<32 | int64(end), text: b}
}

// bounds returns the offsets of a string in its buffer.
func (v Value) bounds() (start, end int) { return int(v.n >> 32), int(uint32(v.n)) }

// bytes is Bytes, for a value that is known to be a string.
func (v Value) bytes() []byte {
	start, end := v.bounds()
	return v.text.bytes[start:end]
}

// unshared returns v, with a buffer of its own if it is a string, so that it may go to another goroutine's state.
func (v Value) unshared() Value {
	if v.kind != String {
		return v
	}
	return stringOf(v.Text(MaxString))
}

// Bytes returns a string without copying it, and nil for any other value. Do not change the slice.
func (v Value) Bytes() []byte {
	if v.kind != String {
		return nil
	}
	return v.bytes()
}

// Kind returns the type of v.
func (v Value) Kind() Kind { return v.kind }

// Int returns a number, the number of an atom, the height of a stack, or 1 for true.
func (v Value) Int() int64 { return v.n }

// Text returns the text of a string, or "" for any other value. A text of more than most bytes is cut at a whole rune.
func (v Value) Text(most int) string {
	if v.kind != String {
		return ""
	}
	b := v.bytes()
	if len(b) > most {
		return strings.ToValidUTF8(string(b[:most]), "")
	}
	return string(b)
}

// Equal reports whether v and w are the same atom or value.
func (v Value) Equal(w Value) bool {
	return v == w || v.kind == String && v.hasTextOf(w)
}

// hasTextOf reports whether w is a string with the same bytes as the string v, wherever they are kept.
func (v Value) hasTextOf(w Value) bool {
	return w.kind == String && string(v.bytes()) == string(w.bytes())
}

// String returns v as a program would write it; an atom is @ and its number.
func (v Value) String() string {
	switch v.kind {
	case Atom:
		return "@" + strconv.FormatInt(v.n, 10)
	case Number, Stack:
		return strconv.FormatInt(v.n, 10)
	case Boolean:
		return strconv.FormatBool(v.n == 1)
	case String:
		return quote(v.Text(MaxString))
	default:
		return "null"
	}
}

// quote returns a string in quotes and with escapes, as a program would write it.
func quote(s string) string { return `"` + quoter.Replace(s) + `"` }

var quoter = strings.NewReplacer(`\`, `\\`, `"`, `\"`, "\n", `\n`)

// fieldType returns the type of a field that holds v. An untyped one holds atoms and null.
func (v Value) fieldType() Kind {
	if v.kind == Null {
		return Atom
	}
	return v.kind
}

// natural reads a natural number below 2^63.
func natural(text string) (n int64, ok bool) {
	n, fits, isDigits := readDigits(text)
	return n, isDigits && fits
}

// readDigits reads a natural number. It says whether the text is one or more digits, and whether they fit in n.
func readDigits[T string | []byte](text T) (n int64, fits, isDigits bool) {
	fits = true
	for i := range len(text) {
		digit := int64(text[i] - '0') // a byte below '0' wraps round
		if digit > 9 {
			return 0, false, false
		}
		fits = fits && n <= (math.MaxInt64-digit)/10
		n = 10*n + digit
	}
	return n, fits, len(text) > 0
}
