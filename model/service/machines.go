package service

import (
	"math"
)

// An argument is what a method takes.
type argument uint8

const (
	nothing argument = iota
	aNumber
	aBoolean
	someText
)

type method struct {
	name    string
	takes   argument
	form    form
	perform func(*State, *Call) Result
}

// A machine is a kind of service, of which there may be named copies.
type machine struct {
	name, gist string
	start      Value
	holds      Kind // Absent if it has no state
	methods    []method
	output     bool // whether its actions can be seen from outside
}

// isRegister reports whether m is one of Bergstra and Middelburg's Boolean registers.
func (m *machine) isRegister() bool { return m.holds == Boolean && m.start.kind == Boolean }

// machines is the table from which reading, messages, help and completion come.
var machines = []*machine{
	{name: "smnnc", gist: "a counter", start: number(0), holds: Number, methods: []method{
		{"succ", nothing, gives, succ}, {"pred", nothing, changes, pred}, {"isZero", nothing, tests, isZero},
	}},
	{name: "smbr", gist: "a Boolean register", start: null, holds: Boolean, methods: []method{{"set", aBoolean, gives, store}, {"eq", aBoolean, tests, holds}}},
	{name: "smnnr", gist: "a number register", start: null, holds: Number, methods: []method{{"set", aNumber, gives, store}, {"eq", aNumber, tests, holds}}},
	{name: "smnns", gist: "a stack", start: Value{kind: Stack}, holds: Stack, methods: []method{
		{"push", aNumber, gives, push}, {"pop", nothing, changes, pop}, {"topEq", aNumber, tests, topEq},
	}},
	{name: "Console", gist: "the output", methods: []method{{"println", someText, gives, printLine}}, output: true},
	{name: "in", gist: "an input bit", start: boolean(false), holds: Boolean, methods: registerMethods},
	{name: "aux", gist: "an auxiliary bit", start: boolean(false), holds: Boolean, methods: registerMethods},
	{name: "out", gist: "an output bit", start: boolean(false), holds: Boolean, methods: registerMethods, output: true},
}

func machineNamed(name string) *machine {
	for _, m := range machines {
		if m.name == name {
			return m
		}
	}
	return nil
}

func (s *State) held(c *Call) Value { return s.get(c.root.cell) }

func succ(s *State, c *Call) Result {
	n := s.held(c).n
	if n == math.MaxInt64 {
		return Result{Limit: NumberLimit}
	}
	s.set(c.root.cell, number(n+1))
	return done
}

func pred(s *State, c *Call) Result {
	n := s.held(c).n
	s.set(c.root.cell, number(max(n-1, 0)))
	return Result{Reply: n > 0}
}

func isZero(s *State, c *Call) Result { return Result{Reply: s.held(c).n == 0} }

func store(s *State, c *Call) Result {
	s.set(c.root.cell, c.argument)
	return done
}

func holds(s *State, c *Call) Result { return Result{Reply: s.held(c) == c.argument} }

func push(s *State, c *Call) Result {
	height := s.held(c).n
	if s.entries() >= int64(s.most.things) {
		return Result{Limit: StackLimit}
	}
	s.set(s.entry(c.root, height), c.argument)
	s.set(c.root.cell, Value{kind: Stack, n: height + 1})
	return done
}

// entry returns the cell for a stack's entry, which is at most one above those that it has had.
func (s *State) entry(r *root, i int64) cell {
	if int32(i) == r.entries.len {
		r.entries.add(s.newCell())
	}
	return *r.entries.at(int32(i))
}

// entries counts what all stacks hold.
func (s *State) entries() (n int64) {
	for _, r := range s.stacks {
		n += s.slots.at(r.cell).n
	}
	return n
}

func pop(s *State, c *Call) Result {
	height := s.held(c).n
	s.set(c.root.cell, Value{kind: Stack, n: max(height-1, 0)})
	return Result{Reply: height > 0}
}

func topEq(s *State, c *Call) Result {
	height := s.held(c).n
	return Result{Reply: height > 0 && s.get(s.entry(c.root, height-1)) == c.argument}
}

func printLine(s *State, c *Call) Result {
	line, size := c.argument.bytes(), s.slots.at(consoleSize).n
	if size+int64(len(line)) >= MaxString {
		return Result{Limit: OutputLimit}
	}
	if !s.dry {
		s.console = append(append(s.console[:size], line...), '\n')
		s.set(consoleSize, number(int64(len(s.console))))
	}
	return done
}
