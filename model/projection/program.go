package projection

import (
	"errors"
	"fmt"
	"strings"
)

// A Program is a text of a higher notation, with its powers written out. It is immutable.
type Program struct {
	notation Notation
	code     []Instruction
	scratch  bool // whether it is an intermediate result of a projection, whose code may be overwritten
}

// New returns a program of these instructions. It keeps the slice, and sets each Origin in it to the instruction's own
// index. For braces or tests in the wrong place, its error is a [*Fault].
func New(n Notation, code []Instruction) (Program, error) {
	if n == Kr || len(code) == 0 {
		return Program{}, errors.New("a higher program has a notation other than K_r, and at least one instruction")
	}
	for i, u := range code {
		if !n.Has(u.Op) || !u.wellFormed(n) {
			return Program{}, fmt.Errorf("instruction %d is none of %s", i+1, n.Title())
		}
		code[i].Origin = int32(i)
	}
	p := Program{notation: n, code: code}
	if found := p.findFault(); found != nil {
		return Program{}, found
	}
	return p, nil
}

// Notation returns the notation that p is written in.
func (p Program) Notation() Notation { return p.notation }

// Len returns the number of instructions.
func (p Program) Len() int { return len(p.code) }

// At returns the instruction at an index, which is its position less 1.
func (p Program) At(i int) Instruction { return p.code[i] }

// String returns p on one line.
func (p Program) String() string {
	var b strings.Builder
	for i, u := range p.code {
		if i > 0 {
			b.WriteByte(';')
		}
		b.WriteString(u.String())
	}
	return b.String()
}
