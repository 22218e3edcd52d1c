package model

import (
	"errors"
	"fmt"
	"slices"
)

// A Program is a K_r program in first canonical form: a prefix and then a
// period that repeats for ever. A finite program has no period.
type Program struct {
	code   Expression // primitive instructions only
	period int        // how many of the last of them repeat
}

// NewProgram returns the first canonical form of x: by axiom (2), it drops all that follows the leftmost repeater. It
// fails if x is empty or that repeater has too few instructions before it.
func NewProgram(x Expression) (Program, error) {
	if len(x) == 0 {
		return Program{}, errors.New("a program has at least one instruction")
	}

	// The paper's u_1;…;u_k;\\#n is a program if n ≤ k.
	k := slices.IndexFunc(x, func(u Instruction) bool { return u.Op() == OpRepeater })
	if k < 0 {
		return Program{code: slices.Clone(x)}, nil
	}
	n := x[k].Counter()
	if n > int64(k) {
		err := fmt.Errorf("not a program: %v has %d of the %d instructions that it needs before it", x[k], k, n)
		return Program{}, err
	}
	return Program{code: slices.Clone(x[:k]), period: int(n)}, nil
}

// Len returns the number of primitive instructions.
func (p Program) Len() int { return len(p.code) }

// Period returns the repeater's counter, or 0 for a finite program.
func (p Program) Period() int { return p.period }

// Prefix returns the number of instructions that do not repeat.
func (p Program) Prefix() int { return len(p.code) - p.period }

// At returns the instruction at index i. From Len on it is #0, with which a
// finite program's tape goes on.
func (p Program) At(i int) Instruction {
	if i >= len(p.code) {
		return Instruction{} // #0; written so, this is small enough to be inlined wherever a step is taken
	}
	return p.code[i]
}

// Index returns the index of the instruction that stands offset places after
// the start of the unrolled tape, by the equation |j,X| = |j-n,X|. Past the
// end of a finite program it is Len.
func (p Program) Index(offset int64) int {
	switch {
	case offset < int64(len(p.code)):
		return int(offset)
	case p.period == 0:
		return len(p.code)
	}
	pastPrefix := offset - int64(p.Prefix())
	return p.Prefix() + int(pastPrefix%int64(p.period))
}

// Next returns the index that executing the instruction at index i leads to.
func (p Program) Next(i int, reply bool) int {
	return p.Index(int64(i) + p.At(i).Advance(reply))
}

// Expression returns a copy of the instructions, with the repeater if there is one.
func (p Program) Expression() Expression {
	x := make(Expression, 0, len(p.code)+1)
	x = append(x, p.code...)
	if p.period > 0 {
		x = append(x, Repeater(int64(p.period)))
	}
	return x
}

// Equal reports whether p and q are written alike.
func (p Program) Equal(q Program) bool {
	return p.period == q.period && slices.Equal(p.code, q.code)
}

// String returns p in plain K_r.
func (p Program) String() string {
	text := p.code.appendTo(nil)
	if p.period > 0 {
		text = append(text, ';')
		text = Repeater(int64(p.period)).appendTo(text)
	}
	return string(text)
}
