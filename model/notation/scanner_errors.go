package notation

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"krdbg/internal/words"
)

// maxDiagnostics is how many errors, and how many warnings, a text gets.
const maxDiagnostics = 5

// fail records an error, unless the scanner is lenient or has stopped. It stops at maxDiagnostics errors.
func (s *scanner) fail(offset int, cause, mend string) {
	if s.stopped || s.lenient {
		return
	}
	s.errors = append(s.errors, s.diagnose(offset, cause, mend))
	s.stopped = len(s.errors) == maxDiagnostics
}

func (s *scanner) report(bad *problem) { s.fail(bad.offset, bad.Cause, bad.Mend) }

func (s *scanner) failed() bool { return len(s.errors) > 0 }

// failAtLimit records that the text passes a limit, and stops the scanner.
func (s *scanner) failAtLimit(offset int, cause, mend string) {
	if !s.stopped && !s.lenient {
		d := s.diagnose(offset, cause, mend)
		d.Limit = true
		s.errors = append(s.errors, d)
	}
	s.stopped = true
}

func (s *scanner) failTooDeep() {
	cause := fmt.Sprintf("brackets are nested deeper than the limit of %d", MaxNesting)
	s.failAtLimit(s.pos, cause, "Use fewer brackets.")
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
