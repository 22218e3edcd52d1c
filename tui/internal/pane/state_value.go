package pane

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/charmbracelet/x/ansi"

	"krdbg/internal/words"
	"krdbg/model/service"
)

// A heldValue is what a place holds, to be written in some width. Whatever is left out has … in its place.
type heldValue struct {
	state    service.View
	place    service.Place
	showsEnd bool // whether the end of a string matters more than its start
}

func (h heldValue) kind() service.Kind { return h.state.Value(h.place).Kind() }

// leastWidth returns the width below which the value makes no sense: all of a number, or of a stack's top entry.
func (h heldValue) leastWidth() int {
	const shortString = 10
	if h.kind() == service.String {
		return min(ansi.StringWidth(h.format(2*shortString)), shortString)
	}
	return utf8.RuneCountInString(h.format(0))
}

// format writes the value in at most a width. A value that cannot be shortened so far comes out wider.
func (h heldValue) format(width int) string {
	const leastString = 4 // the quotes, the dots and one character
	value := h.state.Value(h.place)
	switch {
	case value.Kind() == service.Absent && isField(h.place):
		return "absent"
	case value.Kind() == service.Stack && value.Int() > 0:
		return h.stack(value.Int(), width)
	case value.Kind() == service.String:
		return h.quoted(value.Bytes(), max(width, leastString))
	}
	return h.state.Show(h.place, 0, 0)
}

// stack writes as many of a stack's top entries as fit, and at least one.
func (h heldValue) stack(height int64, width int) string {
	const (
		separator  = ", "
		leastEntry = 1 + len(separator)
		dots       = "…" + separator
		roomy      = 24 // the width from which the entries that are left out are counted
	)
	// Start with more entries than can fit, and drop the lowest until they do.
	leftOut := max(height-int64(width/leastEntry)-1, 0)
	list := h.state.Entries(h.place, leftOut, separator)
	for {
		start := ""
		switch {
		case leftOut > 0 && width >= roomy:
			start = fmt.Sprintf("%d more, ", leftOut)
		case leftOut > 0:
			start = dots
		}
		if utf8.RuneCountInString(start)+len(list)+len("[]") <= width {
			return "[" + start + list + "]"
		}

		_, rest, hasRest := strings.Cut(list, separator)
		if !hasRest {
			break
		}
		list = rest
		leftOut++
	}

	if leftOut > 0 {
		return "[" + dots + list + "]"
	}
	return "[" + list + "]"
}

var escaper = strings.NewReplacer(`\`, `\\`, `"`, `\"`, "\n", `\n`)

// quoted writes a string in quotes, shortened to a width. The dots stand outside the quotes, so that they cannot be
// taken for part of the string.
func (h heldValue) quoted(all []byte, width int) string {
	size := min(len(all), utf8.UTFMax*width) // no more can show
	part := all[:size]
	if h.showsEnd {
		part = all[len(all)-size:]
	}
	text := strings.ToValidUTF8(string(part), "")
	text = words.Printable(escaper.Replace(text))

	const quotes, dots = 2, 1
	switch {
	case size == len(all) && ansi.StringWidth(text)+quotes <= width:
		return `"` + text + `"`
	case h.showsEnd:
		return `…"` + endOf(text, width-quotes-dots) + `"`
	}
	return `"` + ansi.Truncate(text, width-quotes-dots, "") + `"…`
}

// endOf returns as much of a text's end as fits a width.
func endOf(text string, width int) string {
	const wideCharacter = 2
	cut := ansi.StringWidth(text) - width
	for ansi.StringWidth(text) > width {
		text = ansi.TruncateLeft(text, cut, "")
		cut = wideCharacter // a wide character that straddled the cut is still there
	}
	return text
}
