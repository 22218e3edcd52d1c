package notation

import (
	"strings"
	"unicode/utf8"
)

// commentMarkLen returns the length of the //, % or # with which text starts a comment, or 0. The mark goes on for as
// long as its character is repeated.
func commentMarkLen(text string) int {
	if text == "" {
		return 0
	}
	mark := text[0]
	if mark != '/' && mark != '%' && mark != '#' {
		return 0
	}
	n := 1
	for n < len(text) && text[n] == mark {
		n++
	}

	switch {
	case mark == '/' && n == 1:
		return 0
	case mark == '#' && startsCounter(text[n:], n):
		return 0
	}
	return n
}

// startsCounter reports whether the text after some #s makes them a jump, in K_r or a higher notation.
func startsCounter(text string, hashes int) bool {
	r := afterBlanks(text)
	isGoto := hashes == 2 && r == 'L'
	if isSign(r) || isGoto {
		_, text, _ = strings.Cut(text, string(r))
		r, _ = utf8.DecodeRuneInString(text)
	}
	return isDigit(r) && hashes <= 2
}

func (s *scanner) atComment() bool { return commentMarkLen(s.rest()) > 0 }

// CommentIn returns the offset of the comment in a line of a program, or the line's length.
func CommentIn(line string) int {
	s := scan(line)
	for s.peek() != endOfText && !s.atComment() {
		s.skipActionOrMark()
	}
	return s.pos
}

func withoutComment(line string) string { return line[:CommentIn(line)] }

// commentText returns what a comment says, without its mark and the blanks round it.
func commentText(comment string) string {
	return strings.TrimSpace(comment[commentMarkLen(comment):])
}

// OpeningComment returns at most n lines of the comment with which t starts, without their marks.
func (t Text) OpeningComment(n int) []string {
	var lines []string
	for line := range strings.Lines(t.Content) {
		line = strings.TrimSpace(line)
		if line == "" && len(lines) == 0 {
			continue
		}
		if len(lines) == n || commentMarkLen(line) == 0 {
			break
		}
		if text := commentText(line); text != "" && !isDirective(line) {
			lines = append(lines, text)
		}
	}
	return lines
}

// foreignComments are the marks round the comments of other languages.
var foreignComments = []struct{ opening, closing string }{
	{"/*", "*/"},
	{"(*", "*)"},
	{"<!--", "-->"},
}

// skipForeignComment moves past a comment of another language, and returns its opening mark, or "" if none comes next.
// A comment that is not closed runs to the end of the text.
func (s *scanner) skipForeignComment() string {
	for _, marks := range foreignComments {
		if !s.accept(marks.opening) {
			continue
		}
		_, after, _ := strings.Cut(s.rest(), marks.closing)
		s.pos = len(s.Content) - len(after)
		return marks.opening
	}
	return ""
}
