package projection

import (
	"fmt"
	"slices"

	"krdbg/model"
)

// projections lead from each notation to the one below it.
var projections = [...]func(Program) []Instruction{
	PGLEcw: fromPGLEcw,
	PGLEc:  fromPGLEc,
	PGLE:   fromPGLE,
	PGLDg:  fromPGLDg,
	PGLD:   fromPGLD,
	PGLC:   fromPGLC,
	PGLB:   fromPGLB,
	C:      fromC,
}

// To projects p to a notation of its [Notation.Chain], and fails for any other. If that chain has PGLDg, n may also be
// PGLE, provided that a goto or ! follows every test of the result.
func (p Program) To(n Notation) (Program, error) {
	chain := p.notation.Chain()
	if n == PGLE && slices.Contains(chain, PGLDg) {
		return p.toPGLE()
	}
	if !slices.Contains(chain, n) {
		return Program{}, fmt.Errorf("%s has no projection to %s", p.notation.Title(), n.Title())
	}
	return p.downTo(n), nil
}

// toPGLE returns the projection to PGLDg as a program of PGLE, if it is one.
func (p Program) toPGLE() (Program, error) {
	q := Program{notation: PGLE, code: p.downTo(PGLDg).code}
	if found := q.findFault(); found != nil {
		test := q.code[found.At]
		return Program{}, fmt.Errorf("the projection to PGLDg is not in PGLE: no goto or ! follows %v", test)
	}
	return q, nil
}

// downTo projects p step by step to a notation of its chain. It panics for any other.
func (p Program) downTo(n Notation) Program {
	for p.notation != n {
		project := projections[p.notation]
		p = Program{
			notation: notations[p.notation].below,
			code:     project(p),
			scratch:  p.notation != PGLE, // whose projection makes no copy
		}
	}
	p.scratch = false
	return p
}

// newOutput returns an empty slice for a projection of p to append to. It has
// room for the K_r form with its repeater, so that the steps further down can work in it.
func (p Program) newOutput() []Instruction {
	return make([]Instruction, 0, p.KrLen()+1)
}

// editable returns the instructions of p, for a projection
// that replaces them one for one. They are a copy unless p is scratch.
func (p Program) editable() []Instruction {
	if p.scratch {
		return p.code
	}
	return append(p.newOutput(), p.code...)
}

// Kr returns the K_r form of p, and the origin of each of its primitive instructions.
func (p Program) Kr() (model.Expression, []int32) {
	code := p.downTo(Kr).code
	x := make(model.Expression, len(code))
	origins := make([]int32, len(code))
	for i, u := range code {
		origins[i] = u.Origin
		if u.Op == Forward {
			x[i] = model.Jump(u.Number)
		} else {
			x[i] = u.Does
		}
	}
	if len(origins) > 0 {
		origins = origins[:len(origins)-1] // the last is the repeater's
	}
	return x, origins
}

// KrLen returns the number of primitive instructions in the K_r form, without building it.
func (p Program) KrLen() int {
	n := endLength // what fromPGLB appends
	if p.notation != PGLB && p.notation != C {
		n += endLength // what fromPGLC appends, through which the other notations pass
	}
	for _, u := range p.code {
		n += u.projectedLen()
	}
	return n
}

// projectedLen returns the number of instructions that u projects to.
func (u Instruction) projectedLen() int {
	directed := u.Op == Right || u.Op == Left
	switch {
	case u.Op == While, directed && u.Does.IsTest():
		return 3
	case u.Op == If, u.Op == Else, u.Op == EndLoop, u.Op == Left:
		return 2
	}
	return 1
}
