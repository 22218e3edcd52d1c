package projection

import (
	"fmt"
	"slices"

	"krdbg/model"
)

// projections lead from each notation to the one below it.
var projections = [...]func(Program) []Instruction{
	PGLEcw: fromPGLEcw, PGLEc: fromPGLEc, PGLE: fromPGLE, PGLDg: fromPGLDg, PGLD: fromPGLD, PGLC: fromPGLC, PGLB: fromPGLB, C: fromC,
}

// In each projection k is the number of instructions, j the position of the
// one being rewritten, and l its counter or label.

// rewrite collects what a rule makes of each instruction.
func (p Program) rewrite(rule func(out []Instruction, u Instruction, j, k, l int64) []Instruction) []Instruction {
	out := p.code[:0]
	if grows := p.notation.Has(If) || p.notation == C; grows || !p.scratch {
		out = make([]Instruction, 0, p.KrLen()+1)
	}
	for i, u := range p.code {
		out = rule(out, u, int64(i+1), int64(len(p.code)), u.Number)
	}
	return out
}

// To projects p to a notation of its chain. From above PGLDg it also gives
// PGLE, if a goto or ! follows every test of the result.
func (p Program) To(n Notation) (Program, error) {
	chain := p.notation.Chain()
	if n == PGLE && slices.Contains(chain, PGLDg) {
		q := Program{notation: PGLE, code: p.down(PGLDg).code}
		if f := q.fault(); f != nil {
			return Program{}, fmt.Errorf("the projection to PGLDg is not in PGLE: no goto or ! follows %v", q.code[f.At])
		}
		return q, nil
	}
	if !slices.Contains(chain, n) {
		return Program{}, fmt.Errorf("%s has no projection to %s", p.notation.Title(), n.Title())
	}
	return p.down(n), nil
}

func (p Program) down(to Notation) Program {
	for p.notation != to {
		p = Program{notations[p.notation].below, projections[p.notation](p), p.notation != PGLE}
	}
	p.scratch = false
	return p
}

// Kr returns the K_r form of p, and the origin of each of its primitive instructions.
func (p Program) Kr() (model.Expression, []int32) {
	code := p.down(Kr).code
	x, origins := make(model.Expression, len(code)), make([]int32, len(code))
	for i, u := range code {
		if x[i], origins[i] = u.Does, u.Origin; u.Op == Forward {
			x[i] = model.Jump(u.Number)
		}
	}
	return x, origins[:max(len(code)-1, 0)]
}

// KrLen returns the number of primitive instructions in the K_r form, without making that.
func (p Program) KrLen() int {
	n := 4
	if p.notation == PGLB || p.notation == C {
		n = 2
	}
	for _, u := range p.code {
		n += u.size()
	}
	return n
}

// size returns the number of instructions that u projects to.
func (u Instruction) size() int {
	switch {
	case u.Op == While, (u.Op == Right || u.Op == Left) && u.Does.IsTest():
		return 3
	case u.Op == If, u.Op == Else, u.Op == EndLoop, u.Op == Left:
		return 2
	}
	return 1
}
