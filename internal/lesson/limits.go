package lesson

import (
	"fmt"
	"strings"

	"krdbg/internal/lazy"
)

// The limits of a lesson. Markdown takes quadratic time at worst: in the length of a paragraph, in its depth, and in
// the cells that a table's rows leave out. So those are bounded before it is parsed.
const (
	mostBytes        = 1 << 20
	mostStretchBytes = 64 << 10 // with no blank line
	mostStretchMarks = 500      // likewise, of inlineMarks
	mostDepth        = 8        // of lists and quotations in each other
	mostListIndent   = 64
	mostColumns      = 16

	mostInstructions = 1_000_000 // in all of its programs
	mostSteps        = 1_000_000 // for --at
)

// inlineMarks are the characters for which the parser may look through the rest of a paragraph.
const inlineMarks = "*_[<`"

var (
	// containerMarks matches the marks of the quotations and lists with which a line starts.
	containerMarks = lazy.Regexp(`^(?:[ \t]*(?:>|(?:[-+*]|\d{1,9}[.)])[ \t]))+`)
	tableRule      = lazy.Regexp(`^[ \t>]*[-:| \t]+$`)
)

// checkLimits reports whether a text is within the limits, and adds a problem if it is not.
func checkLimits(content string, found *problems) bool {
	number := 0
	s := stretch{line: 1}
	for line := range strings.Lines(content) {
		number++
		line = strings.TrimSuffix(line, "\n")
		if strings.Trim(line, " \t") == "" {
			s = stretch{line: number + 1}
			continue
		}
		s.add(line)

		switch {
		case s.bytes > mostStretchBytes || s.marks > mostStretchMarks:
			cause := fmt.Sprintf("this is too long: more than %d KiB, or %d of %s, follow with no blank line",
				mostStretchBytes>>10, mostStretchMarks, inlineMarks)
			found.add(s.line, cause, "Put a blank line between paragraphs, and in a long program")
		case isTooDeep(line):
			addTooDeep(number, found)
		case strings.Count(line, "|") > mostColumns+1 && tableRule().MatchString(line):
			found.add(number, fmt.Sprintf("this table has more than %d columns", mostColumns), "Split it")
		default:
			continue
		}
		return false
	}
	return true
}

// A stretch is some lines with no blank one among them.
type stretch struct{ line, bytes, marks int }

func (s *stretch) add(line string) {
	s.bytes += len(line) + 1
	for _, mark := range inlineMarks {
		s.marks += strings.Count(line, string(mark))
	}
}

// isTooDeep reports whether a line's own marks show that it lies too deep. A rule such as `* * *` has no depth.
func isTooDeep(line string) bool {
	marks := containerMarks().FindString(line)
	isRule := strings.Trim(line, "* \t") == "" || strings.Trim(line, "- \t") == ""
	if marks == "" || isRule {
		return false
	}
	count := len(strings.Fields(strings.ReplaceAll(marks, ">", " > ")))
	columns := len(strings.ReplaceAll(marks, "\t", "    "))
	return count > mostDepth || columns > mostListIndent
}

func addTooDeep(line int, found *problems) {
	cause := fmt.Sprintf("lists and quotations are nested more than %d deep here", mostDepth)
	found.add(line, cause, "Make them flatter")
}
