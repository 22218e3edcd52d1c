package service

import "strings"

// The methods of a bit b are p/q, which replies p(b) and stores q(b).

// A unary is one of the four functions from a bit to a bit, by the letter that stands for it in p/q.
type unary byte

const (
	alwaysFalse unary = '0'
	alwaysTrue  unary = '1'
	identity    unary = 'i'
	complement  unary = 'c'
)

func (f unary) of(b bool) bool {
	switch f {
	case identity:
		return b
	case complement:
		return !b
	default:
		return f == alwaysTrue
	}
}

var bitMethods = allBitMethods()

// allBitMethods returns the sixteen methods. The four in which p is q have a name of their own, and come first.
func allBitMethods() []method {
	methods := []method{
		bitMethod("get", identity, identity),
		bitMethod("set:0", alwaysFalse, alwaysFalse),
		bitMethod("set:1", alwaysTrue, alwaysTrue),
		bitMethod("com", complement, complement),
	}
	unaries := []unary{alwaysFalse, alwaysTrue, identity, complement}
	for _, p := range unaries {
		for _, q := range unaries {
			if p != q {
				name := string([]byte{byte(p), '/', byte(q)})
				methods = append(methods, bitMethod(name, p, q))
			}
		}
	}
	return methods
}

// bitMethod returns the method p/q, under the given name.
func bitMethod(name string, p, q unary) method {
	m := method{name: name, effect: gives}
	if q == identity {
		m.effect = tests
	}
	m.perform = func(s *State, c *Call) Result {
		b := s.held(c).n == 1
		s.set(c.root.cell, boolean(q.of(b)))
		return Result{Reply: p.of(b)}
	}
	return m
}

var (
	bitDigits   = strings.NewReplacer("F", "0", "T", "1")
	bitOwnNames = map[string]string{"i/i": "get", "0/0": "set:0", "1/1": "set:1", "c/c": "com"}
)

// bitMethodName returns the name that a method has in bitMethods, however it is written.
func bitMethodName(written string) string {
	name := bitDigits.Replace(written)
	if own, ok := bitOwnNames[name]; ok {
		return own
	}
	return name
}

// ignoresBit reports whether neither the reply of a bit's method nor what it stores depends on what the bit held.
func ignoresBit(methodName string) bool {
	switch methodName {
	case "set:0", "set:1", "0/1", "1/0":
		return true
	}
	return false
}

// bitNamed parses a Boolean as a user may give it to a machine: true, 1 or T, and false, 0 or F.
func bitNamed(text string) (bit Value, ok bool) {
	switch text {
	case "true", "1", "T":
		return boolean(true), true
	case "false", "0", "F":
		return boolean(false), true
	}
	return Value{}, false
}
