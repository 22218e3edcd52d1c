package notation

import (
	"strings"
	"unicode/utf8"
)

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

// startsCounter reports whether the text after some #s makes them a jump, in K_r or a higher notation.
func startsCounter(text string, hashes int) bool {
	r := afterBlanks(text)
	if isSign(r) || (hashes == 2 && r == 'L') {
		_, text, _ = strings.Cut(text, string(r))
		r, _ = utf8.DecodeRuneInString(text)
	}
	return isDigit(r) && hashes <= 2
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

// CommentIn returns the offset of the comment in a line of a program, or the line's length.
func CommentIn(line string) int {
	s := scanner{Text: Text{Content: line}}
	for s.peek() != endOfText && commentMark(s.rest()) == 0 {
		s.pass()
	}
	return s.pos
}

// OpeningComment returns at most n lines of the comment with which t starts, without their marks.
func (t Text) OpeningComment(n int) []string {
	var lines []string
	for line := range strings.Lines(t.Content) {
		line = strings.TrimSpace(line)
		mark := commentMark(line)
		if len(lines) == n || (mark == 0 && (line != "" || len(lines) > 0)) {
			break
		}
		if _, isDirective := directiveIn(line); isDirective {
			continue
		}
		if line = strings.TrimSpace(line[mark:]); line != "" {
			lines = append(lines, line)
		}
	}
	return lines
}
