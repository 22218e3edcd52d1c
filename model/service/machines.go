package service

import "math"

// A machine is a kind of service, of which there may be named copies.
type machine struct {
	name    string
	gist    string // what it is, in a few words
	start   Value
	holds   Kind // Absent if it has no state
	methods []method
	output  bool // whether its actions can be seen from outside
}

// A method is one thing that a machine can do.
type method struct {
	name    string
	takes   parameter
	effect  effect
	perform performer
}

// A parameter is the kind of argument that a method takes.
type parameter uint8

const (
	nothing parameter = iota
	aNumber
	aBoolean
	someText
)

// machines lists all machines. Parsing, messages, help and completion all use this table.
var machines = []*machine{
	{name: "smnnc", gist: "a counter", start: number(0), holds: Number, methods: []method{
		{name: "succ", effect: gives, perform: succ},
		{name: "pred", effect: changes, perform: pred},
		{name: "isZero", effect: tests, perform: isZero},
	}},
	{name: "smbr", gist: "a Boolean register", start: null, holds: Boolean, methods: []method{
		{name: "set", takes: aBoolean, effect: gives, perform: setRegister},
		{name: "eq", takes: aBoolean, effect: tests, perform: registerEq},
	}},
	{name: "smnnr", gist: "a number register", start: null, holds: Number, methods: []method{
		{name: "set", takes: aNumber, effect: gives, perform: setRegister},
		{name: "eq", takes: aNumber, effect: tests, perform: registerEq},
	}},
	{name: "smnns", gist: "a stack", start: stackOf(0), holds: Stack, methods: []method{
		{name: "push", takes: aNumber, effect: gives, perform: push},
		{name: "pop", effect: changes, perform: pop},
		{name: "topEq", takes: aNumber, effect: tests, perform: topEq},
	}},
	{name: "Console", gist: "the output", output: true, methods: []method{
		{name: "println", takes: someText, effect: gives, perform: printLine},
	}},
	{name: "in", gist: "an input bit", start: boolean(false), holds: Boolean, methods: bitMethods},
	{name: "aux", gist: "an auxiliary bit", start: boolean(false), holds: Boolean, methods: bitMethods},
	{name: "out", gist: "an output bit", start: boolean(false), holds: Boolean, methods: bitMethods, output: true},
}

// machineNamed returns the machine with a name such as smnnc, or nil.
func machineNamed(name string) *machine {
	for _, m := range machines {
		if m.name == name {
			return m
		}
	}
	return nil
}

func (m *machine) method(name string) (method, bool) {
	for _, candidate := range m.methods {
		if candidate.name == name {
			return candidate, true
		}
	}
	return method{}, false
}

func (m *machine) hasState() bool { return m.holds != Absent }

// isBit reports whether m is one of Bergstra and Middelburg's Boolean registers, which are never unset.
func (m *machine) isBit() bool { return m.holds == Boolean && m.start.kind == Boolean }

func (m *machine) isInput() bool { return m.name == "in" }

// held returns what the machine of a call holds.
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

func setRegister(s *State, c *Call) Result {
	s.set(c.root.cell, c.argument)
	return done
}

func registerEq(s *State, c *Call) Result { return Result{Reply: s.held(c) == c.argument} }

func push(s *State, c *Call) Result {
	if s.entryCount() >= int64(s.room.things) {
		return Result{Limit: StackLimit}
	}
	height := s.held(c).n
	s.set(s.entry(c.root, height), c.argument)
	s.set(c.root.cell, stackOf(height+1))
	return done
}

func pop(s *State, c *Call) Result {
	height := s.held(c).n
	if height == 0 {
		return Result{Reply: false}
	}
	s.set(c.root.cell, stackOf(height-1))
	return done
}

func topEq(s *State, c *Call) Result {
	height := s.held(c).n
	if height == 0 {
		return Result{Reply: false}
	}
	top := s.get(s.entry(c.root, height-1))
	return Result{Reply: top == c.argument}
}

// entry returns the cell of a stack's entry i, the bottom one being 0. If i is one past
// the highest entry that the stack has ever had, it makes the cell. Any higher i is out of range.
func (s *State) entry(stack *root, i int64) cell {
	if int32(i) == stack.entries.len {
		stack.entries.add(s.newCell())
	}
	return *stack.entries.at(int32(i))
}

// entryCount counts what all stacks hold.
func (s *State) entryCount() int64 {
	var n int64
	for _, stack := range s.stacks {
		n += s.slots.at(stack.cell).n
	}
	return n
}

func printLine(s *State, c *Call) Result {
	line := c.argument.bytes()
	size := s.slots.at(consoleSize).n
	if size+int64(len(line)) >= MaxString {
		return Result{Limit: OutputLimit}
	}
	if s.dryRun {
		return done
	}

	s.console = append(s.console[:size], line...)
	s.console = append(s.console, '\n')
	s.set(consoleSize, number(int64(len(s.console))))
	return done
}
