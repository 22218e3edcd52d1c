package pane

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/charmbracelet/x/ansi"

	"krdbg/model/notation"
	"krdbg/model/service"
)

// A shown is what a place holds, to be written in some width. Whatever is left out has … in its place.
type shown struct {
	state service.View
	place service.Place
	atEnd bool // whether the end of a string matters more than its start
}

// least returns the width below which the value makes no sense: all of a number, or of a stack's top entry.
func (s shown) least() int {
	const shortString = 10
	if s.state.Value(s.place).Kind() == service.String {
		return min(ansi.StringWidth(s.within(2*shortString)), shortString)
	}
	return len([]rune(s.within(0)))
}

// within writes the value in a width, unless it cannot be shortened so far.
func (s shown) within(width int) string {
	switch v := s.state.Value(s.place); {
	case v.Kind() == service.Absent && s.place.Atom != 0:
		return "absent"
	case v.Kind() == service.Stack && v.Int() > 0:
		return s.stack(v.Int(), width)
	case v.Kind() == service.String:
		return s.text(v.Bytes(), max(width, 4))
	}
	return s.state.Show(s.place, 0, 0)
}

// stack has as many entries as fit, from the top down.
func (s shown) stack(height int64, width int) string {
	from := max(height-int64(width/3)-1, 0)
	entries := strings.Split(s.state.Entries(s.place, from, ","), ",")
	for size := len(strings.Join(entries, ", ")) + len("[]"); ; size, entries, from = size-len(entries[0])-2, entries[1:], from+1 {
		switch more := fmt.Sprintf("%d more, ", from); {
		case from == 0 && (size <= width || len(entries) == 1):
			return "[" + strings.Join(entries, ", ") + "]"
		case from > 0 && size+len(more) <= width && width >= 24:
			return "[" + more + strings.Join(entries, ", ") + "]"
		case from > 0 && size+3 <= width && width < 24, len(entries) == 1:
			return "[…, " + strings.Join(entries, ", ") + "]"
		}
	}
}

var quoter = strings.NewReplacer(`\`, `\\`, `"`, `\"`, "\n", `\n`)

// text has the dots outside the quotes, where no string can have its own.
func (s shown) text(all []byte, width int) string {
	part := all[:min(len(all), utf8.UTFMax*width)]
	if s.atEnd {
		part = all[len(all)-len(part):]
	}
	text := notation.Printable(quoter.Replace(strings.ToValidUTF8(string(part), "")))
	switch size := ansi.StringWidth(text); {
	case size+2 <= width && len(part) == len(all):
		return `"` + text + `"`
	case s.atEnd:
		for cut := size - (width - 3); ansi.StringWidth(text) > width-3; cut = 2 { // a wide character may stand on the border
			text = ansi.TruncateLeft(text, cut, "")
		}
		return `…"` + text + `"`
	}
	return `"` + ansi.Truncate(text, width-3, "") + `"…`
}
