package notation

import (
	"strings"
	"unicode/utf8"
)

// endOfText is what peek sees after the last character.
const endOfText = -1

// A scanner reads what programs and specifications share: blanks, comments and actions.
type scanner struct {
	Text
	pos      int // the offset of what comes next
	errors   []Diagnostic
	warnings []Diagnostic
	stopped  bool // whether there is no use in reading on
	lenient  bool // whether it reads on past every error, and reports none

	endsAtBars bool // whether bars here would end the program, and so any action too
}

// scan returns a scanner for a piece of text that stands by itself.
func scan(content string) scanner { return scanner{Text: Text{Content: content}} }

func (s *scanner) rest() string { return s.Content[s.pos:] }

// peek returns the next character, or endOfText.
func (s *scanner) peek() rune {
	if s.pos == len(s.Content) {
		return endOfText
	}
	if c := s.Content[s.pos]; c < utf8.RuneSelf {
		return rune(c)
	}
	r, _ := utf8.DecodeRuneInString(s.rest())
	return r
}

// next moves past the next character, and returns it.
func (s *scanner) next() rune {
	r, size := utf8.DecodeRuneInString(s.rest())
	s.pos += size
	return r
}

// accept moves past the first of the tokens that comes next, and reports whether one does.
func (s *scanner) accept(tokens ...string) bool {
	for _, token := range tokens {
		if strings.HasPrefix(s.rest(), token) {
			s.pos += len(token)
			return true
		}
	}
	return false
}

// acceptSpaced is accept for a token that may have blanks before it.
func (s *scanner) acceptSpaced(token string) bool {
	start := s.pos
	s.skipBlanks()
	if s.accept(token) {
		return true
	}
	s.pos = start
	return false
}

// word reads and returns a run of letters, digits and primes, which may be empty.
func (s *scanner) word() string {
	start := s.pos
	for isWordPart(s.peek()) {
		s.next()
	}
	return s.Content[start:s.pos]
}

// skipBlanks moves past spaces and invisible characters, and reports whether there was a space among them.
func (s *scanner) skipBlanks() bool {
	if s.pos < len(s.Content) && isVisibleASCII(s.Content[s.pos]) {
		return false // by far the commonest case
	}
	spaced := false
	for r := s.peek(); isSpace(r) || isInvisible(r); r = s.peek() {
		spaced = spaced || isSpace(r)
		s.next()
	}
	return spaced
}

// skipBlanksAndComment moves past blanks and a comment, but not past the end of the line.
func (s *scanner) skipBlanksAndComment() {
	s.skipBlanks()
	if s.atComment() {
		s.skipLine()
	}
}

// skipEmptyLines moves past blanks, comments and line ends, up to the next code.
func (s *scanner) skipEmptyLines() {
	s.skipBlanksAndComment()
	for s.accept("\n") {
		s.skipBlanksAndComment()
	}
}

// skipLine moves up to the end of the line.
func (s *scanner) skipLine() { s.pos += len(firstLine(s.rest())) }

// skipActionOrMark moves past one action, a ##, or else one character. Code that looks through a text without parsing
// it advances by this, and so never takes the inside of an action or of a goto for a comment, a quote or bars.
func (s *scanner) skipActionOrMark() {
	start := s.pos
	if startsAction(s.peek()) {
		s.action()
	}
	if s.pos == start && !s.accept("##") {
		s.next()
	}
}

// barsLen returns the length of the || or ∥ that comes next, if it has a blank on each side, or else 0.
func (s *scanner) barsLen() int {
	after, ok := strings.CutPrefix(s.rest(), "||")
	if !ok {
		after, ok = strings.CutPrefix(s.rest(), "∥")
	}
	if !ok {
		return 0
	}
	previous, _ := utf8.DecodeLastRuneInString(strings.TrimRightFunc(s.Content[:s.pos], isInvisible))
	next, _ := utf8.DecodeRuneInString(strings.TrimLeftFunc(after, isInvisible))
	if !isSpaceOrLineEnd(previous) || !isSpaceOrLineEnd(next) {
		return 0
	}
	return len(s.rest()) - len(after)
}
