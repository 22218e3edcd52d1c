package notation

import (
	"strings"

	"krdbg/model/projection"
)

// A parser reads a program without recursion.
type parser struct {
	scanner
	expansion
	reading
	served    map[string]bool // names that services know, or do not
	groups    []group
	last      token
	farthest  farJump
	lastItem  int   // the index of its first instruction, or -1 after a brace
	bareGroup group // the last with no exponent, its offset plus 1
	checked   bool  // by lookAhead
	blocks    int   // that are open
	seeksBars bool  // whether it only looks for the bars that end the program
}

// A group is an open bracket.
type group struct {
	offset int
	first  int // the index of its first instruction
}

// A token is what was read last, as far as separators are concerned.
type token uint8

const (
	separatorToken token = iota // a ;, an open bracket or the start
	itemToken                   // an instruction or a closed bracket
	lineEndToken                // a brace, or a line end after an item, which one ; may still follow
)

// lookAhead checks the whole text, building nothing, and returns its number of
// instructions. Where building may be costly, it spares a refusal that wait.
func (p *parser) lookAhead() int {
	p.checked = true
	ahead := parser{scanner: scanner{Text: p.Text}, reading: p.reading}
	if ahead.read(); len(ahead.errors) > 0 {
		p.errors, p.stopped = ahead.errors, true
		return 0
	}
	return ahead.count
}

func (p *parser) read() {
	p.served = map[string]bool{}
	if !p.checked {
		p.checkCharacters()
	}
	if start, ok := p.title(); ok {
		p.warn(start, "this line is skipped as a title", "Make it a comment by starting it with //.")
	}
	p.sequence()
}

func (p *parser) sequence() {
	for !p.stopped {
		p.blanks()
		p.noteDepth()
		if p.seeksBars && (p.atPartingBars() || len(p.errors) > 0) {
			return
		}
		switch r := p.peek(); {
		case r == endOfText:
			p.finish()
			return
		case r == '\n':
			if p.pos++; p.last == itemToken {
				p.last = lineEndToken
			}
		case r == ';':
			p.semicolon()
		case r == ')':
			p.closeGroup()
		case commentMark(p.rest()) > 0 && !p.hashIsInstruction():
			p.comment()
		case (r == '/' || r == '(' || r == '<') && p.foreignComment():
		case (r == '{' || r == '}' || r == '*') && p.notation.Has(projection.If):
			p.brace()
		case p.count > 0 && p.atSentenceEnd():
			p.pos++
		case p.last == itemToken:
			p.unseparated()
		case p.loneOmega():
		case r == '(':
			p.openGroup()
		default:
			p.item()
		}
	}
}

func (p *parser) semicolon() {
	if p.last == separatorToken {
		p.fail(p.pos, "an instruction is missing before this `;`", "Write one, or drop the `;`.")
	}
	p.pos++
	p.last = separatorToken
}

func (p *parser) openGroup() {
	if len(p.groups) == MaxNesting {
		p.tooDeep()
	}
	p.groups = append(p.groups, group{p.pos, p.count})
	p.pos++
	p.last = separatorToken
}

// noteDepth lets bars end the program only outside all brackets and blocks.
func (p *parser) noteDepth() {
	p.endsAtBars = p.seeksBars && len(p.groups) == 0 && p.blocks == 0
}

func (p *parser) atPartingBars() bool { return p.endsAtBars && p.bars() > 0 }

func (p *parser) finish() {
	if len(p.groups) > 0 {
		p.fail(p.groups[len(p.groups)-1].offset, "this bracket is not closed", "Add its `)`.")
	}
	if p.count == 0 && len(p.errors) == 0 {
		p.fail(0, "the program is empty", "Write at least one instruction, as in +a;b;!")
	}
	if p.farthest.target >= MaxCounter+int64(p.count) {
		f := counterTooLarge(p.farthest.offset)
		p.fail(f.offset, f.cause, f.mend)
	}
}

// comment skips a comment, with a warning if it looks like a jump that lacks its counter, as in a;#k;b.
func (p *parser) comment() {
	start := p.pos
	if p.accept("#") && len(p.word()) <= 2 && p.peek() == ';' {
		p.warn(start, "the rest of this line is read as a comment, since no number follows the `#`", "For a jump, write a number, as in #2.")
	}
	p.skipLine()
	followsCode := strings.TrimSpace(p.Content[strings.LastIndexByte(p.Content[:start], '\n')+1:start]) != ""
	if comment := p.Content[start:p.pos]; followsCode && comment[0] == '%' && strings.Contains(comment, " || ") {
		p.warn(start, "`%` starts a comment, so the `||` after it parts no programs", "Take the `%` out, or start the comment with //.")
	}
}

func (p *parser) item() {
	first := p.count
	p.last, p.lastItem = itemToken, first
	f := p.instruction()
	if f == nil && p.last == itemToken {
		f = p.suffixes(first)
	}
	p.recover(f)
}

func (p *parser) closeGroup() {
	if len(p.groups) == 0 {
		p.fail(p.pos, "this bracket closes nothing", "Drop it, or add its `(`.")
		p.pos, p.last = p.pos+1, itemToken
		p.skipItem()
		return
	}
	g := p.groups[len(p.groups)-1]
	if p.count == g.first && len(p.errors) == 0 {
		p.fail(g.offset, "these brackets are empty", "Put an instruction between them.")
	}
	p.groups = p.groups[:len(p.groups)-1]
	p.pos, p.last, p.lastItem = p.pos+1, itemToken, g.first
	count := p.count
	if p.recover(p.suffixes(g.first)); p.count == count {
		p.bareGroup = group{g.offset + 1, g.first}
	}
}
