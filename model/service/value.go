package service

import (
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
	n    int64   // of a string: its start in the high half, and its end in the low one
	text *buffer // of a string
}

// A buffer only grows, so strings can share it, and appending need not copy.
type buffer struct {
	bytes []byte
	index int // among those of the past, if it is one of them
}

var null = Value{kind: Null}

func number(n int64) Value { return Value{kind: Number, n: n} }

func boolean(b bool) Value {
	if b {
		return Value{kind: Boolean, n: 1}
	}
	return Value{kind: Boolean}
}

func stringOf(s string) Value { return view(&buffer{bytes: []byte(s)}, 0, len(s)) }

func view(b *buffer, start, end int) Value { return Value{String, int64(start)<<32 | int64(end), b} }

func (v Value) bounds() (start, end int) { return int(v.n >> 32), int(uint32(v.n)) }

func (v Value) bytes() []byte {
	start, end := v.bounds()
	return v.text.bytes[start:end]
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

// Text returns a string, or its first so many bytes.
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
	return v.kind == w.kind && (v.n == w.n && v.text == w.text || v.kind == String && v.sameText(w))
}

func (v Value) sameText(w Value) bool { return string(v.bytes()) == string(w.bytes()) }

// quote writes a string as a program does.
func quote(s string) string { return `"` + quoter.Replace(s) + `"` }

var quoter = strings.NewReplacer(`\`, `\\`, `"`, `\"`, "\n", `\n`)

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
	case Absent, Null:
	}
	return "null"
}

// fieldType returns the type of a field that holds v. An untyped one holds atoms and null.
func (v Value) fieldType() Kind {
	if v.kind == Null {
		return Atom
	}
	return v.kind
}
