// Package tex writes any text so that LaTeX sets it as it is, in typewriter type, and reads that back.
package tex

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// The old typewriter font has other glyphs where a stroke, a dot or a double acute should be, so those are set in roman.
var specials = map[rune]string{
	'#': `\#`, '$': `\$`, '%': `\%`, '&': `\&`, '_': `\_`, '{': `\{`, '}': `\}`,
	'\\': `\textbackslash{}`, '^': `\textasciicircum{}`, '~': `\textasciitilde{}`,
	'`': "{`}", '"': `\symbol{34}`, ' ': `\ `,
	'ß': `\ss{}`, 'æ': `\ae{}`, 'Æ': `\AE{}`, 'ø': `\o{}`, 'Ø': `\O{}`, 'œ': `\oe{}`, 'Œ': `\OE{}`, 'ı': `\i{}`,
	'ł': `\textrm{\l}`, 'Ł': `\textrm{\L}`,
}

// accents are those that every font encoding has, by combining character.
var accents = map[rune]string{
	0x300: "\\`{%c}", 0x301: `\'{%c}`, 0x302: `\^{%c}`, 0x303: `\~{%c}`, 0x304: `\={%c}`, 0x306: `\u{%c}`, 0x308: `\"{%c}`,
	0x30a: `\r{%c}`, 0x30c: `\v{%c}`, 0x327: `\c{%c}`, 0x307: `\textrm{\.{%c}}`, 0x30b: `\textrm{\H{%c}}`,
}

// greek names the letters from α to ω.
var greek = strings.Fields(`\alpha \beta \gamma \delta \varepsilon \zeta \eta \theta \iota \kappa \lambda \mu
	\nu \xi \mathnormal{o} \pi \rho \varsigma \sigma \tau \upsilon \varphi \chi \psi \omega`)

// Escape returns the argument of \texttt that sets a text.
func Escape(text string) string {
	var b strings.Builder
	last := rune(0)
	for _, r := range text {
		if r == last && strings.ContainsRune("-<>,'", r) { // or the two would be one ligature
			b.WriteString("{}")
		}
		b.WriteString(escapeRune(r))
		last = r
	}
	return b.String()
}

func escapeRune(r rune) string {
	if special, ok := specials[r]; ok {
		return special
	}
	if ' ' < r && r <= unicode.MaxASCII {
		return string(r)
	}
	if 'α' <= r && r <= 'ω' {
		return `\ensuremath{` + greek[r-'α'] + "}"
	}
	if parts := []rune(norm.NFD.String(string(r))); len(parts) == 2 && parts[0] <= 'z' && unicode.IsLetter(parts[0]) {
		if accent, ok := accents[parts[1]]; ok {
			return fmt.Sprintf(accent, parts[0])
		}
	}
	// pdfLaTeX would stop at the character, so there it shows as its code.
	return fmt.Sprintf(`\ifdefined\Umathchar %c\else[%U]\fi{}`, r, r)
}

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
