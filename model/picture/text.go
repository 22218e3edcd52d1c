package picture

import (
	"strings"
	"unicode/utf8"

	"github.com/charmbracelet/x/ansi"

	"krdbg/model/notation"
)

func width(text string) int { return ansi.StringWidth(text) }

// Clip makes a user's text printable and shortens it to a width, in time that does not depend on its length.
func Clip(text string, width int) string {
	if most := 16 * max(width, 1); len(text) > most {
		for !utf8.RuneStart(text[most]) && most > 0 {
			most--
		}
		text = text[:most] + "…"
	}
	if text = notation.Printable(text); ansi.StringWidth(text) <= width {
		return text
	} else if width < 1 {
		return ""
	}
	return Head(text, width-1) + "…"
}

const digits = "0123456789"

// Head returns as much of a text as fits a width, but never part of a number, which would pass for another.
func Head(text string, width int) string {
	const longestNumber = 20
	head := ansi.Truncate(text, width, "")
	whole := strings.TrimRight(head, digits)
	if rest := text[min(len(head), len(text)):]; strings.TrimLeft(rest, digits) != rest && len(head)-len(whole) < longestNumber {
		return whole
	}
	return head
}
