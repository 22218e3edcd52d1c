// Package projection holds the higher notations of program algebra, and
// projects each to K_r. An instruction keeps its origin all the way down.
//
// The projections follow Bergstra and Loots, "Program algebra for sequential
// code". That of Bergstra and Ponse's notation C is our own.
package projection

import "strings"

// A Notation is a programming language: a set of texts with a projection.
type Notation uint8

// The notations. Each but K_r projects to one that comes before it.
const (
	Kr     Notation = iota
	PGLB            // backward jumps
	PGLC            // no !: leaving the program terminates
	PGLD            // absolute jumps
	PGLDg           // labels and gotos
	PGLE            // PGLDg with a goto or ! after every test
	PGLEc           // conditionals
	PGLEcw          // loops
	C               // each instruction says which way to go on
)

type opSet uint16

const (
	jumps  opSet = 1<<Primitive | 1<<Forward | 1<<Backward
	gotos  opSet = 1<<Primitive | 1<<Label | 1<<Goto
	blocks       = gotos | 1<<If | 1<<Else | 1<<EndIf
)

var notations = [...]struct {
	title, gist string
	ops         opSet
	below       Notation
}{
	Kr:     {"K_r", "forward jumps and the repeater", 1<<Primitive | 1<<Forward, Kr},
	PGLB:   {"PGLB", "jumps both ways; leaving is D", jumps, Kr},
	PGLC:   {"PGLC", "jumps both ways; leaving is S", jumps, PGLB},
	PGLD:   {"PGLD", "absolute jumps", 1<<Primitive | 1<<Absolute, PGLC},
	PGLDg:  {"PGLDg", "labels and gotos", gotos, PGLD},
	PGLE:   {"PGLE", "a goto or ! after every test", gotos, PGLDg},
	PGLEc:  {"PGLEc", "conditionals in braces", blocks, PGLDg},
	PGLEcw: {"PGLEcw", "conditionals and loops", blocks | 1<<While | 1<<Loop | 1<<EndLoop, PGLEc},
	C:      {"C", "each instruction goes left or right", 1<<Primitive | 1<<Right | 1<<Left | 1<<JumpRight | 1<<Backward | 1<<Abort, PGLB},
}

// Notations returns all notations, K_r first.
func Notations() []Notation { return []Notation{Kr, PGLB, PGLC, PGLD, PGLDg, PGLE, PGLEc, PGLEcw, C} }

// Title returns the notation's name as papers print it, such as "PGLEcw".
func (n Notation) Title() string { return notations[n].title }

// String returns the notation's name as it is typed, such as "pglecw".
func (n Notation) String() string { return strings.ToLower(strings.ReplaceAll(n.Title(), "_", "")) }

// Gist says in a few words what marks the notation.
func (n Notation) Gist() string { return notations[n].gist }

// Has reports whether the notation has a kind of instruction.
func (n Notation) Has(op Op) bool { return notations[n].ops>>op&1 == 1 }

// Chain returns n and the notations that its projection passes through, down to K_r.
func (n Notation) Chain() []Notation {
	if n == Kr {
		return []Notation{Kr}
	}
	return append([]Notation{n}, notations[n].below.Chain()...)
}
