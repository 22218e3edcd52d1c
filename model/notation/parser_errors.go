package notation

import (
	"fmt"
	"strings"

	"krdbg/model/projection"
)

// foreignComment refuses and moves past a comment of another language, if one comes next.
func (p *parser) foreignComment() bool {
	start := p.pos
	opening := p.passForeignComment()
	if opening != "" {
		p.fail(start, cite(opening)+" starts no comment here", "Comments start with // and run to the end of the line, so put this one last or on a line of its own.")
	}
	return opening != ""
}

// unseparated reports whatever follows an item with no ; in between.
func (p *parser) unseparated() {
	start := p.pos
	r := p.peek()
	switch {
	case r == ',':
		p.pos++
		p.report(fault{start, "a `;` is missing here", "Instructions are joined by `;`, not by commas."})
	case startsAction(r) || isSign(r) || strings.ContainsRune(`#!\(/`, r):
		p.report(fault{start, "a `;` is missing here", "Put `;` between two instructions, and // before a comment."})
	default:
		p.recover(p.stray())
		return
	}
	p.last = lineEndToken
}

// report reports a fault, unless its whole line is a title: then it reports that, and moves past it.
func (p *parser) report(f fault) {
	before, after := p.lineAround(f.offset)
	if line := strings.TrimSpace(after); !p.seeksBars && strings.HasSuffix(line, ":") && !strings.Contains(before, ";") && !strings.Contains(line, ";") {
		f = *title(f.offset + strings.LastIndexByte(after, ':'))
		p.pos = f.offset + 1
	}
	p.fail(f.offset, f.cause, f.mend)
}

// recover reports a fault, if there is one, and finds the next instruction.
func (p *parser) recover(f *fault) {
	if f != nil {
		p.report(*f)
		p.skipItem()
		p.last = itemToken
	}
}

// skipItem keeps count of brackets, or their other halves would be reported too.
func (p *parser) skipItem() {
	for r := p.peek(); r != endOfText && r != ';' && r != '\n' && commentMark(p.rest()) == 0; r = p.peek() {
		p.noteDepth()
		switch {
		case p.atPartingBars():
			return
		case r == '(' && len(p.groups) < MaxNesting:
			p.groups = append(p.groups, group{p.pos, p.count})
		case r == ')' && len(p.groups) > 0:
			p.groups = p.groups[:len(p.groups)-1]
		case r == '{':
			p.blocks++
		case r == '}':
			p.blocks = max(p.blocks-1, 0)
		}
		p.pass()
	}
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

// foreign refuses an instruction of another notation.
func (p *parser) foreign(op projection.Op, start int) *fault {
	switch op {
	case projection.Forward:
		return p.lacks("a jump by a counter", "K_r, PGLB and PGLC", start)
	case projection.Backward:
		if !p.isHigher() {
			return &fault{start, `this has four readings: a backward jump of PGLB or of PGLC, the jump #k copied from LaTeX, or a repeater that lost a backslash`,
				`Say --notation pglb or --notation pglc; or put LaTeX between $ signs; or write \\#n, and in a shell put the program in single quotes.`}
		}
		return p.lacks("a backward jump", "PGLB, PGLC and C", start)
	case projection.Absolute:
		return p.lacks("an absolute jump", "PGLD", start)
	case projection.Label, projection.Goto:
		return p.lacks("a goto", "PGLDg", start)
	case projection.If, projection.Else, projection.EndIf:
		return p.lacks("a conditional", "PGLEc", start)
	case projection.While, projection.Loop, projection.EndLoop:
		return p.lacks("a loop", "PGLEcw", start)
	default:
		return p.lacks("an instruction with a direction", "the notation C", start)
	}
}

func (p *parser) lacks(what, owner string, start int) *fault {
	title := p.notation.Title()
	return &fault{start, fmt.Sprintf("the program is read as %s, and this is %s, from %s", title, what, owner),
		fmt.Sprintf("Keep to one notation, which --notation may name. %s has %s.", title, instructionsOf[p.notation])}
}
