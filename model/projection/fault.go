package projection

import (
	"fmt"

	"krdbg/model"
)

// A Flaw is a way in which instructions do not fit together.
type Flaw uint8

// The flaws.
const (
	Unclosed   Flaw = iota // a brace that nothing closes
	Unopened               // a brace that closes nothing
	Crossed                // a brace that cannot close its Partner
	SplitTest              // a plain test just before +a{ or +a{*, which projects to more than it can skip
	NoGotoNext             // in PGLE, a test that no goto or ! follows
)

// A Fault is why some instructions are no program.
type Fault struct {
	Flaw        Flaw
	At, Partner int // indices
}

func (f *Fault) Error() string {
	return fmt.Sprintf("instruction %d %s", f.At+1, [...]string{
		Unclosed: "is not closed", Unopened: "closes nothing", Crossed: "closes another kind of brace",
		SplitTest: "is a test just before a conditional or loop", NoGotoNext: "is a test that no goto or ! follows",
	}[f.Flaw])
}

func (p Program) fault() *Fault {
	for i, u := range p.code {
		var next Instruction
		if i+1 < len(p.code) {
			next = p.code[i+1]
		}
		switch {
		case !u.isPlainTest():
		case next.Op == If || next.Op == While:
			return &Fault{SplitTest, i, i + 1}
		case p.notation == PGLE && next.Op != Goto && next.Does.Op() != model.OpTermination:
			return &Fault{NoGotoNext, i, i}
		}
	}
	_, f := p.match()
	return f
}
