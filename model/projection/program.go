package projection

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"krdbg/model"
)

// A Program is a text of a higher notation, with its powers written out. It is immutable.
type Program struct {
	notation Notation
	code     []Instruction
	scratch  bool // on its way down, so that it may be rewritten in place
}

// New returns a program whose instructions are their own origins. It keeps
// the slice. For braces or tests in the wrong place, its error is a [*Fault].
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
	if f := p.fault(); f != nil {
		return Program{}, f
	}
	return p, nil
}

func (u Instruction) wellFormed(n Notation) bool {
	const greatest = 1 << 60 // leaves room to move labels
	switch u.Op {
	case Primitive:
		return u.Does.Op() == model.OpTermination || u.Does.IsAction() && n != C
	case If, While:
		return u.Does.IsTest()
	case Right, Left:
		return u.Does.IsAction()
	default:
		return 0 <= u.Number && u.Number < greatest
	}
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

// Labels knows where each label stands, at its leftmost if that is twice.
type Labels struct {
	small []int32 // by label: its position, or 0
	large map[int64]int32
}

// Labels finds the labels of p.
func (p Program) Labels() Labels {
	greatest := int64(-1)
	for _, u := range p.code {
		if u.Op == Label && u.Number < 4*int64(len(p.code)) {
			greatest = max(greatest, u.Number)
		}
	}
	l := Labels{make([]int32, greatest+1), map[int64]int32{}}
	for i, u := range slices.Backward(p.code) {
		if u.Op == Label && u.Number <= greatest {
			l.small[u.Number] = int32(i + 1)
		} else if u.Op == Label {
			l.large[u.Number] = int32(i + 1)
		}
	}
	return l
}

// Position returns the position of a label, counting from 1, or 0 if there is none.
func (l Labels) Position(label int64) int {
	if label < int64(len(l.small)) {
		return int(l.small[label])
	}
	return int(l.large[label])
}
