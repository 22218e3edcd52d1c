package tex

import (
	"regexp"
	"strconv"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"
)

// unescapes is escapeRune backwards, for all that it writes as commands of their own.
var unescapes = sync.OnceValue(func() map[string]rune {
	all := map[string]rune{}
	for r := rune(0x212b); r >= ' '; r-- { // downwards, so that Å wins over the ångström sign
		if escaped := escapeRune(r); escaped[0] == '\\' && !strings.HasPrefix(escaped, `\ifdefined`) {
			all[escaped] = r
		}
	}
	for i, name := range greek {
		all[name] = 'α' + rune(i)
	}
	return all
})

var fallback = regexp.MustCompile(`^\\ifdefined\\Umathchar .\\else\[U\+([0-9A-F]{4,6})\]\\fi\{\}`)

// unescapeRune reads the command at the start of a text. The size is 0 if it is for no character.
func unescapeRune(text string) (r rune, size int) {
	const longest = 30
	if m := fallback.FindStringSubmatch(text); m != nil {
		code, _ := strconv.ParseInt(m[1], 16, 32)
		return rune(code), len(m[0])
	}
	for size := min(len(text), longest); size > 1; size-- {
		goesOn := size < len(text) && unicode.IsLetter(rune(text[size])) && unicode.IsLetter(rune(text[size-1]))
		if r, ok := unescapes()[text[:size]]; ok && !goesOn {
			return r, size
		}
	}
	return 0, 0
}

// Letter reads the command for a letter, such as \alpha, at the start of a text. The size is 0 if there is none.
func Letter(text string) (letter string, size int) {
	if r, size := unescapeRune(text); unicode.IsLetter(r) {
		return string(r), size
	}
	return "", 0
}

// Unescape reads the argument in braces at the start of a text, as far as that is what Escape writes.
func Unescape(text string) (plain string, size int) {
	var b strings.Builder
	for depth := 0; size < len(text) && (depth > 0 || size == 0 && text[0] == '{'); {
		r, n := utf8.DecodeRuneInString(text[size:])
		switch r {
		case '{':
			depth++
		case '}':
			depth--
		case '\n':
			return b.String(), size
		case '\\':
			if r, n = unescapeRune(text[size:]); n == 0 {
				return b.String(), size
			}
			fallthrough
		default:
			b.WriteRune(r)
		}
		size += n
	}
	return b.String(), size
}
