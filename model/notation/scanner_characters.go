package notation

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// Most of these functions run on every character of a program, so they handle ASCII before they look in any table.

func isSpace(r rune) bool {
	return r == ' ' || r == '\t' || r == '\f' || (r >= utf8.RuneSelf && unicode.Is(unicode.Zs, r))
}

// isInvisible reports whether r is a soft hyphen, zero-width space or the like, as pasting brings along.
func isInvisible(r rune) bool {
	return r >= utf8.RuneSelf && strings.ContainsRune("\u00ad\u200b\u200e\u200f\u2060\ufeff", r)
}

// isBlank reports whether r is a space or is invisible. A line end is not a blank.
func isBlank(r rune) bool { return isSpace(r) || isInvisible(r) }

func isSpaceOrLineEnd(r rune) bool { return isSpace(r) || r == '\n' }

func isVisibleASCII(c byte) bool { return ' ' < c && c < utf8.RuneSelf }

// afterBlanks returns the first character of text that is not a blank, or endOfText.
func afterBlanks(text string) rune {
	for _, r := range text {
		if !isSpace(r) && !isInvisible(r) {
			return r
		}
	}
	return endOfText
}

// isMinus reports whether r is a minus, or a dash that a word processor puts for one.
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
	return unicode.IsLetter(r) || isPictograph(r)
}

func isPictograph(r rune) bool {
	const first = 0x2600 // the symbols before it are those of mathematics, drawing and the like
	return r >= first && r != utf8.RuneError && unicode.In(r, unicode.So, unicode.Sk)
}

// isWordPart reports whether r may stand in a word. Subscripts may; superscripts look like powers.
func isWordPart(r rune) bool {
	if r < utf8.RuneSelf {
		return isLetter(r) || isDigit(r) || r == '\''
	}
	return isLetter(r) ||
		unicode.In(r, unicode.Mark, unicode.Nd, unicode.Join_Control) ||
		strings.ContainsRune("’′₀₁₂₃₄₅₆₇₈₉", r)
}

// isPathPart reports whether r may stand in a focus with its fields, such as x.next.
func isPathPart(r rune) bool { return r == '.' || isWordPart(r) }

// closingQuotes returns the characters that close a quotation opened by r, or "" if r opens none.
func closingQuotes(r rune) string {
	switch r {
	case '"':
		return `"`
	case '\'':
		return "'"
	case '“', '„':
		return `”“"`
	}
	return ""
}

func opensQuote(r rune) bool { return closingQuotes(r) != "" }

func startsAction(r rune) bool { return isLetter(r) || opensQuote(r) }
