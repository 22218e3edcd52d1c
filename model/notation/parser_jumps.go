package notation

import (
	"fmt"

	"krdbg/model"
	"krdbg/model/projection"
)

func (p *parser) jump() *fault {
	start := p.pos
	switch p.pos++; {
	case p.accept("#"):
		if p.blanks(); p.accept("L") {
			return p.numbered(projection.Goto, start)
		}
		return p.numbered(projection.Absolute, start)
	case p.notation == projection.C && !isDigit(afterBlanks(p.rest())):
		return p.add(projection.Abort, model.Jump(0), start)
	}
	return p.numbered(projection.Forward, start)
}

// backslash reads a repeater, a backward jump, or an action of C that goes on to the left.
func (p *parser) backslash() *fault {
	start := p.pos
	if p.notation == projection.C && p.atDirection() {
		return p.directed(model.Basic, start)
	}
	for p.peek() == '\\' {
		p.pos++
	}
	backslashes := p.pos - start
	p.blanks()
	switch hash := p.accept("#"); {
	case !hash && p.isHigher():
		return &fault{start, "no instruction of " + p.notation.Title() + " starts like this", `A backward jump is \#2, in PGLB, PGLC and C. Only C has \a.`}
	case !hash:
		return &fault{start, "a backslash starts no instruction but the repeater", `Write \\#n, with two backslashes and a #. For the notation C, say --notation c.`}
	case backslashes == 1:
		return p.numbered(projection.Backward, start)
	case p.isHigher():
		return p.lacks("a repeater", "K_r", start)
	case backslashes > 2:
		return &fault{start, "a repeater has just two backslashes", `Write \\#n.`}
	}
	n, f := p.counter()
	switch {
	case f != nil:
		return f
	case n == 0:
		return &fault{start, `\\#0 repeats nothing`, "A repeater's counter is at least 1."}
	}
	p.repeat(n, start)
	return nil
}

// numbered reads the number of a jump, label or goto.
func (p *parser) numbered(op projection.Op, start int) *fault {
	if !p.notation.Has(op) {
		return p.foreign(op, start)
	}
	p.blanks()
	digits, most := p.pos, int64(MaxCounter)
	if !p.isHigher() {
		most += MaxInstructions
	}
	n, f := p.number(most)
	if target := int64(p.count) + n; n > MaxCounter && target > p.farthest.target {
		p.farthest = farJump{target, digits}
	}
	switch {
	case f != nil:
		return f
	case op == projection.Forward && n > 0 && p.Content[digits] == '0':
		p.warn(start, fmt.Sprintf("this is read as #%d, but in a copy it may be the power #0^%[1]d", n), fmt.Sprintf("Write #%d, or #0^%[1]d.", n))
	case n == 0 && p.notation == projection.C:
		return &fault{start, "a jump in C goes at least one place", "For deadlock, write # alone."}
	}
	return p.add(op, model.Jump(n), start)
}

// A farJump has a counter past the limit. Unchaining makes such jumps, so one
// is let through if it lands no further than the last instruction could jump.
type farJump struct {
	target int64 // an index
	offset int
}

func counterTooLarge(offset int) *fault {
	return &fault{offset, "this counter is larger than the limit of 10^12", "Use a smaller one."}
}

// counter reads a natural number.
func (p *parser) counter() (int64, *fault) { return p.number(MaxCounter) }

func (p *parser) number(most int64) (int64, *fault) {
	p.blanks()
	start := p.pos
	var n int64
	for _, digit := range []byte(p.rest()) {
		if !isDigit(rune(digit)) {
			break
		}
		n = min(10*n+int64(digit-'0'), most+1)
		p.pos++
	}
	switch {
	case n > most:
		return 0, counterTooLarge(start)
	case p.pos > start:
		return n, nil
	case isMinus(p.peek()) && p.isHigher():
		return 0, &fault{start, "a counter cannot be negative", `A backward jump is \#2, in PGLB, PGLC and C.`}
	case isMinus(p.peek()):
		return 0, &fault{start, "a counter cannot be negative", `Jumps only go forwards. To go back, repeat instructions with \\#n and jump on to the next lap.`}
	}
	return 0, &fault{start, "a counter is missing here", "Write a natural number in digits, with no sign."}
}
