package notation

import (
	"fmt"
	"regexp"
	"strings"
	"unicode/utf8"

	"krdbg/model"
	"krdbg/model/projection"
	"krdbg/model/service"
)

// instruction reads one instruction.
func (p *parser) instruction() *fault {
	start := p.pos
	switch r := p.peek(); {
	case r == '!':
		u := p.termination()
		if u == model.Termination() && (p.notation == projection.PGLC || p.notation == projection.PGLD) {
			p.warn(start, p.notation.Title()+" has no `!`; it terminates here all the same", "In "+p.notation.Title()+" a program terminates by leaving.")
		}
		return p.add(projection.Primitive, u, start)
	case r == '#':
		return p.jump()
	case r == '\\':
		return p.backslash()
	case r == '/':
		return p.directed(model.Basic, start)
	case isSign(r):
		return p.test()
	case r == 'L' && p.atLabel():
		p.pos++
		return p.numbered(projection.Label, start)
	case startsAction(r):
		return p.undirected(model.Basic, start)
	}
	return p.stray()
}

func (p *parser) test() *fault {
	start, test := p.pos, model.NegativeTest
	p.endsAtBars = false // in a test they are more likely meant for or
	if p.next() == '+' {
		test = model.PositiveTest
	}
	switch p.blanks(); {
	case p.atDirection():
		return p.directed(test, start)
	case !startsAction(p.peek()):
		return &fault{start, "a test needs an action after its sign", "Write +a or -a. Only an action can be tested, and its name starts with a letter."}
	}
	return p.undirected(test, start)
}

// undirected reads the action of a, +a or -a, and the brace that a test may have.
func (p *parser) undirected(instruction func(model.Action) model.Instruction, start int) *fault {
	a, f := p.act(start)
	if f != nil {
		return f
	}
	u, op := instruction(a), projection.Primitive
	switch {
	case p.notation == projection.C:
		return &fault{start, "this action does not say which way to go on, as it must in C", `Write /a or \a, and a test as +/a or +\a. Without them it is K_r or PGLB.`}
	case u.IsTest() && p.notation.Has(projection.If):
		op = p.opening()
	}
	return p.add(op, u, start)
}

func (p *parser) termination() model.Instruction {
	p.pos++
	start := p.pos
	if word := p.word(); word == "t" || word == "f" {
		return model.Delivery(word == "t")
	}
	p.pos = start
	return model.Termination()
}

var namedProgram = regexp.MustCompile(`^\p{Lu}[\p{Nd}']*:?=[^=]`)

// act reads the action of the instruction that starts at an offset.
func (p *parser) act(start int) (model.Action, *fault) {
	name, gap, f := p.action()
	served := false
	if f == nil && (p.use || p.isHigher()) {
		served, f = p.vet(name, start)
	}
	switch {
	case f != nil:
		return model.Action{}, f
	case hasBars(name):
		p.warn(start, cite(name)+" is read as one action", barsMend)
	case served:
	case len(name) == len("αω") && strings.HasSuffix(name, "ω") && name[0] >= utf8.RuneSelf:
		p.warn(start, cite(name)+" is read as one action, but in a copy it may be a repetition", "For that, write "+name[:2]+"^ω.")
	case gap > 0:
		p.warn(gap, cite(name)+" is read as one action", "If it is two, a `;` is missing; if it is a comment, `//` is.")
	case p.count == 0 && p.Content[start] == name[0] && namedProgram.MatchString(name):
		p.warn(start, cite(name)+" is read as one action", "If it names the program, drop the name, or make it a comment.")
	case closingQuotes(rune(name[0])) != "" && strings.Contains(name, ";"):
		p.warn(start, cite(name)+" is read as one action", "If it is several instructions, drop the quotes.")
	}
	return p.intern(name), nil
}

const barsMend = "For programs in parallel, put a blank on each side of `||`, outside all blocks, and `;` after a test before it. For or, put one test inside another: `+ a { … }{ + b { … } }`."

// vet reports whether an action is for a service. With services in use, it refuses one that its service cannot perform.
func (p *parser) vet(name string, start int) (bool, *fault) {
	if served, ok := p.served[name]; ok {
		return served, nil
	}
	served, refusal := service.Check(name)
	switch {
	case p.use && refusal != nil:
		return false, &fault{start, shorten(refusal.Cause, 200), shorten(refusal.Mend, 200)}
	case p.use && !served && service.Resembles(name) && !strings.Contains(name, "||"):
		p.warn(start, "no service knows "+cite(name)+", so it changes nothing", "`krdbg help services` lists the actions that they know.")
		served = true // one warning will do
	}
	if len(p.served) < manyActions {
		p.served[name] = served
	}
	return served, nil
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

// counter reads a natural number.
func (p *parser) counter() (int64, *fault) { return p.number(MaxCounter) }

// A farJump has a counter past the limit. Unchaining makes such jumps, so one
// is let through if it lands no further than the last instruction could jump.
type farJump struct {
	target int64 // an index
	offset int
}

func counterTooLarge(offset int) *fault {
	return &fault{offset, "this counter is larger than the limit of 10^12", "Use a smaller one."}
}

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

// stray explains a character that starts no instruction.
func (p *parser) stray() *fault {
	start := p.pos
	switch r := p.peek(); {
	case p.accept("{*", "*}"):
		return p.foreign(projection.Loop, start)
	case p.accept("}{", "{", "}"):
		return p.foreign(projection.If, start)
	case isDigit(r):
		return &fault{start, "a number is no instruction", "A jump is written #2, and a power ^2 straight after what it raises. If it is a line's number, drop it."}
	case p.accept("…", "...", ". . .", "⋯"):
		return &fault{start, "dots stand for instructions that are left out", "Write those out, or use a power, as in a^3."}
	case r == '^' || r == '*':
		return &fault{start, "there is nothing before this to repeat", "Write it straight after an instruction or a `)`, as in (a;b)^w."}
	case r == '[':
		return &fault{start, "square brackets do not group instructions", "Write round ones, with `;` before them."}
	default:
		return &fault{start, fmt.Sprintf("%s (%U) cannot stand here", cite(string(r)), r), "The instructions are " + instructionsOf[p.notation] + ", joined by ;. A comment starts with //."}
	}
}
