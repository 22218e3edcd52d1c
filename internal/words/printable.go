package words

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// Printable makes text safe to show on one line of a terminal: a tab becomes a
// space, and what could move the cursor or reorder the line becomes U+FFFD.
func Printable(text string) string {
	return strings.Map(printable, text)
}

func printable(r rune) rune {
	switch {
	case r == '\t':
		return ' '
	case IsControl(r):
		return unicode.ReplacementChar
	}
	return r
}

// IsControl reports whether a terminal could act on a character rather than show it.
func IsControl(r rune) bool {
	switch {
	case r < utf8.RuneSelf:
		return r < ' ' || r == 0x7f
	case r <= 0x9f: // the C1 controls
		return true
	case 0x2028 <= r && r <= 0x202e: // the separators of lines and paragraphs, and overrides of direction
		return true
	case 0x2066 <= r && r <= 0x2069: // the isolates of direction
		return true
	}
	return false
}
