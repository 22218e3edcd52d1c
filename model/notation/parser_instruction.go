package notation

import (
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
