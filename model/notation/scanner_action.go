package notation

import (
	"strings"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"krdbg/internal/lazy"
	"krdbg/model"
)

// ParseAction reads the name of one action, written in any of the ways that a program may write it.
func ParseAction(text string) (model.Action, bool) {
	s := scanner{Text: Text{Content: strings.TrimSpace(text)}}
	if !startsAction(s.peek()) {
		return model.Action{}, false
	}
	name, _, f := s.action()
	if f != nil || s.rest() != "" {
		return model.Action{}, false
	}
	return model.NewAction(name), true
}

// A piece is what an action's name is made of.
type piece uint8

const (
	noPiece piece = iota
	wordPiece
	punctuationPiece
	enclosedPiece // in brackets or quotes
)

// An actionReader reads one action, and spells its name in the one way that
// all ways of writing it share.
type actionReader struct {
	*scanner
	name  []byte
	last  piece
	gap   int  // where a ; may be missing, or 0
	bars  bool // whether it has a || outside its quotes and brackets
	fault *fault
}

func startsAction(r rune) bool { return isLetter(r) || closingQuotes(r) != "" }

// action reads the action that starts here. Where it may be two actions with
// the ; left out, gap is the offset of the second.
func (s *scanner) action() (name string, gap int, f *fault) {
	start := s.pos
	if name = s.word(); isPlainASCII(name) && (s.peek() == ';' || s.peek() == '\n' || s.peek() == endOfText) {
		return name, 0, nil
	}
	s.pos = start
	a := actionReader{scanner: s}
	a.read()
	name = norm.NFC.String(string(a.name))
	if a.fault == nil && name != s.Content[start:s.pos] && !readsBack(name) {
		a.fault = &fault{start, cite(name) + " cannot be the name of an action", "Put its punctuation in double quotes."}
	}
	return name, a.gap, a.fault
}

func isPlainASCII(word string) bool {
	for i := range len(word) {
		if word[i] >= utf8.RuneSelf {
			return false
		}
	}
	return word != "" && isLetter(rune(word[0]))
}

// readsBack guards against a spelling that means something else, as when
// dropping the space in "x/ /y" would start a comment.
func readsBack(name string) bool {
	a := actionReader{scanner: &scanner{Text: Text{Content: name}}}
	a.read()
	return a.fault == nil && a.pos == len(name) && string(a.name) == name
}

// hasBars reports whether an action has a || that may have been meant to part programs.
func hasBars(name string) bool {
	if !strings.Contains(name, "||") {
		return false
	}
	a := actionReader{scanner: &scanner{Text: Text{Content: name}}}
	a.read()
	return a.bars
}

// otherLanguagesTest matches the start of one, as in if x == 1. Bars after that are more likely meant for or.
var otherLanguagesTest = lazy.Regexp(`^(?:if|while|until|elif|else if)[ (]`)

// atEnd reports whether what comes next is no part of any action.
func (a *actionReader) atEnd() bool {
	if a.endsAtBars && a.scanner.bars() > 0 && !otherLanguagesTest().Match(a.name) {
		return true
	}
	return commentMark(a.rest()) > 0 || strings.HasPrefix(a.rest(), "/*") || a.atSentenceEnd()
}

func (a *actionReader) read() {
	undo, undoEnd, lastStart := *a, a.pos, a.pos // about the last piece
	for a.fault == nil {
		before, end := *a, a.pos
		spaced := a.blanks()
		start := a.pos
		if !a.piece(spaced) {
			a.pos = end
			break
		}
		undo, undoEnd, lastStart = before, end, start
	}
	// An ω at the very end is an exponent.
	if rest, raised := beforeOmega(a.Content[lastStart:a.pos]); raised && a.last == wordPiece {
		if rest != "" {
			a.name, a.pos = a.name[:len(a.name)-len("ω")], lastStart+len(rest)
		} else if undo.last == wordPiece || undo.last == enclosedPiece {
			*a, a.pos = undo, undoEnd
		}
	}
	if a.fault != nil || a.last != punctuationPiece {
		return
	}
	switch last := a.name[len(a.name)-1]; last {
	case '?', '>':
	case '=':
		a.fault = &fault{a.pos - 1, "a program has no name in K_r", "Drop " + cite(string(a.name)) + ", or make it a comment: a line that starts with //."}
	case '|':
		a.fault = &fault{a.pos - 1, "an action cannot end in `|`", barsMend}
	case ':':
		if !bareColon().Match(a.name) {
			a.fault = title(a.pos - 1)
		}
	default:
		a.fault = &fault{a.pos - 1, "an action cannot end in " + cite(string(rune(last))), "Finish the action, or make the line a comment by starting it with //."}
	}
}

// piece reads the next piece of the name, if there is one.
func (a *actionReader) piece(spaced bool) bool {
	r := a.peek()
	joined := a.last == wordPiece && !spaced
	switch {
	case closingQuotes(r) != "" && (r != '\'' || !joined):
		if r == '\'' && a.last == wordPiece {
			a.name = append(a.name, ' ') // or it would be a prime
		}
		a.quoted()
		a.last = enclosedPiece
		return true
	case isWordPart(r):
		a.wordPiece(joined)
		return true
	case r == '(' || r == '[':
		return a.bracketed(spaced)
	case isSign(r) && !a.signBelongs(joined), a.atEnd():
		return false
	case isMinus(r):
		r = '-'
	case r != '+' && !strings.ContainsRune(".:=/<>&|@$?~", r) && !strings.HasPrefix(a.rest(), "!="):
		return false
	}
	a.bars = a.bars || strings.HasPrefix(a.rest(), "||")
	a.next()
	a.name, a.last = append(a.name, byte(r)), punctuationPiece
	return true
}

func (a *actionReader) wordPiece(joined bool) {
	start := a.pos
	word := a.word()
	apart := a.last == wordPiece && !joined
	if apart {
		a.name = append(a.name, ' ')
	}
	if a.gap == 0 && (apart || a.last == enclosedPiece) {
		a.gap = start
	}
	a.name, a.last = append(a.name, plainLetters(word)...), wordPiece
}

// signBelongs tells the signs of y.+f, n=-1, n+=1, p->q and turn-left from a test's.
func (a *actionReader) signBelongs(joined bool) bool {
	sign, size := utf8.DecodeRuneInString(a.rest())
	after := a.rest()[size:]
	adjacent, _ := utf8.DecodeRuneInString(after)
	next := afterBlanks(after)
	return a.name[len(a.name)-1] == '.' || isDigit(next) || next == '=' ||
		isMinus(sign) && (next == '>' || joined && isLetter(adjacent))
}

// closingQuotes returns the characters that close a quotation opened by r.
func closingQuotes(r rune) string {
	switch r {
	case '"':
		return `"`
	case '\'':
		return "'"
	case '“', '„':
		return `”“"`
	}
	return ""
}

// quoted copies a quotation, in which a backslash guards the next character.
func (a *actionReader) quoted() {
	start := a.pos
	open := a.next()
	mark := byte('"') // for curly quotes too
	if open == '\'' {
		mark = '\''
	}
	a.name = append(a.name, mark)
	for guarded := false; a.peek() != endOfText && a.peek() != '\n'; {
		r := a.next()
		if !guarded && strings.ContainsRune(closingQuotes(open), r) {
			a.name = append(a.name, mark)
			return
		}
		guarded = !guarded && r == '\\'
		a.name = utf8.AppendRune(a.name, r)
	}
	a.fault = &fault{start, "this quote is not closed", "Close it on the same line."}
}

// bracketed copies an action's arguments. Brackets that hold a ; are not
// arguments but PGA's, and end the action.
func (a *actionReader) bracketed(spaced bool) bool {
	start, kept := a.pos, len(a.name)
	open, closing := a.peek(), ')'
	if open == '[' {
		closing = ']'
	}
	depth, group := 0, false
	for r := open; r != endOfText && r != '\n' && a.fault == nil; r = a.peek() {
		switch {
		case r != '\'' && closingQuotes(r) != "":
			a.quoted()
			continue
		case r == open:
			depth++
		case r == closing:
			depth--
		case r == ';':
			group = true
		case isSpace(r):
			r = ' '
		case isMinus(r):
			r = '-'
		}
		if a.next(); !isInvisible(r) {
			a.name = utf8.AppendRune(a.name, r)
		}
		if depth == 0 {
			break
		}
	}
	switch {
	case a.fault != nil:
	case depth > 0:
		a.fault = &fault{start, "this bracket is not closed", "Close it before the next ; on this line. If it starts a group of instructions, put ; before it."}
	case group:
		a.name = a.name[:kept]
		return false
	case spaced && a.gap == 0 && strings.ContainsRune("^*ω", a.peek()):
		a.gap = start
	}
	if printing().Match(a.name[:kept]) { // what is printed is no program text, so its dashes and quotes stay
		a.name = append(a.name[:kept], a.Content[start:a.pos]...)
	}
	a.last = enclosedPiece
	return true
}

var printing = lazy.Regexp(`^Console[.:][^()]*println$|^Console\.println$`)
