package picture

import (
	"strings"
	"unicode/utf8"

	"github.com/charmbracelet/x/ansi"

	"krdbg/internal/words"
)

// widthOf returns how many columns a text takes.
func widthOf(text string) int { return ansi.StringWidth(text) }

// bytesPerColumn bounds the bytes that Clip reads for each column. Only a heap of combining marks takes more.
const bytesPerColumn = 16

// Clip makes a user's text printable and shortens it to width columns, in time that does not depend on its length.
func Clip(text string, width int) string {
	if end := bytesPerColumn * max(width, 1); len(text) > end {
		for end > 0 && !utf8.RuneStart(text[end]) {
			end--
		}
		text = text[:end] + "…"
	}

	text = words.Printable(text)
	if widthOf(text) <= width {
		return text
	}
	if width < 1 {
		return ""
	}
	return Head(text, width-1) + "…"
}

// Head returns as much of the start of a text as fits in width columns. It drops a number rather than cut it, since 12
// cut from 123 would pass for another number.
func Head(text string, width int) string {
	const (
		digits        = "0123456789"
		longestNumber = 20 // more digits than that are just text
	)
	head := ansi.Truncate(text, width, "")
	cutsBeforeDigit := len(head) < len(text) && strings.IndexByte(digits, text[len(head)]) >= 0
	if !cutsBeforeDigit {
		return head
	}

	withoutNumber := strings.TrimRight(head, digits)
	if len(head)-len(withoutNumber) >= longestNumber {
		return head
	}
	return withoutNumber
}
