package notation

import (
	"errors"
	"fmt"

	"krdbg/model/projection"
)

// project checks that the instructions of a higher notation fit together, and puts their K_r form in their place.
// It gives the source the program as written, and the origin of each instruction.
func (p *parser) project(s *Source) {
	code, ok := p.higherCode()
	if !ok {
		return
	}
	written, err := projection.New(p.notation, code)
	if err != nil {
		p.refuseCode(err, code)
		return
	}
	if written.KrLen() > p.limit() {
		cause := fmt.Sprintf("projected to K_r, the program has more than the limit of %d instructions", p.limit())
		p.failAtLimit(p.offsetOf(written.Len()-1), cause, "Make it shorter, or use smaller powers.")
		return
	}
	p.warnOfOddities(written)

	s.Higher = &written
	p.code, s.origins = written.Kr()

	// What the projection appended gets an origin of its own, just after the last instruction and with no width.
	for i := len(s.origins) - 1; s.origins[i] == projection.Added; i-- {
		s.origins[i] = int32(len(code))
	}
	end := p.spans[len(code)-1].end
	p.spans = append(p.spans, span{end, end})
}

// higherCode returns each op together with its operand. If blocks are nested too deep, it reports an error and returns
// false.
func (p *parser) higherCode() ([]projection.Instruction, bool) {
	code := make([]projection.Instruction, len(p.code))
	depth := 0
	for i, operand := range p.code {
		op := p.ops[i]
		depth += depthChange(op)
		if depth > MaxNesting {
			cause := fmt.Sprintf("braces are nested deeper than the limit of %d", MaxNesting)
			p.fail(p.offsetOf(i), cause, "Use fewer, or write the outer ones with labels and gotos.")
			return nil, false
		}
		switch op {
		case projection.Primitive, projection.If, projection.While, projection.Right, projection.Left:
			code[i] = projection.Instruction{Op: op, Does: operand}
		default:
			code[i] = projection.Instruction{Op: op, Number: operand.Counter()}
		}
	}
	return code, true
}

// offsetOf returns where the instruction at an index is written.
func (p *parser) offsetOf(i int) int { return int(p.spans[i].start) }

// refuseCode reports the error that [projection.New] has returned for code, at the instruction at fault.
func (p *parser) refuseCode(err error, code []projection.Instruction) {
	misfit, ok := errors.AsType[*projection.Fault](err)
	if !ok {
		p.fail(0, err.Error(), "The instructions are "+Instructions(p.notation)+".")
		return
	}

	u, partner := code[misfit.At], code[misfit.Partner]
	var cause, mend string
	switch misfit.Flaw {
	case projection.Unclosed:
		end := p.lineAndColumn(int(p.spans[misfit.Partner].end))
		cause = cite(u.String()) + " is not closed"
		mend = fmt.Sprintf("Add its %s, at the latest at the program's end, %s.", closingBrace(u), end)
	case projection.Unopened:
		cause = cite(u.String()) + " closes nothing"
		mend = "Drop it, or open a conditional before it with +a{ or -a{."
		if u.Op == projection.EndLoop {
			mend = "Drop it, or open a loop before it with +a{*, -a{* or {*."
		}
	case projection.Crossed:
		opened := p.lineAndColumn(p.offsetOf(misfit.Partner))
		cause = fmt.Sprintf("%s cannot close the %s at %s", cite(u.String()), cite(partner.String()), opened)
		mend = "Close that first, with " + closingBrace(partner) + "."
	case projection.SplitTest:
		cause = fmt.Sprintf("this test cannot skip %s, which projects to several instructions", cite(partner.String()))
		mend = "Make it a conditional round what it should skip: " + cite(u.String()+"{") + " and `}`."
	case projection.NoGotoNext:
		cause = "in PGLE a goto or `!` follows every test, and none follows this one"
		mend = "Add one, or say --notation pgldg."
	}
	p.fail(p.offsetOf(misfit.At), cause, mend)
}

// closingBrace returns, in backquotes, the brace that closes a block with this head.
func closingBrace(head projection.Instruction) string {
	if opensLoop(head.Op) {
		return "`*}`"
	}
	return "`}`"
}

// warnOfOddities warns of gotos, labels and loops that are legal, but not likely to be meant.
func (p *parser) warnOfOddities(written projection.Program) {
	labels := written.Labels()
	for i := 0; i < written.Len() && len(p.warnings) < maxDiagnostics; i++ {
		switch u := written.At(i); u.Op {
		case projection.Goto:
			if labels.Position(u.Number) == 0 {
				cause := fmt.Sprintf("there is no label L%d, so this goto terminates", u.Number)
				p.warn(p.offsetOf(i), cause, "Add the label, or write `!`.")
			}
		case projection.Label:
			first := labels.Position(u.Number) - 1 // a position counts from 1
			if first != i {
				cause := fmt.Sprintf("the label %v also stands at %s, and gotos go there",
					u, p.lineAndColumn(p.offsetOf(first)))
				p.warn(p.offsetOf(i), cause, "Give this one another number.")
			}
		case projection.Loop:
			if i > 0 && isPlainTest(written.At(i-1)) {
				p.warn(p.offsetOf(i), "this loop is endless, whatever the test before it replies",
					"For a loop on the test, drop the `;` between them.")
			}
		default:
		}
	}
}

// isPlainTest reports whether u is a test that heads no block.
func isPlainTest(u projection.Instruction) bool {
	return u.Op == projection.Primitive && u.Does.IsTest()
}
