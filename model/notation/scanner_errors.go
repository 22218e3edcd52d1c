package notation

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"krdbg/internal/words"
)

// maxDiagnostics is how many errors, and how many warnings, a text gets.
const maxDiagnostics = 5

// fail reports an error. The scanner stops when it has enough of them.
func (s *scanner) fail(offset int, cause, mend string) {
	if s.stopped || s.lenient {
		return
	}
	s.errors = append(s.errors, s.diagnose(offset, cause, mend))
	s.stopped = len(s.errors) == maxDiagnostics
}

func (s *scanner) report(bad *problem) { s.fail(bad.offset, bad.Cause, bad.Mend) }

func (s *scanner) failed() bool { return len(s.errors) > 0 }

// giveUp is fail for a limit, after which reading on makes no sense.
func (s *scanner) giveUp(offset int, cause, mend string) {
	if !s.stopped && !s.lenient {
		d := s.diagnose(offset, cause, mend)
		d.Limit = true
		s.errors = append(s.errors, d)
	}
	s.stopped = true
}

func (s *scanner) tooDeep() {
	cause := fmt.Sprintf("brackets are nested deeper than the limit of %d", MaxNesting)
	s.giveUp(s.pos, cause, "Use fewer brackets.")
}

func (s *scanner) warn(offset int, cause, mend string) {
	if len(s.warnings) < maxDiagnostics {
		s.warnings = append(s.warnings, s.warning(offset, cause, mend))
	}
}

// checkCharacters refuses the text if it has control characters or damaged UTF-8, even in a comment.
func (s *scanner) checkCharacters() {
	for i, r := range s.Content {
		switch {
		case ' ' <= r && r <= '~', r == '\n', r == '\t', r == '\f':
		case words.IsControl(r):
			s.fail(i, fmt.Sprintf("there is a control character here, %U", r), "Delete it.")
		case r == utf8.RuneError && !strings.HasPrefix(s.Content[i:], string(utf8.RuneError)):
			s.fail(i, "this byte is not UTF-8, although other text is",
				"Type the character again, and save the file as UTF-8.")
		}
		if s.stopped {
			return
		}
	}
	s.stopped = s.failed()
}
