package notation

import (
	"errors"
	"fmt"

	"krdbg/model/projection"
)

var nesting = [projection.Abort + 1]int{projection.If: 1, projection.While: 1, projection.Loop: 1, projection.EndIf: -1, projection.EndLoop: -1}

// project checks that the instructions read fit together, and puts their K_r form in their place.
func (p *parser) project(s *Source) {
	code := make([]projection.Instruction, len(p.code))
	depth := 0
	for i, operand := range p.code {
		if depth += nesting[p.ops[i]]; depth > MaxNesting {
			p.fail(p.offset(i), fmt.Sprintf("braces are nested deeper than the limit of %d", MaxNesting), "Use fewer, or write the outer ones with labels and gotos.")
			return
		}
		switch op := p.ops[i]; op {
		case projection.Primitive, projection.If, projection.While, projection.Right, projection.Left:
			code[i] = projection.Instruction{Op: op, Does: operand}
		default:
			code[i] = projection.Instruction{Op: op, Number: operand.Counter()}
		}
	}
	end := p.spans[len(code)-1].end
	written, err := projection.New(p.notation, code)
	if err == nil {
		p.checkProjection(written)
	} else if f, ok := errors.AsType[*projection.Fault](err); ok {
		p.misfit(f, code)
	} else {
		p.fail(0, err.Error(), "The instructions are "+instructionsOf[p.notation]+".")
	}
	if len(p.errors) > 0 {
		return
	}
	p.code, s.origins = written.Kr()
	for i := len(s.origins) - 1; s.origins[i] == projection.Added; i-- {
		s.origins[i] = int32(len(code))
	}
	s.Higher, p.spans = &written, append(p.spans, span{end, end})
}

func (p *parser) offset(i int) int { return int(p.spans[i].start) }

// where names the place of an instruction, within a message about another.
func (p *parser) where(offset int) string {
	place := p.locate(offset)
	return fmt.Sprintf("%d:%d", place.Line, place.Column)
}

func (p *parser) misfit(f *projection.Fault, code []projection.Instruction) {
	closer := func(i int) string {
		if code[i].Op == projection.While || code[i].Op == projection.Loop {
			return "`*}`"
		}
		return "`}`"
	}
	this, partner := cite(code[f.At].String()), cite(code[f.Partner].String())
	var cause, mend string
	switch f.Flaw {
	case projection.Unclosed:
		cause = this + " is not closed"
		mend = fmt.Sprintf("Add its %s, at the latest at the program's end, %s.", closer(f.At), p.where(int(p.spans[f.Partner].end)))
	case projection.Unopened:
		cause, mend = this+" closes nothing", "Drop it, or open a conditional before it with +a{ or -a{."
		if code[f.At].Op == projection.EndLoop {
			mend = "Drop it, or open a loop before it with +a{*, -a{* or {*."
		}
	case projection.Crossed:
		cause = fmt.Sprintf("%s cannot close the %s at %s", this, partner, p.where(p.offset(f.Partner)))
		mend = "Close that first, with " + closer(f.Partner) + "."
	case projection.SplitTest:
		cause = fmt.Sprintf("this test cannot skip %s, which projects to several instructions", partner)
		mend = "Make it a conditional round what it should skip: " + cite(code[f.At].String()+"{") + " and `}`."
	case projection.NoGotoNext:
		cause, mend = "in PGLE a goto or `!` follows every test, and none follows this one", "Add one, or say --notation pgldg."
	}
	p.fail(p.offset(f.At), cause, mend)
}

// checkProjection refuses a program that would grow too large, and warns of what is legal but may be a slip.
func (p *parser) checkProjection(written projection.Program) {
	if written.KrLen() > p.limit() {
		p.giveUp(p.offset(written.Len()-1), fmt.Sprintf("projected to K_r, the program has more than the limit of %d instructions", p.limit()),
			"Make it shorter, or use smaller powers.")
		return
	}
	labels := written.Labels()
	for i := 0; i < written.Len() && len(p.warnings) < maxDiagnostics; i++ {
		switch u := written.At(i); u.Op {
		case projection.Goto:
			if labels.Position(u.Number) == 0 {
				p.warn(p.offset(i), fmt.Sprintf("there is no label L%d, so this goto terminates", u.Number), "Add the label, or write `!`.")
			}
		case projection.Label:
			if first := labels.Position(u.Number) - 1; first != i {
				p.warn(p.offset(i), fmt.Sprintf("the label %v also stands at %s, and gotos go there", u, p.where(p.offset(first))), "Give this one another number.")
			}
		case projection.Loop:
			if before := written.At(max(i-1, 0)); before.Op == projection.Primitive && before.Does.IsTest() {
				p.warn(p.offset(i), "this loop is endless, whatever the test before it replies", "For a loop on the test, drop the `;` between them.")
			}
		default:
		}
	}
}
