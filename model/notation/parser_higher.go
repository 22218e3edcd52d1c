package notation

import (
	"strings"

	"krdbg/model/projection"
)

// This file reads what only the higher notations have: labels, C's directions, and braces.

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

// atLabel reports whether the L that comes next starts a label such as L1, rather than an action such as L1=new.
func (p *parser) atLabel() bool {
	if !p.notation.Has(projection.Label) {
		return false
	}
	ahead := scanner{Text: p.Text, pos: p.pos + len("L")}
	ahead.skipBlanks()
	number := ahead.word()
	if number == "" || strings.Trim(number, "0123456789") != "" {
		return false
	}
	ahead.skipBlanksAndComment()
	return endsInstruction(ahead.peek()) || strings.ContainsRune("{}*^)", ahead.peek())
}

// hashIsInstruction reports whether what would start a comment in K_r is a goto here, or C's # alone.
func (p *parser) hashIsInstruction() bool {
	if p.notation.Has(projection.Goto) {
		return strings.HasPrefix(p.rest(), "##L")
	}
	after, isHash := strings.CutPrefix(p.rest(), "#")
	if p.notation != projection.C || !isHash {
		return false
	}
	switch afterBlanks(after) {
	case ';', ')', '^', '%':
		return true
	case '/':
		return strings.HasPrefix(strings.TrimSpace(after), "//")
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
	linesAbove, startsLine := strings.CutSuffix(before, "\n")
	if before != "" && !startsLine {
		return false
	}
	_, linesBelow, _ := strings.Cut(p.rest(), "\n")
	return startsHashComment(lastLine(linesAbove)) || startsHashComment(linesBelow)
}

// startsHashComment reports whether a text starts with a # and a word.
func startsHashComment(text string) bool {
	after, ok := strings.CutPrefix(strings.TrimLeft(text, " \t"), "#")
	return ok && isWordPart(afterBlanks(after))
}

// atDirection reports whether the / or \ of one of C's actions comes next.
func (p *parser) atDirection() bool {
	r := p.peek()
	return (r == '/' || r == '\\') && startsAction(afterBlanks(p.rest()[1:]))
}

// directed reads an instruction of C, from its / or \ on.
func (p *parser) directed(form actionForm, start int) *problem {
	op := projection.Left
	if p.next() == '/' {
		op = projection.Right
	}
	p.skipBlanks()
	switch {
	case p.notation != projection.C:
		return p.foreignInstruction(op, start)
	case p.accept("#"):
		return p.numbered(projection.JumpRight, start)
	case !startsAction(p.peek()):
		return problemAt(start, "an action or a jump is missing after the `/`",
			"Write /a or /#2, and a test as +/a. A comment starts with //.")
	}

	action, bad := p.checkedAction(start)
	if bad != nil {
		return bad
	}
	return p.add(op, form(action), start)
}

// acceptBrace moves past a { that comes next, even on a later line, and reports whether there is one.
func (s *scanner) acceptBrace() bool {
	start := s.pos
	s.skipEmptyLines()
	if s.accept("{") {
		return true
	}
	s.pos = start
	return false
}

// openingBrace reads the { or {* after a test, and returns If or While. With no brace it returns Primitive. A plain
// test before {* would do nothing, so even on a later line that brace is the test's.
func (p *parser) openingBrace() projection.Op {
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
	start := p.pos
	var op projection.Op
	r := p.next()
	switch {
	case r == '{' && p.acceptSpaced("*"):
		op = projection.Loop
	case r == '{':
		p.fail(start, "this brace has no test before it",
			"Write +a{ or -a{, with no `;` before the brace. For else write }{, and for an endless loop {*.")
		op = projection.If
	case r == '}' && p.acceptElse():
		op = projection.Else
	case r == '}':
		op = projection.EndIf
	case p.acceptSpaced("}"): // after a *
		op = projection.EndLoop
	default:
		p.pos = start
		p.recoverFrom(p.strayCharacter())
		return
	}

	p.blocks = max(p.blocks+depthChange(op), 0) // a brace that closes nothing is refused later
	p.last = lineEndToken
	p.lastItem = noItem
	p.recoverFrom(p.add(op, noOperand, start))
}

// acceptElse moves past the { of a }{, and reports whether there is one. A {* starts a loop instead.
func (p *parser) acceptElse() bool {
	start := p.pos
	if p.acceptBrace() && afterBlanks(p.rest()) != '*' {
		return true
	}
	p.pos = start
	return false
}

// depthChange returns 1 for an instruction that opens a block, and -1 for one that closes it.
func depthChange(op projection.Op) int {
	switch op {
	case projection.If, projection.While, projection.Loop:
		return 1
	case projection.EndIf, projection.EndLoop:
		return -1
	default:
		return 0
	}
}

func opensLoop(op projection.Op) bool { return op == projection.While || op == projection.Loop }
