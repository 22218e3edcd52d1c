package notation

import (
	"fmt"
	"strings"
	"unicode/utf8"
)

// maxDiagnostics is how many errors, and how many warnings, a text gets.
const maxDiagnostics = 5

// A fault is a diagnostic that has not been reported yet.
type fault struct {
	offset      int
	cause, mend string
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

// locate returns the place of an offset.
func (s *scanner) locate(offset int) Place { return s.start().advanced(s.Content, offset) }
