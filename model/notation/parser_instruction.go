package notation

import (
	"strings"
	"unicode/utf8"

	"krdbg/internal/lazy"
	"krdbg/internal/words"
	"krdbg/model"
	"krdbg/model/projection"
	"krdbg/model/service"
)

// An actionForm makes an instruction of an action: a, +a or -a.
type actionForm func(model.Action) model.Instruction

// instruction reads one instruction.
func (p *parser) instruction() *problem {
	start := p.pos
	switch r := p.peek(); {
	case r == '!':
		return p.termination()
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
	return p.strayCharacter()
}

// termination reads !, !t or !f.
func (p *parser) termination() *problem {
	start := p.pos
	p.pos++
	if value := p.word(); value == "t" || value == "f" {
		return p.add(projection.Primitive, model.Delivery(value == "t"), start)
	}
	p.pos = start + len("!")

	if p.notation == projection.PGLC || p.notation == projection.PGLD {
		title := p.notation.Title()
		p.warn(start, title+" has no `!`; it terminates here all the same",
			"In "+title+" a program terminates by leaving.")
	}
	return p.add(projection.Primitive, model.Termination(), start)
}

// test reads an instruction that starts with a sign.
func (p *parser) test() *problem {
	start := p.pos
	p.endsAtBars = false // in a test they are more likely meant for or
	form := model.NegativeTest
	if p.next() == '+' {
		form = model.PositiveTest
	}

	p.skipBlanks()
	switch {
	case p.atDirection():
		return p.directed(form, start)
	case !startsAction(p.peek()):
		return problemAt(start, "a test needs an action after its sign",
			"Write +a or -a. Only an action can be tested, and its name starts with a letter.")
	}
	return p.undirected(form, start)
}

// undirected reads the action of a, +a or -a, and the brace that a test may have.
func (p *parser) undirected(form actionForm, start int) *problem {
	action, bad := p.checkedAction(start)
	if bad != nil {
		return bad
	}
	if p.notation == projection.C {
		return problemAt(start, "this action does not say which way to go on, as it must in C",
			`Write /a or \a, and a test as +/a or +\a. Without them it is K_r or PGLB.`)
	}

	u := form(action)
	op := projection.Primitive
	if u.IsTest() && p.notation.Has(projection.If) {
		op = p.openingBrace()
	}
	return p.add(op, u, start)
}

// checkedAction reads the action of the instruction that starts at an offset. It gives at most one warning.
func (p *parser) checkedAction(start int) (model.Action, *problem) {
	name, gap, bad := p.action()
	if bad != nil {
		return model.Action{}, bad
	}
	served := false
	if p.use || p.isHigher() {
		served, bad = p.checkWithServices(name, start)
		if bad != nil {
			return model.Action{}, bad
		}
	}

	switch {
	case hasBars(name):
		p.warnOfOneAction(start, name, barsMend)
	case served: // a service knows the whole of it, so it is what was meant
	case isGreekPower(name):
		p.warn(start, cite(name)+" is read as one action, but in a copy it may be a repetition",
			"For that, write "+strings.TrimSuffix(name, "ω")+"^ω.")
	case gap > 0:
		mend := p.mendForHeading(gap, "If it is two, a `;` is missing; if it is a comment, `//` is.")
		p.warnOfOneAction(gap, name, mend)
	case p.mayNameProgram(name, start):
		p.warnOfOneAction(start, name, "If it names the program, drop the name, or make it a comment.")
	case opensQuote(rune(name[0])) && strings.Contains(name, ";"):
		p.warnOfOneAction(start, name, "If it is several instructions, drop the quotes.")
	}
	return p.intern(name), nil
}

func (p *parser) warnOfOneAction(offset int, name, mend string) {
	p.warn(offset, cite(name)+" is read as one action", mend)
}

// isGreekPower reports whether a name is like αω: one letter of two bytes, and an ω.
func isGreekPower(name string) bool {
	return len(name) == len("αω") && strings.HasSuffix(name, "ω") && name[0] >= utf8.RuneSelf
}

var namedProgram = lazy.Regexp(`^\p{Lu}[\p{Nd}']*:?=[^=]`)

// mayNameProgram reports whether an action is the first instruction, has no sign, and is like the X=a of X = a;b.
func (p *parser) mayNameProgram(name string, start int) bool {
	return p.count == 0 && p.Content[start] == name[0] && strings.Contains(name, "=") &&
		namedProgram().MatchString(name)
}

// checkWithServices reports whether an action is for a service, or has had a warning for resembling one that is. With
// services in use, it returns a problem if the service cannot perform it.
func (p *parser) checkWithServices(name string, start int) (bool, *problem) {
	if served, ok := p.served[name]; ok {
		return served, nil
	}
	served, refusal := service.Check(name)
	if p.use && refusal != nil {
		cause := words.Shorten(refusal.Cause, longestBorrowed)
		mend := words.Shorten(refusal.Mend, longestBorrowed)
		return false, problemAt(start, cause, mend)
	}
	if p.use && !served && service.Resembles(name) && !strings.Contains(name, "||") {
		p.warn(start, "no service knows "+cite(name)+", so it changes nothing",
			"`krdbg help services` lists the actions that they know.")
		served = true // one warning will do
	}
	if len(p.served) < manyActions {
		p.served[name] = served
	}
	return served, nil
}
