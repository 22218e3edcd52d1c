package notation

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"
)

// maxDiagnostics is how many errors, and how many warnings, a text gets.
const maxDiagnostics = 5

// endOfText is what peek sees after the last character.
const endOfText = -1

// A fault is a diagnostic that has not been reported yet.
type fault struct {
	offset      int
	cause, mend string
}

// A scanner reads what programs and specifications share: blanks, comments and actions.
type scanner struct {
	Text
	pos      int
	errors   []Diagnostic
	warnings []Diagnostic
	stopped  bool // there is no use in reading on
	heedless bool // it reads on past every fault, and reports none

	endsAtBars bool // whether bars here would end the program, and so any action too
}

func (s *scanner) rest() string { return s.Content[s.pos:] }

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

func (s *scanner) next() rune {
	r, size := utf8.DecodeRuneInString(s.rest())
	s.pos += size
	return r
}

// accept moves past the first of the tokens that comes next.
func (s *scanner) accept(tokens ...string) bool {
	for _, token := range tokens {
		if strings.HasPrefix(s.rest(), token) {
			s.pos += len(token)
			return true
		}
	}
	return false
}

// afterBlanks returns the first character of text that is no blank.
func afterBlanks(text string) rune {
	for _, r := range text {
		if !isSpace(r) && !isInvisible(r) {
			return r
		}
	}
	return endOfText
}

// blanks moves past blanks, and reports whether any could be seen.
func (s *scanner) blanks() bool {
	if s.pos < len(s.Content) && ' ' < s.Content[s.pos] && s.Content[s.pos] < utf8.RuneSelf {
		return false // by far the commonest case
	}
	spaced := false
	for r := s.peek(); isSpace(r) || isInvisible(r); r = s.peek() {
		spaced = spaced || isSpace(r)
		s.next()
	}
	return spaced
}

// skip moves past blanks and a comment, but not past the end of the line.
func (s *scanner) skip() {
	s.blanks()
	if commentMark(s.rest()) > 0 {
		s.skipLine()
	}
}

// skipLines is skip, but goes on past the ends of lines.
func (s *scanner) skipLines() {
	for s.skip(); s.accept("\n"); {
		s.skip()
	}
}

func (s *scanner) skipLine() {
	line, _, _ := strings.Cut(s.rest(), "\n")
	s.pos += len(line)
}

// pass moves past one action, or else one mark. Whatever looks through a text without reading it goes
// by this, and so never takes the inside of an action or of a goto for a comment, a quote or bars.
func (s *scanner) pass() {
	start := s.pos
	if startsAction(s.peek()) {
		s.action()
	}
	if s.pos == start && !s.accept("##") {
		s.next()
	}
}

// bars returns the length of the || or ∥ that comes next, if it has a blank on each side, or else 0.
func (s *scanner) bars() int {
	after, ok := strings.CutPrefix(s.rest(), "||")
	if !ok {
		after, ok = strings.CutPrefix(s.rest(), "∥")
	}
	if !ok {
		return 0
	}
	previous, _ := utf8.DecodeLastRuneInString(strings.TrimRightFunc(s.Content[:s.pos], isInvisible))
	next, _ := utf8.DecodeRuneInString(strings.TrimLeftFunc(after, isInvisible))
	if !isBlank(previous) || !isBlank(next) {
		return 0
	}
	return len(s.rest()) - len(after)
}

func isBlank(r rune) bool { return isSpace(r) || r == '\n' }

func showsNothing(r rune) bool { return isSpace(r) || isInvisible(r) }

// commentMark returns the length of the //, % or # with which text starts a comment, or 0.
func commentMark(text string) int {
	if text == "" || (text[0] != '/' && text[0] != '%' && text[0] != '#') {
		return 0
	}
	n := 1
	for n < len(text) && text[n] == text[0] {
		n++
	}
	if text[0] == '/' && n == 1 || text[0] == '#' && startsCounter(text[n:], n) {
		return 0
	}
	return n
}

// foreignComments are the marks round those of other languages.
var foreignComments = [][2]string{{"/*", "*/"}, {"(*", "*)"}, {"<!--", "-->"}}

// passForeignComment moves past one, and returns its opening mark, or "" if none comes next.
func (s *scanner) passForeignComment() string {
	for _, marks := range foreignComments {
		if !s.accept(marks[0]) {
			continue
		}
		_, after, _ := strings.Cut(s.rest(), marks[1])
		s.pos = len(s.Content) - len(after)
		return marks[0]
	}
	return ""
}

// startsCounter reports whether the text after some #s makes them a jump, in K_r or a higher notation.
func startsCounter(text string, hashes int) bool {
	r := afterBlanks(text)
	if isSign(r) || (hashes == 2 && r == 'L') {
		_, text, _ = strings.Cut(text, string(r))
		r, _ = utf8.DecodeRuneInString(text)
	}
	return isDigit(r) && hashes <= 2
}

func (s *scanner) fail(offset int, cause, mend string) {
	if !s.stopped && !s.heedless {
		s.errors = append(s.errors, s.diagnose(offset, cause, mend))
		s.stopped = len(s.errors) == maxDiagnostics
	}
}

// giveUp is fail for a limit, after which reading on makes no sense.
func (s *scanner) giveUp(offset int, cause, mend string) {
	if !s.stopped && !s.heedless {
		s.fail(offset, cause, mend)
		s.errors[len(s.errors)-1].Limit = true
	}
	s.stopped = true
}

func (s *scanner) warn(offset int, cause, mend string) {
	if len(s.warnings) < maxDiagnostics {
		d := s.diagnose(offset, cause, mend)
		d.Warning = true
		s.warnings = append(s.warnings, d)
	}
}

func (s *scanner) tooDeep() {
	s.giveUp(s.pos, fmt.Sprintf("brackets are nested deeper than the limit of %d", MaxNesting), "Use fewer brackets.")
}

// checkCharacters refuses the text if it has control characters or damaged UTF-8, even in a comment.
func (s *scanner) checkCharacters() {
	for i, r := range s.Content {
		switch {
		case r >= ' ' && r < 0x7f, r == '\n', r == '\t', r == '\f':
		case isControl(r):
			s.fail(i, fmt.Sprintf("there is a control character here, %U", r), "Delete it.")
		case r == utf8.RuneError && !strings.HasPrefix(s.Content[i:], string(utf8.RuneError)):
			s.fail(i, "this byte is not UTF-8, although other text is", "Type the character again, and save the file as UTF-8.")
		}
		if s.stopped {
			return
		}
	}
	s.stopped = len(s.errors) > 0
}

func isSpace(r rune) bool {
	return r == ' ' || r == '\t' || r == '\f' || (r >= utf8.RuneSelf && unicode.Is(unicode.Zs, r))
}

// isInvisible reports whether r is a soft hyphen, zero-width space or the like, as pasting brings along.
func isInvisible(r rune) bool {
	return r >= utf8.RuneSelf && strings.ContainsRune("\u00ad\u200b\u200e\u200f\u2060\ufeff", r)
}

func isMinus(r rune) bool {
	return r == '-' || (r >= utf8.RuneSelf && strings.ContainsRune("−–—‐‑", r))
}

func isSign(r rune) bool { return r == '+' || isMinus(r) }

func isDigit(r rune) bool { return '0' <= r && r <= '9' }

// isLetter reports whether a word may start with r. Pictographs count as letters.
func isLetter(r rune) bool {
	if r < utf8.RuneSelf {
		return 'a' <= r && r <= 'z' || 'A' <= r && r <= 'Z' || r == '_'
	}
	return unicode.IsLetter(r) || (r >= 0x2600 && r != utf8.RuneError && unicode.In(r, unicode.So, unicode.Sk))
}

// isWordPart reports whether r may stand in a word. Subscripts may; superscripts look like powers.
func isWordPart(r rune) bool {
	if r < utf8.RuneSelf {
		return isLetter(r) || isDigit(r) || r == '\''
	}
	return isLetter(r) || unicode.In(r, unicode.Mark, unicode.Nd, unicode.Join_Control) ||
		strings.ContainsRune("’′₀₁₂₃₄₅₆₇₈₉", r)
}

// word reads letters, digits and primes. It is empty if none comes next.
func (s *scanner) word() string {
	start := s.pos
	for isWordPart(s.peek()) {
		s.next()
	}
	return s.Content[start:s.pos]
}

// locate returns the place of an offset.
func (s *scanner) locate(offset int) Place { return s.start().advanced(s.Content, offset) }
