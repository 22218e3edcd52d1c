package notation

import (
	"fmt"

	"krdbg/internal/words"
	"krdbg/model"
	"krdbg/model/projection"
)

// An expansion is the expression read so far, with its powers, repetitions and padding written out.
// The zero value stores no code, and only counts.
type expansion struct {
	count int // of instructions, whether or not they are written out

	// These have an entry for each instruction. In a higher notation an instruction is
	// an op, and code holds just its operand: an action, a ! or a number held as a jump.
	code  model.Expression
	ops   []projection.Op // empty in K_r
	spans []span

	repeated int                     // the count just after the last repeater, or 0
	padding  int                     // how many #0s were put before the first repeater
	actions  map[string]model.Action // a cache of the actions of the first manyActions names
}

// noOperand stands in the code for an instruction that has neither an action nor a number.
var noOperand = model.Jump(0)

// manyActions is how many distinct actions a cache holds. A text with more is slow to build.
const manyActions = 1 << 16

func newExpansion(size int) expansion {
	return expansion{
		code:    make(model.Expression, 0, size),
		spans:   make([]span, 0, size),
		actions: map[string]model.Action{},
	}
}

func (e *expansion) building() bool { return e.code != nil }

// intern returns the action of a name, or the zero Action if the parser only counts. Its cache spares it the table that
// all goroutines share.
func (p *parser) intern(name string) model.Action {
	a, known := p.actions[name]
	if known || !p.building() {
		return a
	}
	a = model.NewAction(name)
	if len(p.actions) == manyActions {
		return a
	}
	p.actions[name] = a
	if len(p.actions) == manyActions && !p.lookedAhead {
		p.lookAhead() // the rest will be slow to build, so first see whether it is worth it
	}
	return a
}

// grow adds size times copies instructions to the count, and reports whether the caller should write them out. It
// reports false if the parser only counts, or if they pass the limit, which is an error at offset.
func (p *parser) grow(size int, copies int64, offset int) bool {
	room := p.limit() - p.count
	if p.repeated > 0 {
		room++ // the first repeater is not counted
	}
	// The product of size and copies may overflow. The division is slow, so one copy that fits is spared it.
	mayNotFit := size > room || copies > 1
	if mayNotFit && size > 0 && copies > int64(room/size) {
		cause := fmt.Sprintf("written out, the program has more than the limit of %d instructions", p.limit())
		p.failAtLimit(offset, cause, "Make it shorter, or use smaller powers and repeaters.")
		return false
	}
	p.count += size * int(copies)
	return p.building()
}

// add adds an instruction that is written from offset up to here. It returns a problem if the notation lacks op.
func (p *parser) add(op projection.Op, operand model.Instruction, offset int) *problem {
	if !p.notation.Has(op) {
		return p.foreignInstruction(op, offset)
	}
	if p.grow(1, 1, offset) {
		p.write(operand, offset)
		if p.isHigher() {
			p.ops = append(p.ops, op)
		}
	}
	return nil
}

// write writes out an instruction that has been counted.
func (p *parser) write(u model.Instruction, offset int) {
	p.code = append(p.code, u)
	p.spans = append(p.spans, spanOf(offset, p.pos))
}

// repeat adds \\#n.
func (p *parser) repeat(n int64, offset int) {
	// Only the first repeater needs n instructions before it. After an error, the count is off.
	if p.repeated == 0 && n > int64(p.count) && !p.failed() {
		p.padFor(n, offset)
	}
	p.repeated = p.count + 1
	if p.grow(1, 1, offset) {
		p.write(model.Repeater(n), offset)
	}
}

// padFor adds the #0s that a \\#n lacks before it. In any dialect but PGLA, it reports an error instead.
func (p *parser) padFor(n int64, offset int) {
	if p.dialect != PGLA {
		cause := fmt.Sprintf("this is not a program: %v needs %s before it, and has %d",
			model.Repeater(n), words.Count(n, "instruction"), p.count)
		p.fail(offset, cause,
			"Lower the counter or add instructions. Or use --pgla, which pads with #0 as the older PGLA did.")
		return
	}
	missing := n - int64(p.count)
	if !p.grow(1, missing, offset) {
		return
	}
	p.padding = int(missing)
	for range missing {
		p.write(model.Jump(0), offset)
	}
}

// repetition repeats for ever the instructions from index first on, by the paper's scheme (e2). If they hold a repeater
// they never end, and it adds nothing.
func (p *parser) repetition(first, offset int) *problem {
	if p.isHigher() {
		return p.notInNotation("a repetition", "PGA", offset)
	}
	holdsRepeater := p.repeated > first
	if !holdsRepeater && p.count > first {
		p.repeat(int64(p.count-first), offset)
	}
	return nil
}

// power copies the instructions from index first on, until they stand the given number of times.
func (p *parser) power(first int, times int64, offset int) *problem {
	if times == 0 {
		return problemAt(offset, "a power is at least 1", "Drop these instructions instead.")
	}
	end := p.count
	if first == end || !p.grow(end-first, times-1, offset) {
		return nil
	}
	for range times - 1 {
		p.code = append(p.code, p.code[first:end]...)
		p.spans = append(p.spans, p.spans[first:end]...)
		if p.isHigher() {
			p.ops = append(p.ops, p.ops[first:end]...)
		}
	}
	return nil
}
