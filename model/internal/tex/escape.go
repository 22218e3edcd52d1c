// Package tex escapes any text so that LaTeX typesets it as it is, in typewriter type, and reads that back.
package tex

import (
	"fmt"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// specials are the characters that have a command of their own. The old typewriter font has other
// glyphs where a stroke, a dot or a double acute should be, so here and in accents those are set in roman.
var specials = map[rune]string{
	'#': `\#`, '$': `\$`, '%': `\%`, '&': `\&`, '_': `\_`, '{': `\{`, '}': `\}`,
	'\\': `\textbackslash{}`, '^': `\textasciicircum{}`, '~': `\textasciitilde{}`,
	'`': "{`}", '"': `\symbol{34}`, ' ': `\ `,
	'ß': `\ss{}`, 'æ': `\ae{}`, 'Æ': `\AE{}`, 'ø': `\o{}`, 'Ø': `\O{}`, 'œ': `\oe{}`, 'Œ': `\OE{}`, 'ı': `\i{}`,
	'ł': `\textrm{\l}`, 'Ł': `\textrm{\L}`,
}

// accents are those that every font encoding has, by combining character. Each is a format for the letter.
var accents = map[rune]string{
	'\u0300': "\\`{%c}",         // grave
	'\u0301': `\'{%c}`,          // acute
	'\u0302': `\^{%c}`,          // circumflex
	'\u0303': `\~{%c}`,          // tilde
	'\u0304': `\={%c}`,          // macron
	'\u0306': `\u{%c}`,          // breve
	'\u0307': `\textrm{\.{%c}}`, // dot
	'\u0308': `\"{%c}`,          // diaeresis
	'\u030a': `\r{%c}`,          // ring
	'\u030b': `\textrm{\H{%c}}`, // double acute
	'\u030c': `\v{%c}`,          // caron
	'\u0327': `\c{%c}`,          // cedilla
}

// greek names the letters from α to ω.
var greek = []string{
	`\alpha`, `\beta`, `\gamma`, `\delta`, `\varepsilon`, `\zeta`, `\eta`, `\theta`, `\iota`,
	`\kappa`, `\lambda`, `\mu`, `\nu`, `\xi`, `\mathnormal{o}`, `\pi`, `\rho`,
	`\varsigma`, `\sigma`, `\tau`, `\upsilon`, `\varphi`, `\chi`, `\psi`, `\omega`,
}

// Escape returns the argument of \texttt that typesets a text.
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

// escapeRune returns the LaTeX for one character.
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
	if accented, ok := escapeAccented(r); ok {
		return accented
	}
	// pdfLaTeX would stop at the character, so there it shows as its code.
	return fmt.Sprintf(`\ifdefined\Umathchar %c\else[%U]\fi{}`, r, r)
}

// escapeAccented returns the LaTeX for an ASCII letter with one of the accents. It reports false for any other r.
func escapeAccented(r rune) (string, bool) {
	parts := []rune(norm.NFD.String(string(r)))
	if len(parts) != 2 {
		return "", false
	}
	letter, mark := parts[0], parts[1]
	format, ok := accents[mark]
	if !ok || letter > unicode.MaxASCII || !unicode.IsLetter(letter) {
		return "", false
	}
	return fmt.Sprintf(format, letter), true
}
