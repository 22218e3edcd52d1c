package service

import "strings"

// registerMethods are p/q, which replies p(b) and stores q(b). The four with a name of their own come first.
var registerMethods = func() []method {
	unary := func(name byte, b bool) bool { return name == '1' || name == 'i' && b || name == 'c' && !b }
	named := func(name string, p, q byte) method {
		form := gives
		if q == 'i' {
			form = tests
		}
		return method{name, nothing, form, func(s *State, c *Call) Result {
			b := s.held(c).n == 1
			s.set(c.root.cell, boolean(unary(q, b)))
			return Result{Reply: unary(p, b)}
		}}
	}
	methods := []method{named("get", 'i', 'i'), named("set:0", '0', '0'), named("set:1", '1', '1'), named("com", 'c', 'c')}
	for _, p := range []byte("01ic") {
		for _, q := range []byte("01ic") {
			if p != q {
				methods = append(methods, named(string([]byte{p, '/', q}), p, q))
			}
		}
	}
	return methods
}()

// registerSpellings are the other ways to write a register's methods.
var (
	registerBits      = strings.NewReplacer("F", "0", "T", "1")
	registerSpellings = map[string]string{"i/i": "get", "0/0": "set:0", "1/1": "set:1", "c/c": "com"}
)

// bitMethod spells a method of a bit as p/q.
func bitMethod(name string) string {
	for spelled, named := range registerSpellings {
		if named == name {
			return spelled
		}
	}
	return name
}
