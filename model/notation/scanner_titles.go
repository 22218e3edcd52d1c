package notation

import (
	"strings"

	"krdbg/internal/lazy"
)

// A title is a line such as "Exercise 3:". Above a program it is skipped with a warning, and elsewhere it is an error.

// skipTitle moves past the first line of code, if that is a title and has more text after it. It returns where the
// title starts, and whether there is one.
func (s *scanner) skipTitle() (start int, ok bool) {
	ahead := scanner{Text: s.Text, pos: s.pos}
	ahead.skipEmptyLines()
	line, after, _ := strings.Cut(ahead.rest(), "\n")
	if !looksLikeTitle(line) || strings.TrimSpace(after) == "" || readsAsInstruction(line) {
		return 0, false
	}
	s.pos = ahead.pos + len(line)
	return ahead.pos, true
}

func looksLikeTitle(line string) bool {
	return strings.HasSuffix(strings.TrimSpace(line), ":") && !strings.Contains(line, ";")
}

// bareColon matches a machine's method with no argument after its colon, such as smnnc:x.succ:.
var bareColon = lazy.Regexp(`^(\w+:[\pL\pN_]+|sm[a-z]+|Console)\.\w+:$`)

// readsAsInstruction reports whether a line that ends in a colon is code even so: the colon is in a comment, or is a
// method's.
func readsAsInstruction(line string) bool {
	code := strings.TrimSpace(withoutComment(line))
	if !strings.HasSuffix(code, ":") {
		return true
	}
	action := strings.TrimLeft(code, `+-/\ {*`)
	return bareColon().MatchString(action)
}

func (s *scanner) warnOfTitle(start int) {
	s.warn(start, "this line is skipped as a title", "Make it a comment by starting it with //.")
}

// misplacedTitle returns the problem for a title that cannot be skipped, at the offset of its colon.
func (t Text) misplacedTitle(colon int) *problem {
	mend := t.mendForHeading(colon, "Drop it, or make it a comment by starting its line with //.")
	return problemAt(colon, "this looks like a title or a name, not an instruction", mend)
}

// mendForHeading returns the mend for a line that starts with `program NAME:`, in a text that is no system. Whoever
// writes a system from the top down has such a line for a while. For any other line it returns the usual mend.
func (t Text) mendForHeading(offset int, usual string) string {
	const longest = 200 // that is looked at, since one huge line may have many such places
	start := max(offset-longest, 0)
	line := lastLine(t.Content[start:offset]) + firstLine(t.Content[offset:min(offset+longest, len(t.Content))])
	if match := programHeading().FindStringSubmatch(line); match != nil && match[1] != "" {
		return "If it heads a program of a system, go on: a system needs a second `program NAME:`. " + usual
	}
	return usual
}
