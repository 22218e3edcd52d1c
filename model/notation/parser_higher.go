package notation

import (
	"strings"

	"krdbg/model"
	"krdbg/model/projection"
)

func (r reading) isHigher() bool { return r.notation != projection.Kr }

var instructionsOf = [...]string{
	projection.Kr:     `a, +a, -a, #k, ! and \\#n`,
	projection.PGLB:   `a, +a, -a, #l, \#l and !`,
	projection.PGLC:   `a, +a, -a, #l and \#l`,
	projection.PGLD:   `a, +a, -a and ##l`,
	projection.PGLDg:  `a, +a, -a, !, Ll and ##Ll`,
	projection.PGLE:   `a, +a, -a, !, Ll and ##Ll`,
	projection.PGLEc:  `a, +a, -a, !, Ll, ##Ll, +a{, }{ and }`,
	projection.PGLEcw: `a, +a, -a, !, Ll, ##Ll, +a{, }{, }, +a{*, {* and *}`,
	projection.C:      `/a, \a, +/a, +\a, -/a, -\a, /#l, \#l, # and !`,
}

// Instructions lists the instructions of a notation.
func Instructions(n projection.Notation) string { return instructionsOf[n] }

// atLabel tells the label L1 from an action that starts so, such as L1=new.
func (p *parser) atLabel() bool {
	if !p.notation.Has(projection.Label) {
		return false
	}
	ahead := scanner{Text: p.Text, pos: p.pos + 1}
	ahead.blanks()
	number := ahead.word()
	ahead.skip()
	return number != "" && strings.Trim(number, "0123456789") == "" && (ahead.peek() == endOfText || strings.ContainsRune(";\n{}*^)", ahead.peek()))
}

// hashIsInstruction reports whether what would start a comment in K_r is a goto here, or C's # alone.
func (p *parser) hashIsInstruction() bool {
	rest := p.rest()
	if p.notation.Has(projection.Goto) {
		return strings.HasPrefix(rest, "##L")
	}
	if p.notation != projection.C || rest[0] != '#' {
		return false
	}
	switch afterBlanks(rest[1:]) {
	case ';', ')', '^', '%':
		return true
	case '/':
		return strings.HasPrefix(strings.TrimSpace(rest[1:]), "//")
	case '|', '∥':
		return p.seeksBars
	case '\n', endOfText:
		return !p.amongHashComments()
	}
	return false
}

// amongHashComments reports whether the # here has its line to itself, next to a comment that starts with one.
func (p *parser) amongHashComments() bool {
	before := strings.TrimRight(p.Content[:p.pos], " \t")
	if before != "" && !strings.HasSuffix(before, "\n") {
		return false
	}
	above, _ := p.lineAround(max(len(before)-1, 0))
	_, below, _ := strings.Cut(p.rest(), "\n")
	isComment := func(text string) bool {
		text, ok := strings.CutPrefix(strings.TrimLeft(text, " \t"), "#")
		return ok && isWordPart(afterBlanks(text))
	}
	return isComment(above) || isComment(below)
}

// atDirection reports whether the / or \ of one of C's actions comes next.
func (p *parser) atDirection() bool {
	return (p.peek() == '/' || p.peek() == '\\') && startsAction(afterBlanks(p.rest()[1:]))
}

// directed reads an instruction of C, from its / or \ on.
func (p *parser) directed(instruction func(model.Action) model.Instruction, start int) *fault {
	op := projection.Left
	if p.next() == '/' {
		op = projection.Right
	}
	switch p.blanks(); {
	case p.notation != projection.C:
		return p.foreign(op, start)
	case p.accept("#"):
		return p.numbered(projection.JumpRight, start)
	case !startsAction(p.peek()):
		return &fault{start, "an action or a jump is missing after the `/`", "Write /a or /#2, and a test as +/a. A comment starts with //."}
	}
	a, f := p.act(start)
	if f != nil {
		return f
	}
	return p.add(op, instruction(a), start)
}

// acceptSpaced moves past a mark that may have blanks before it.
func (s *scanner) acceptSpaced(mark string) bool {
	start := s.pos
	if s.blanks(); s.accept(mark) {
		return true
	}
	s.pos = start
	return false
}

// acceptBrace moves past a { that comes next, even on a later line. A plain
// test before {* would do nothing, so there too the brace is the test's.
func (s *scanner) acceptBrace() bool {
	start := s.pos
	s.skipLines()
	if s.accept("{") {
		return true
	}
	s.pos = start
	return false
}

// opening reads the brace that makes a test the head of a conditional or loop, if there is one.
func (p *parser) opening() projection.Op {
	if !p.acceptBrace() {
		return projection.Primitive
	}
	p.blocks++
	p.last = lineEndToken
	if p.acceptSpaced("*") {
		return projection.While
	}
	return projection.If
}

// brace reads {*, }{, } or *}, which need no ; beside them.
func (p *parser) brace() {
	start, op := p.pos, projection.EndIf
	switch p.next() {
	case '{':
		if op = projection.Loop; !p.acceptSpaced("*") {
			p.fail(start, "this brace has no test before it", "Write +a{ or -a{, with no `;` before the brace. For else write }{, and for an endless loop {*.")
			op = projection.If
		}
	case '*':
		if op = projection.EndLoop; !p.acceptSpaced("}") {
			p.pos = start
			p.recover(p.stray())
			return
		}
	default:
		if end := p.pos; p.acceptBrace() && afterBlanks(p.rest()) != '*' {
			op = projection.Else
		} else {
			p.pos = end
		}
	}
	p.blocks = max(p.blocks+nesting[op], 0)
	p.last, p.lastItem = lineEndToken, -1
	p.recover(p.add(op, model.Jump(0), start))
}
