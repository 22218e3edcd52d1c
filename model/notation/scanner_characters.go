package notation

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

func isSpace(r rune) bool {
	return r == ' ' || r == '\t' || r == '\f' || (r >= utf8.RuneSelf && unicode.Is(unicode.Zs, r))
}

// isInvisible reports whether r is a soft hyphen, zero-width space or the like, as pasting brings along.
func isInvisible(r rune) bool {
	return r >= utf8.RuneSelf && strings.ContainsRune("\u00ad\u200b\u200e\u200f\u2060\ufeff", r)
}

func isBlank(r rune) bool { return isSpace(r) || r == '\n' }

func showsNothing(r rune) bool { return isSpace(r) || isInvisible(r) }

// afterBlanks returns the first character of text that is no blank.
func afterBlanks(text string) rune {
	for _, r := range text {
		if !isSpace(r) && !isInvisible(r) {
			return r
		}
	}
	return endOfText
}

func isMinus(r rune) bool {
	return r == '-' || (r >= utf8.RuneSelf && strings.ContainsRune("−–—‐‑", r))
}

func isSign(r rune) bool { return r == '+' || isMinus(r) }

func isDigit(r rune) bool { return '0' <= r && r <= '9' }

// isLetter reports whether a word may start with r. Pictographs count as letters.
func isLetter(r rune) bool {
	if r < utf8.RuneSelf {
		return 'a' <= r && r <= 'z' || 'A' <= r && r <= 'Z' || r == '_'
	}
	return unicode.IsLetter(r) || (r >= 0x2600 && r != utf8.RuneError && unicode.In(r, unicode.So, unicode.Sk))
}

// isWordPart reports whether r may stand in a word. Subscripts may; superscripts look like powers.
func isWordPart(r rune) bool {
	if r < utf8.RuneSelf {
		return isLetter(r) || isDigit(r) || r == '\''
	}
	return isLetter(r) || unicode.In(r, unicode.Mark, unicode.Nd, unicode.Join_Control) ||
		strings.ContainsRune("’′₀₁₂₃₄₅₆₇₈₉", r)
}
