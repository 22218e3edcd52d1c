package notation

import (
	"fmt"

	"krdbg/model"
	"krdbg/model/projection"
)

// This file reads the instructions that have a number: jumps, labels, gotos and repeaters.

// jump reads an instruction that starts with a #.
func (p *parser) jump() *problem {
	start := p.pos
	p.pos++
	if p.accept("#") {
		p.skipBlanks()
		if p.accept("L") {
			return p.numbered(projection.Goto, start)
		}
		return p.numbered(projection.Absolute, start)
	}
	if p.notation == projection.C && !isDigit(afterBlanks(p.rest())) {
		return p.add(projection.Abort, noOperand, start)
	}
	return p.numbered(projection.Forward, start)
}

// backslash reads a repeater, a backward jump, or an action of C that goes on to the left.
func (p *parser) backslash() *problem {
	start := p.pos
	if p.notation == projection.C && p.atDirection() {
		return p.directed(model.Basic, start)
	}
	for p.peek() == '\\' {
		p.pos++
	}
	backslashes := p.pos - start
	p.skipBlanks()
	hasHash := p.accept("#")

	switch {
	case !hasHash && p.isHigher():
		return problemAt(start, "no instruction of "+p.notation.Title()+" starts like this",
			`A backward jump is \#2, in PGLB, PGLC and C. Only C has \a.`)
	case !hasHash:
		return problemAt(start, "a backslash starts no instruction but the repeater",
			`Write \\#n, with two backslashes and a #. For the notation C, say --notation c.`)
	case backslashes == 1:
		return p.numbered(projection.Backward, start)
	case p.isHigher():
		return p.notInNotation("a repeater", "K_r", start)
	case backslashes > 2:
		return problemAt(start, "a repeater has just two backslashes", `Write \\#n.`)
	}
	return p.repeater(start)
}

// repeater reads the counter after a \\#.
func (p *parser) repeater(start int) *problem {
	n, bad := p.counter(MaxCounter)
	if bad != nil {
		return bad
	}
	if n == 0 {
		return problemAt(start, `\\#0 repeats nothing`, "A repeater's counter is at least 1.")
	}
	p.repeat(n, start)
	return nil
}

// A farJump is a jump with a counter past MaxCounter. Unchaining makes such jumps, so one is accepted if it lands no
// further than the last instruction could jump. That is known only at the end, and it is enough to check the one that
// lands farthest.
type farJump struct {
	target int64 // an index
	offset int   // of its counter
}

// numbered reads the number of a jump, label or goto.
func (p *parser) numbered(op projection.Op, start int) *problem {
	if !p.notation.Has(op) {
		return p.foreignInstruction(op, start)
	}
	most := int64(MaxCounter)
	if !p.isHigher() {
		most += MaxInstructions // for a farJump
	}
	p.skipBlanks()
	digits := p.pos
	n, bad := p.counter(most)
	if bad != nil {
		return bad
	}

	target := int64(p.count) + n
	if n > MaxCounter && target > p.farthest.target {
		p.farthest = farJump{target: target, offset: digits}
	}
	if n == 0 && p.notation == projection.C {
		return problemAt(start, "a jump in C goes at least one place", "For deadlock, write # alone.")
	}
	if op == projection.Forward && n > 0 && p.Content[digits] == '0' {
		cause := fmt.Sprintf("this is read as #%d, but in a copy it may be the power #0^%[1]d", n)
		p.warn(start, cause, fmt.Sprintf("Write #%d, or #0^%[1]d.", n))
	}
	return p.add(op, model.Jump(n), start)
}

// counter reads a natural number. It returns a problem if there is none, or if it is above most.
func (p *parser) counter(most int64) (int64, *problem) {
	p.skipBlanks()
	start := p.pos
	var n int64
	for _, digit := range []byte(p.rest()) {
		if !isDigit(rune(digit)) {
			break
		}
		n = min(10*n+int64(digit-'0'), most+1) // so that no number of digits overflows
		p.pos++
	}

	switch {
	case p.pos == start:
		return 0, p.missingCounter()
	case n > most:
		return 0, counterTooLarge(start)
	}
	return n, nil
}

// missingCounter returns the problem for a place where a counter should start, and no digit stands.
func (p *parser) missingCounter() *problem {
	if !isMinus(p.peek()) {
		return problemAt(p.pos, "a counter is missing here", "Write a natural number in digits, with no sign.")
	}
	mend := `Jumps only go forwards. To go back, repeat instructions with \\#n and jump on to the next lap.`
	if p.isHigher() {
		mend = `A backward jump is \#2, in PGLB, PGLC and C.`
	}
	return problemAt(p.pos, "a counter cannot be negative", mend)
}

func counterTooLarge(offset int) *problem {
	return problemAt(offset, "this counter is larger than the limit of 10^12", "Use a smaller one.")
}
