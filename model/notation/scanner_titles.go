package notation

import (
	"strings"

	"krdbg/internal/lazy"
)

// bareColon matches a machine's method with no argument after its colon, such as smnnc:x.succ:.
var bareColon = lazy.Regexp(`^(\w+:[\pL\pN_]+|sm[a-z]+|Console)\.\w+:$`)

// title moves past the first line that is no comment, if that ends in a colon and has more after it.
func (s *scanner) title() (start int, ok bool) {
	ahead := scanner{Text: s.Text, pos: s.pos}
	ahead.skipLines()
	line, after, _ := strings.Cut(ahead.rest(), "\n")
	trimmed := strings.TrimSpace(line)
	if !strings.HasSuffix(trimmed, ":") || strings.Contains(line, ";") || strings.TrimSpace(after) == "" || readsAsInstruction(line) {
		return 0, false
	}
	s.pos = ahead.pos + len(line)
	return ahead.pos, true
}

// readsAsInstruction reports whether the colon that ends a line is a comment's or a method's.
func readsAsInstruction(line string) bool {
	code := strings.TrimSpace(line[:CommentIn(line)])
	return !strings.HasSuffix(code, ":") || bareColon().MatchString(strings.TrimLeft(code, `+-/\ {*`))
}

func title(offset int) *fault {
	return &fault{offset, "this looks like a title or a name, not an instruction", "Drop it, or make it a comment by starting its line with //."}
}
