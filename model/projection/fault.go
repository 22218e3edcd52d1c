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
	Flaw Flaw

	// At is the index of the instruction at fault. Partner is that of the opening brace for Crossed and
	// SplitTest, and of the last instruction for Unclosed. Otherwise it is At.
	At, Partner int
}

var flawPhrases = [...]string{
	Unclosed:   "is not closed",
	Unopened:   "closes nothing",
	Crossed:    "closes another kind of brace",
	SplitTest:  "is a test just before a conditional or loop",
	NoGotoNext: "is a test that no goto or ! follows",
}

func (f *Fault) Error() string {
	return fmt.Sprintf("instruction %d %s", f.At+1, flawPhrases[f.Flaw])
}

// findFault returns the first fault of a test, or else the first of a brace, or nil.
func (p Program) findFault() *Fault {
	for i, u := range p.code {
		if !u.isPlainTest() {
			continue
		}
		var next Instruction // after the last there is no brace, goto or !
		if i+1 < len(p.code) {
			next = p.code[i+1]
		}
		if next.Op == If || next.Op == While {
			return &Fault{Flaw: SplitTest, At: i, Partner: i + 1}
		}
		if p.notation == PGLE && next.Op != Goto && next.Does.Op() != model.OpTermination {
			return &Fault{Flaw: NoGotoNext, At: i, Partner: i}
		}
	}
	_, found := p.matchBraces()
	return found
}
