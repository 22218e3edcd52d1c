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

// An opSet has a bit for each Op.
type opSet uint16

// The kinds of instruction that the notations have.
const (
	forwardOps     opSet = 1<<Primitive | 1<<Forward
	relativeOps    opSet = forwardOps | 1<<Backward
	absoluteOps    opSet = 1<<Primitive | 1<<Absolute
	gotoOps        opSet = 1<<Primitive | 1<<Label | 1<<Goto
	conditionalOps opSet = gotoOps | 1<<If | 1<<Else | 1<<EndIf
	loopOps        opSet = conditionalOps | 1<<While | 1<<Loop | 1<<EndLoop
	directedOps    opSet = 1<<Primitive | 1<<Right | 1<<Left | 1<<JumpRight | 1<<Backward | 1<<Abort
)

var notations = [...]struct {
	title, gist string
	ops         opSet
	below       Notation // to which it projects
}{
	Kr:     {title: "K_r", gist: "forward jumps and the repeater", ops: forwardOps, below: Kr},
	PGLB:   {title: "PGLB", gist: "jumps both ways; leaving is D", ops: relativeOps, below: Kr},
	PGLC:   {title: "PGLC", gist: "jumps both ways; leaving is S", ops: relativeOps, below: PGLB},
	PGLD:   {title: "PGLD", gist: "absolute jumps", ops: absoluteOps, below: PGLC},
	PGLDg:  {title: "PGLDg", gist: "labels and gotos", ops: gotoOps, below: PGLD},
	PGLE:   {title: "PGLE", gist: "a goto or ! after every test", ops: gotoOps, below: PGLDg},
	PGLEc:  {title: "PGLEc", gist: "conditionals in braces", ops: conditionalOps, below: PGLDg},
	PGLEcw: {title: "PGLEcw", gist: "conditionals and loops", ops: loopOps, below: PGLEc},
	C:      {title: "C", gist: "each instruction goes left or right", ops: directedOps, below: PGLB},
}

// Notations returns all notations, K_r first.
func Notations() []Notation {
	return []Notation{Kr, PGLB, PGLC, PGLD, PGLDg, PGLE, PGLEc, PGLEcw, C}
}

// Title returns the notation's name as papers print it, such as "PGLEcw".
func (n Notation) Title() string { return notations[n].title }

// String returns the notation's name as it is typed, such as "pglecw".
func (n Notation) String() string {
	return strings.ToLower(strings.ReplaceAll(n.Title(), "_", ""))
}

// Gist says in a few words what marks the notation.
func (n Notation) Gist() string { return notations[n].gist }

// Has reports whether the notation has a kind of instruction.
func (n Notation) Has(op Op) bool { return notations[n].ops&(1<<op) != 0 }

// Chain returns n and the notations that its projection passes through, down to K_r.
func (n Notation) Chain() []Notation {
	if n == Kr {
		return []Notation{Kr}
	}
	return append([]Notation{n}, notations[n].below.Chain()...)
}
