package notation

import (
	"fmt"

	"krdbg/model"
	"krdbg/model/projection"
)

// An expansion is the K_r expression read so far. Without room for code it only counts.
type expansion struct {
	code     model.Expression
	ops      []projection.Op // in a higher notation, where code holds just operands
	spans    []span
	count    int
	repeated int // the count just after the last repeater, or 0
	padding  int
	actions  map[string]model.Action // the first manyActions names
}

// manyActions is the number of names from which interning them is costly.
const manyActions = 1 << 16

func newExpansion(size int) expansion {
	return expansion{code: make(model.Expression, 0, size), spans: make([]span, 0, size), actions: map[string]model.Action{}}
}

// intern goes to the table that all goroutines share only for a new name.
func (p *parser) intern(name string) model.Action {
	a, known := p.actions[name]
	if known || !p.building() {
		return a
	}
	if a = model.NewAction(name); len(p.actions) < manyActions {
		if p.actions[name] = a; len(p.actions) == manyActions && !p.checked {
			p.lookAhead()
		}
	}
	return a
}

func (e *expansion) building() bool { return e.code != nil }

// grow counts copies of some instructions, and reports whether they are to be written out.
func (p *parser) grow(size int, copies int64, offset int) bool {
	room := p.limit() + min(p.repeated, 1) - p.count
	if (size > room || copies > 1) && size > 0 && copies > int64(room/size) {
		p.giveUp(offset, fmt.Sprintf("written out, the program has more than the limit of %d instructions", p.limit()),
			"Make it shorter, or use smaller powers and repeaters.")
		return false
	}
	p.count += size * int(copies)
	return p.building()
}

// emit adds an instruction that was written from offset up to here.
func (p *parser) emit(u model.Instruction, offset int) {
	if p.grow(1, 1, offset) {
		p.write(u, offset)
	}
}

// add is emit for an instruction of any notation, which this one may lack. A number is held as a jump.
func (p *parser) add(op projection.Op, operand model.Instruction, offset int) *fault {
	if !p.notation.Has(op) {
		return p.foreign(op, offset)
	}
	if p.emit(operand, offset); p.isHigher() && len(p.ops) < len(p.code) {
		p.ops = append(p.ops, op)
	}
	return nil
}

func (p *parser) write(u model.Instruction, offset int) {
	p.code = append(p.code, u)
	p.spans = append(p.spans, span{uint32(offset), uint32(p.pos)})
}

// repeat adds \\#n. Only the first repeater needs n instructions before it.
func (p *parser) repeat(n int64, offset int) {
	missing := n - int64(p.count)
	switch {
	case p.repeated > 0 || missing <= 0 || len(p.errors) > 0: // after an error the count is off
	case p.dialect != PGLA:
		p.fail(offset, fmt.Sprintf("this is not a program: %v needs %s before it, and has %d", model.Repeater(n), instructions(n), p.count),
			"Lower the counter or add instructions. Or use --pgla, which pads with #0 as the older PGLA did.")
	case p.grow(1, missing, offset):
		p.padding = int(missing)
		for range missing {
			p.write(model.Jump(0), offset)
		}
	}
	p.repeated = p.count + 1
	p.emit(model.Repeater(n), offset)
}

func instructions(n int64) string {
	if n == 1 {
		return "1 instruction"
	}
	return fmt.Sprintf("%d instructions", n)
}

// repetition is the paper's scheme (e2) on the instructions from index first
// on. If they hold a repeater they never end, and repeating them adds nothing.
func (p *parser) repetition(first, offset int) *fault {
	if p.isHigher() {
		return p.lacks("a repetition", "PGA", offset)
	}
	if p.repeated <= first && p.count > first {
		p.repeat(int64(p.count-first), offset)
	}
	return nil
}

// power writes the instructions from index first on m times in all.
func (p *parser) power(first int, m int64, offset int) {
	end := p.count
	if first == end || !p.grow(end-first, m-1, offset) {
		return
	}
	for range m - 1 {
		p.code = append(p.code, p.code[first:end]...)
		p.spans = append(p.spans, p.spans[first:end]...)
		if p.isHigher() {
			p.ops = append(p.ops, p.ops[first:end]...)
		}
	}
}
