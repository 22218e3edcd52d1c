package notation

import (
	"fmt"
	"strings"

	"krdbg/model/projection"
)

// This file explains what the parser cannot read, and finds the place from which to read on.

// recoverFrom reports bad and skips to the next instruction. If bad is nil, it does nothing.
func (p *parser) recoverFrom(bad *problem) {
	if bad != nil {
		p.reportUnlessTitle(bad)
		p.skipItem()
		p.last = itemToken
	}
}

// reportUnlessTitle reports a problem, unless its whole line is a title: then it reports that, and moves past it.
func (p *parser) reportUnlessTitle(bad *problem) {
	before, after := p.lineAround(bad.offset)
	if !p.seeksBars && looksLikeTitle(after) && !strings.Contains(before, ";") {
		colon := bad.offset + strings.LastIndexByte(after, ':')
		bad = p.misplacedTitle(colon)
		p.pos = colon + 1
	}
	p.report(bad)
}

// skipItem moves to the next separator or comment. It keeps count of
// brackets and braces, or their other halves would be reported too.
func (p *parser) skipItem() {
	for !endsInstruction(p.peek()) && !p.atComment() {
		p.updateEndsAtBars()
		if p.atSeparatingBars() {
			return
		}
		switch r := p.peek(); {
		case r == '(' && len(p.groups) < MaxNesting:
			p.groups = append(p.groups, group{offset: p.pos, first: p.count})
		case r == ')' && len(p.groups) > 0:
			p.groups = p.groups[:len(p.groups)-1]
		case r == '{':
			p.blocks++
		case r == '}' && p.blocks > 0:
			p.blocks--
		}
		p.skipActionOrMark()
	}
}

// refuseMissingSemicolon reports an error for whatever follows an item with no ; in between.
func (p *parser) refuseMissingSemicolon() {
	start := p.pos
	var mend string
	switch r := p.peek(); {
	case r == ',':
		p.pos++
		mend = "Instructions are joined by `;`, not by commas."
	case startsAction(r) || isSign(r) || strings.ContainsRune(`#!\(/`, r):
		mend = "Put `;` between two instructions, and // before a comment."
	default:
		p.recoverFrom(p.strayCharacter())
		return
	}
	p.reportUnlessTitle(problemAt(start, "a `;` is missing here", mend))
	p.last = lineEndToken // so that what follows is read as if it had its ;
}

// refuseForeignComment reports whether a comment of another language comes next. If so, it skips that with an error.
func (p *parser) refuseForeignComment() bool {
	start := p.pos
	opening := p.skipForeignComment()
	if opening == "" {
		return false
	}
	p.fail(start, cite(opening)+" starts no comment here",
		"Comments start with // and run to the end of the line, so put this one last or on a line of its own.")
	return true
}

// strayCharacter returns the problem for the next character, which starts no instruction.
func (p *parser) strayCharacter() *problem {
	start := p.pos
	r := p.peek()
	switch {
	case p.accept("{*", "*}"):
		return p.foreignInstruction(projection.Loop, start)
	case p.accept("}{", "{", "}"):
		return p.foreignInstruction(projection.If, start)
	case isDigit(r):
		return problemAt(start, "a number is no instruction",
			"A jump is written #2, and a power ^2 straight after what it raises. If it is a line's number, drop it.")
	case p.accept("…", "...", ". . .", "⋯"):
		return problemAt(start, "dots stand for instructions that are left out",
			"Write those out, or use a power, as in a^3.")
	case r == '^' || r == '*':
		return problemAt(start, "there is nothing before this to repeat",
			"Write it straight after an instruction or a `)`, as in (a;b)^w.")
	case r == '[':
		return problemAt(start, "square brackets do not group instructions", "Write round ones, with `;` before them.")
	}
	cause := fmt.Sprintf("%s (%U) cannot stand here", cite(string(r)), r)
	mend := "The instructions are " + Instructions(p.notation) + ", joined by ;. A comment starts with //."
	return problemAt(start, cause, mend)
}

// foreignInstruction returns the problem for an instruction of another notation.
func (p *parser) foreignInstruction(op projection.Op, start int) *problem {
	switch op {
	case projection.Forward:
		return p.notInNotation("a jump by a counter", "K_r, PGLB and PGLC", start)
	case projection.Backward:
		if !p.isHigher() {
			return ambiguousBackslash(start)
		}
		return p.notInNotation("a backward jump", "PGLB, PGLC and C", start)
	case projection.Absolute:
		return p.notInNotation("an absolute jump", "PGLD", start)
	case projection.Label, projection.Goto:
		return p.notInNotation("a goto", "PGLDg", start)
	case projection.If, projection.Else, projection.EndIf:
		return p.notInNotation("a conditional", "PGLEc", start)
	case projection.While, projection.Loop, projection.EndLoop:
		return p.notInNotation("a loop", "PGLEcw", start)
	default:
		return p.notInNotation("an instruction with a direction", "the notation C", start)
	}
}

// ambiguousBackslash returns the problem for a \#k in K_r.
func ambiguousBackslash(start int) *problem {
	const (
		cause = "this has four readings: a backward jump of PGLB or of PGLC, " +
			"the jump #k copied from LaTeX, or a repeater that lost a backslash"
		mend = "Say --notation pglb or --notation pglc; or put LaTeX between $ signs; " +
			`or write \\#n, and in a shell put the program in single quotes.`
	)
	return problemAt(start, cause, mend)
}

// notInNotation returns the problem for a construct that the program's notation lacks. what describes it, and owner
// names the notations that have it.
func (p *parser) notInNotation(what, owner string, start int) *problem {
	title := p.notation.Title()
	cause := fmt.Sprintf("the program is read as %s, and this is %s, from %s", title, what, owner)
	mend := fmt.Sprintf("Keep to one notation, which --notation may name. %s has %s.", title, Instructions(p.notation))
	return problemAt(start, cause, mend)
}
