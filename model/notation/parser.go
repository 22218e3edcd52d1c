package notation

import (
	"strings"

	"krdbg/model"
	"krdbg/model/projection"
)

// A parser reads one program in one notation, without recursion.
//
// It writes the program out as it reads, unless its expansion is the zero value. Then it only counts
// and checks, which is how it looks ahead for errors, and how it finds the bars that end a program.
type parser struct {
	scanner
	parserOptions
	expansion

	last     token   // what was read last
	lastItem int     // the index of the last item's first instruction, or noItem
	groups   []group // the brackets that are open
	blocks   int     // how many braces are open

	bareGroup    group // the last group that was closed with no exponent, which a lone ω may be meant for
	hasBareGroup bool

	farthest    farJump
	served      map[string]bool // whether a service knows each of the first manyActions names
	lookedAhead bool            // whether the whole text has been checked already
	seeksBars   bool            // whether it only looks for the bars that end the program
}

// noItem is the value of lastItem after a brace, since a brace cannot be repeated.
const noItem = -1

// A group is a sequence in brackets.
type group struct {
	offset int // of its opening bracket
	first  int // the index of its first instruction
}

// A token is what was read last, as far as separators are concerned.
type token uint8

const (
	separatorToken token = iota // a ;, an open bracket or the start
	itemToken                   // an instruction or a closed bracket
	lineEndToken                // a brace, or a line end after an item, which one ; may still follow
)

func newParser(s scanner, o parserOptions) *parser {
	return &parser{scanner: s, parserOptions: o, served: map[string]bool{}}
}

// parseVerbatim reads all of a text as one program, with no guess at LaTeX or extraction brackets. The caller sets the
// source's text.
func (o parserOptions) parseVerbatim(t Text) (*Source, error) {
	p := newParser(scanner{Text: t}, o)
	p.expansion = newExpansion(p.expectedSize())
	p.read()

	s := &Source{}
	if !p.failed() && p.isHigher() {
		p.project(s)
	}
	if p.failed() {
		return nil, &Error{p.errors}
	}
	program, err := model.NewProgram(p.code)
	if err != nil {
		return nil, t.refuse(err.Error(), "Write a program, such as +a;b;!")
	}

	kept := program.Len()
	if program.Period() > 0 {
		kept++ // the first repeater
	}
	s.Program = program
	s.Dropped = append(s.Dropped, p.code[kept:]...)
	s.Padding = p.padding
	s.Warnings = p.warnings
	s.Use = p.use
	s.spans = p.spans
	return s, nil
}

// expectedSize returns how many instructions to make room for.
func (p *parser) expectedSize() int {
	separators := strings.Count(p.Content, ";") + strings.Count(p.Content, "\n")
	// Only powers and padding can make a text much longer than its separators say.
	if separators >= p.limit() || p.dialect == PGLA || strings.Contains(p.Content, "^") {
		return p.lookAhead()
	}
	return separators + 1
}

// lookAhead checks the whole text without building anything, and returns its number of instructions. If it finds
// errors, p takes them and stops. So a text that will be refused is not first built at great cost.
func (p *parser) lookAhead() int {
	p.lookedAhead = true
	ahead := newParser(scanner{Text: p.Text}, p.parserOptions)
	ahead.read()
	if ahead.failed() {
		p.errors = ahead.errors
		p.stopped = true
		return 0
	}
	return ahead.count
}

func (p *parser) read() {
	if !p.lookedAhead {
		p.checkCharacters()
	}
	if title, ok := p.skipTitle(); ok {
		p.warnOfTitle(title)
	}
	p.sequence()
}

// sequence reads to the end of the text. If the parser seeks bars, it stops at those or at the first error.
func (p *parser) sequence() {
	for !p.stopped {
		p.skipBlanks()
		p.updateEndsAtBars()
		if p.seeksBars && (p.atSeparatingBars() || p.failed()) {
			return
		}
		switch r := p.peek(); r {
		case endOfText:
			p.finish()
			return
		case '\n':
			p.lineEnd()
		case ';':
			p.semicolon()
		case ')':
			p.closeGroup()
		default:
			p.element(r)
		}
	}
}

// element reads what starts with r and is not a separator: mostly an instruction, but also a comment or a brace.
func (p *parser) element(r rune) {
	switch {
	case p.atComment() && !p.hashIsInstruction():
		p.comment()
	case (r == '/' || r == '(' || r == '<') && p.refuseForeignComment():
	case (r == '{' || r == '}' || r == '*') && p.notation.Has(projection.If):
		p.brace()
	case p.count > 0 && p.atSentenceEnd():
		p.pos++
	case p.last == itemToken:
		p.refuseMissingSemicolon()
	case p.acceptLoneOmega():
	case r == '(':
		p.openGroup()
	default:
		p.item()
	}
}

// updateEndsAtBars sets endsAtBars. Bars end the program only if the parser seeks them, outside all brackets and
// blocks.
func (p *parser) updateEndsAtBars() {
	p.endsAtBars = p.seeksBars && len(p.groups) == 0 && p.blocks == 0
}

func (p *parser) atSeparatingBars() bool { return p.endsAtBars && p.barsLen() > 0 }

func (p *parser) lineEnd() {
	p.pos++
	if p.last == itemToken {
		p.last = lineEndToken
	}
}

func (p *parser) semicolon() {
	if p.last == separatorToken {
		p.fail(p.pos, "an instruction is missing before this `;`", "Write one, or drop the `;`.")
	}
	p.pos++
	p.last = separatorToken
}

// item reads an instruction with its exponents.
func (p *parser) item() {
	first := p.count
	p.last = itemToken
	p.lastItem = first
	bad := p.instruction()
	if bad == nil && p.last == itemToken { // a test with a brace takes no exponent
		bad = p.suffixes(first)
	}
	p.recoverFrom(bad)
}

func (p *parser) openGroup() {
	if len(p.groups) == MaxNesting {
		p.failTooDeep()
	}
	p.groups = append(p.groups, group{offset: p.pos, first: p.count})
	p.pos++
	p.last = separatorToken
}

// closeGroup reads a closing bracket with its exponents.
func (p *parser) closeGroup() {
	bracket := p.pos
	p.pos++
	p.last = itemToken
	if len(p.groups) == 0 {
		p.fail(bracket, "this bracket closes nothing", "Drop it, or add its `(`.")
		p.skipItem()
		return
	}

	g := p.groups[len(p.groups)-1]
	p.groups = p.groups[:len(p.groups)-1]
	if p.count == g.first && !p.failed() {
		p.fail(g.offset, "these brackets are empty", "Put an instruction between them.")
	}

	p.lastItem = g.first
	countBefore := p.count
	p.recoverFrom(p.suffixes(g.first))
	if p.count == countBefore {
		p.bareGroup = g
		p.hasBareGroup = true
	}
}

// comment skips a comment, with a warning if it may not have been meant as one.
func (p *parser) comment() {
	start := p.pos
	const longestCounterName = 2
	if p.accept("#") && len(p.word()) <= longestCounterName && p.peek() == ';' { // as in a;#k;b
		p.warn(start, "the rest of this line is read as a comment, since no number follows the `#`",
			"For a jump, write a number, as in #2.")
	}
	p.skipLine()

	comment := p.Content[start:p.pos]
	hidesBars := comment[0] == '%' && strings.Contains(comment, " || ") // as in x = n % 2 || b
	if hidesBars && strings.TrimSpace(lastLine(p.Content[:start])) != "" {
		p.warn(start, "`%` starts a comment, so the `||` after it parts no programs",
			"Take the `%` out, or start the comment with //.")
	}
}

// finish checks what can only be known at the end of the text.
func (p *parser) finish() {
	if len(p.groups) > 0 {
		innermost := p.groups[len(p.groups)-1]
		p.fail(innermost.offset, "this bracket is not closed", "Add its `)`.")
	}
	if p.count == 0 && !p.failed() {
		p.fail(0, "the program is empty", "Write at least one instruction, as in +a;b;!")
	}
	if p.farthest.target >= MaxCounter+int64(p.count) {
		p.report(counterTooLarge(p.farthest.offset))
	}
}
