// Package tex writes any text so that LaTeX sets it as it is, in typewriter type, and reads that back.
package tex

import (
	"fmt"
	"strings"
	"unicode"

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
