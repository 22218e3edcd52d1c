package notation

import (
	"strings"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"krdbg/internal/lazy"
	"krdbg/model"
)

// ParseAction returns the action that a text spells, in any of the ways that a program may write it. It reports false
// unless the text is exactly one action.
func ParseAction(text string) (model.Action, bool) {
	s := scan(strings.TrimSpace(text))
	if !startsAction(s.peek()) {
		return model.Action{}, false
	}
	name, _, bad := s.action()
	if bad != nil || s.rest() != "" {
		return model.Action{}, false
	}
	return model.NewAction(name), true
}

// action reads the action that starts here. Where it may be two actions with
// the ; left out, gap is the offset of the second. Otherwise it is 0.
func (s *scanner) action() (name string, gap int, bad *problem) {
	// Nearly every action is one plain word, whose name is a piece of the text and takes no copying.
	start := s.pos
	word := s.word()
	if isASCIIWord(word) && endsInstruction(s.peek()) {
		return word, 0, nil
	}

	s.pos = start
	a := actionReader{scanner: s}
	a.read()
	name = norm.NFC.String(string(a.name))
	if a.problem == nil && name != s.Content[start:s.pos] && !readsBack(name) {
		cause := cite(name) + " cannot be the name of an action"
		a.problem = problemAt(start, cause, "Put its punctuation in double quotes.")
	}
	return name, a.gap, a.problem
}

func endsInstruction(r rune) bool { return r == ';' || r == '\n' || r == endOfText }

func isASCIIWord(word string) bool {
	for i := range len(word) {
		if word[i] >= utf8.RuneSelf {
			return false
		}
	}
	return word != "" && isLetter(rune(word[0]))
}

// readsBack reports whether reading name gives that same name. It does not if normalising has changed the meaning, as
// when dropping the space in "x/ /y" starts a comment.
func readsBack(name string) bool {
	s := scan(name)
	a := actionReader{scanner: &s}
	a.read()
	return a.problem == nil && a.pos == len(name) && string(a.name) == name
}

// hasBars reports whether an action has a || that may have been meant to separate programs.
func hasBars(name string) bool {
	if !strings.Contains(name, "||") {
		return false
	}
	s := scan(name)
	a := actionReader{scanner: &s}
	a.read()
	return a.hasBars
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
	name    []byte
	last    piece
	gap     int  // where a ; may be missing, or 0
	hasBars bool // whether it has a || outside its quotes and brackets
	problem *problem
}

// An actionState is an actionReader as it was before some piece, so that the piece can be given back.
type actionState struct {
	reader actionReader
	pos    int // the position of its scanner
}

func (a *actionReader) read() {
	beforeLast := actionState{*a, a.pos}
	lastStart := a.pos
	for a.problem == nil {
		before := actionState{*a, a.pos}
		spaced := a.skipBlanks()
		start := a.pos
		if !a.readPiece(spaced) {
			a.pos = before.pos // the blanks after an action are no part of it
			break
		}
		beforeLast = before
		lastStart = start
	}

	if a.last == wordPiece {
		a.unreadFinalOmega(lastStart, beforeLast)
	}
	if a.problem == nil && a.last == punctuationPiece {
		a.problem = a.checkLastMark()
	}
}

// unreadFinalOmega moves back before an ω that ends the action and is an exponent. It is called when the last piece is
// a word, which starts at wordStart; beforeWord is the reader's state before that word.
func (a *actionReader) unreadFinalOmega(wordStart int, beforeWord actionState) {
	stem, raised := cutOmega(a.Content[wordStart:a.pos])
	if !raised {
		return
	}
	if stem != "" { // as in aω
		a.name = a.name[:len(a.name)-len("ω")]
		a.pos = wordStart + len(stem)
		return
	}
	// An ω that is a word by itself needs a whole action before it, as in f(x)ω. In x = ω it is a name.
	if previous := beforeWord.reader.last; previous == wordPiece || previous == enclosedPiece {
		*a = beforeWord.reader
		a.pos = beforeWord.pos
	}
}

const barsMend = "For programs in parallel, put a blank on each side of `||`, outside all blocks, " +
	"and `;` after a test before it. For or, put one test inside another: `+ a { … }{ + b { … } }`."

// checkLastMark returns a problem if the action ends in punctuation in which no action may end.
func (a *actionReader) checkLastMark() *problem {
	offset := a.pos - 1
	mark := a.name[len(a.name)-1]
	switch mark {
	case '?', '>':
		return nil
	case '=':
		return problemAt(offset, "a program has no name in K_r",
			"Drop "+cite(string(a.name))+", or make it a comment: a line that starts with //.")
	case '|':
		return problemAt(offset, "an action cannot end in `|`", barsMend)
	case ':':
		if bareColon().Match(a.name) {
			return nil
		}
		return a.misplacedTitle(offset)
	}
	return problemAt(offset, "an action cannot end in "+cite(string(rune(mark))),
		"Finish the action, or make the line a comment by starting it with //.")
}

// readPiece reads the next piece of the name, and reports whether there is one. spaced says whether a space came first.
func (a *actionReader) readPiece(spaced bool) bool {
	r := a.peek()
	touchesWord := a.last == wordPiece && !spaced
	isPrime := r == '\'' && touchesWord
	switch {
	case opensQuote(r) && !isPrime:
		if r == '\'' && a.last == wordPiece {
			a.name = append(a.name, ' ') // or it would read back as a prime
		}
		a.readQuoted()
		a.last = enclosedPiece
		return true
	case isWordPart(r):
		a.readWord(touchesWord)
		return true
	case r == '(' || r == '[':
		return a.readArguments(spaced)
	}
	return a.readPunctuation(r, touchesWord)
}

func (a *actionReader) readWord(touchesWord bool) {
	start := a.pos
	word := a.word()
	isSecondWord := a.last == wordPiece && !touchesWord
	if isSecondWord {
		a.name = append(a.name, ' ')
	}
	if a.gap == 0 && (isSecondWord || a.last == enclosedPiece) {
		a.gap = start
	}
	a.name = append(a.name, plainLetters(word)...)
	a.last = wordPiece
}

// readPunctuation reads r, which comes next, if it belongs to the action, and reports whether it does. touchesWord says
// whether a word ends just before it.
func (a *actionReader) readPunctuation(r rune, touchesWord bool) bool {
	if isSign(r) && !a.signBelongs(touchesWord) || a.atEnd() {
		return false
	}
	if isMinus(r) {
		r = '-'
	}
	if !strings.ContainsRune("+-.:=/<>&|@$?~", r) && !strings.HasPrefix(a.rest(), "!=") {
		return false
	}

	if strings.HasPrefix(a.rest(), "||") {
		a.hasBars = true
	}
	a.next()
	a.name = append(a.name, byte(r))
	a.last = punctuationPiece
	return true
}

// signBelongs reports whether the + or - that comes next is part of the action, rather than the sign of a test after
// it.
func (a *actionReader) signBelongs(touchesWord bool) bool {
	sign, size := utf8.DecodeRuneInString(a.rest())
	after := a.rest()[size:]
	next := afterBlanks(after)
	if a.name[len(a.name)-1] == '.' || isDigit(next) || next == '=' { // y.+f, n=-1 and n+=1
		return true
	}
	adjacent, _ := utf8.DecodeRuneInString(after)
	return isMinus(sign) && (next == '>' || touchesWord && isLetter(adjacent)) // p->q and turn-left
}

// foreignTest matches the start of another language's test, as in if x == 1. A || after that more likely means "or".
var foreignTest = lazy.Regexp(`^(?:if|while|until|elif|else if)[ (]`)

// atEnd reports whether what comes next is no part of any action.
func (a *actionReader) atEnd() bool {
	if a.endsAtBars && a.barsLen() > 0 && !foreignTest().Match(a.name) {
		return true
	}
	return a.atComment() || strings.HasPrefix(a.rest(), "/*") || a.atSentenceEnd()
}

// readQuoted copies a quotation to the name. In it a backslash escapes the next character.
func (a *actionReader) readQuoted() {
	start := a.pos
	opening := a.next()
	mark := byte('"') // for curly quotes too
	if opening == '\'' {
		mark = '\''
	}
	a.name = append(a.name, mark)

	guarded := false
	for a.peek() != endOfText && a.peek() != '\n' {
		r := a.next()
		if !guarded && strings.ContainsRune(closingQuotes(opening), r) {
			a.name = append(a.name, mark)
			return
		}
		guarded = !guarded && r == '\\'
		a.name = utf8.AppendRune(a.name, r)
	}
	a.problem = problemAt(start, "this quote is not closed", "Close it on the same line.")
}

// printing matches the name of an action that prints its argument.
var printing = lazy.Regexp(`^Console[.:][^()]*println$|^Console\.println$`)

// readArguments reads brackets, and reports whether they are the action's. Those that hold a ; are PGA's, and end it.
func (a *actionReader) readArguments(spaced bool) bool {
	start := a.pos
	nameLen := len(a.name)
	closed, hasSemicolon := a.copyBrackets()
	switch {
	case a.problem != nil:
	case !closed:
		a.problem = problemAt(start, "this bracket is not closed",
			"Close it before the next ; on this line. If it starts a group of instructions, put ; before it.")
	case hasSemicolon:
		a.name = a.name[:nameLen]
		return false
	case spaced && a.gap == 0 && strings.ContainsRune("^*ω", a.peek()): // as in a (b)^w
		a.gap = start
	}

	// What is printed is no program text, so its dashes and quotes stay.
	if printing().Match(a.name[:nameLen]) {
		a.name = append(a.name[:nameLen], a.Content[start:a.pos]...)
	}
	a.last = enclosedPiece
	return true
}

// copyBrackets copies to the name from an opening bracket to its partner, or to the end of the line. It reports whether
// it found the partner, and whether it met a ; on the way.
func (a *actionReader) copyBrackets() (closed, hasSemicolon bool) {
	opening, closing := a.peek(), ')'
	if opening == '[' {
		closing = ']'
	}
	depth := 0
	for r := opening; r != endOfText && r != '\n' && a.problem == nil; r = a.peek() {
		switch {
		case opensQuote(r) && r != '\'':
			a.readQuoted()
			continue
		case r == opening:
			depth++
		case r == closing:
			depth--
		case r == ';':
			hasSemicolon = true
		case isSpace(r):
			r = ' '
		case isMinus(r):
			r = '-'
		}
		a.next()
		if !isInvisible(r) {
			a.name = utf8.AppendRune(a.name, r)
		}
		if depth == 0 {
			return true, hasSemicolon
		}
	}
	return false, hasSemicolon
}
