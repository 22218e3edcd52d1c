package tex

import (
	"strconv"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"krdbg/internal/lazy"
)

// unescapes maps each command that escapeRune writes back to its character, except those that byCode matches.
var unescapes = sync.OnceValue(func() map[string]rune {
	// The ångström sign is the last character that has such a command.
	// It shares that with Å, which wins because the loop goes downwards.
	const angstromSign = '\u212b'
	all := map[string]rune{}
	for r := angstromSign; r >= ' '; r-- {
		escaped := escapeRune(r)
		if escaped[0] == '\\' && !strings.HasPrefix(escaped, `\ifdefined`) {
			all[escaped] = r
		}
	}
	// People write a Greek letter without \ensuremath.
	for i, name := range greek {
		all[name] = 'α' + rune(i)
	}
	return all
})

// byCode matches what escapeRune writes for a character that has no command.
var byCode = lazy.Regexp(`^\\ifdefined\\Umathchar .\\else\[U\+([0-9A-F]{4,6})\]\\fi\{\}`)

// unescapeRune returns the character for the command at the start of a text, and the command's size in bytes. The size
// is 0 if no such command is there.
func unescapeRune(text string) (r rune, size int) {
	if match := byCode().FindStringSubmatch(text); match != nil {
		code, _ := strconv.ParseInt(match[1], 16, 32) // six digits always fit
		return rune(code), len(match[0])
	}

	const longest = 30 // no command in unescapes has more bytes
	for size := min(len(text), longest); size > 1; size-- {
		if r, ok := unescapes()[text[:size]]; ok && !insideWord(text, size) {
			return r, size
		}
	}
	return 0, 0
}

// insideWord reports whether there are letters on both sides of an offset, as after \pi in \pink.
func insideWord(text string, offset int) bool {
	return offset < len(text) && unicode.IsLetter(rune(text[offset-1])) && unicode.IsLetter(rune(text[offset]))
}

// Letter returns the letter for a command such as \alpha at the start of a text, and the command's size in bytes. The
// size is 0 if no such command is there.
func Letter(text string) (letter string, size int) {
	if r, size := unescapeRune(text); unicode.IsLetter(r) {
		return string(r), size
	}
	return "", 0
}

// Unescape undoes [Escape] on the argument in braces at the start of a text, and returns how many bytes it has read. It
// stops early at a newline or an unknown command. The size is 0 if the text does not start with a brace.
func Unescape(text string) (plain string, size int) {
	if !strings.HasPrefix(text, "{") {
		return "", 0
	}
	var b strings.Builder
	size = len("{")
	for depth := 1; depth > 0 && size < len(text); {
		r, n := utf8.DecodeRuneInString(text[size:])
		switch r {
		case '{':
			depth++
		case '}':
			depth--
		case '\n':
			return b.String(), size
		case '\\':
			r, n = unescapeRune(text[size:])
			if n == 0 {
				return b.String(), size
			}
			b.WriteRune(r)
		default:
			b.WriteRune(r)
		}
		size += n
	}
	return b.String(), size
}
