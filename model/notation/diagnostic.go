package notation

import (
	"errors"
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/rivo/uniseg"
)

// A Place is a spot in a text. Lines and columns count characters from 1.
type Place struct {
	Name         string
	Line, Column int
	Offset       int // in bytes of the text's content
}

// String returns file:line:column.
func (p Place) String() string { return fmt.Sprintf("%s:%d:%d", Printable(p.Name), p.Line, p.Column) }

// advanced returns the place of a later offset in content.
func (p Place) advanced(content string, offset int) Place {
	between := content[p.Offset:offset]
	if i := strings.LastIndexByte(between, '\n'); i >= 0 {
		p.Line += strings.Count(between, "\n")
		p.Column, between = 1, between[i+1:]
	}
	p.Column += utf8.RuneCountInString(between)
	p.Offset = offset
	return p
}

func (t Text) start() Place { return Place{Name: t.Name, Line: 1, Column: 1} }

// A Diagnostic is an error or a warning about a text.
type Diagnostic struct {
	Place
	Cause, Mend string
	Warning     bool
	Limit       bool   // whether the text is only refused for its size
	before      string // the line up to the place, and from it on, both cut short
	after       string
}

// String returns the place, the cause, the line, a caret and the mend.
func (d Diagnostic) String() string {
	var b strings.Builder
	b.WriteString(d.Place.String() + ": ")
	if d.Warning {
		b.WriteString("warning: ")
	}
	b.WriteString(d.Cause)
	if d.before+d.after != "" {
		fmt.Fprintf(&b, "\n    %s%s\n    %s^", d.before, d.after, strings.Repeat(" ", uniseg.StringWidth(d.before)))
	}
	if d.Mend != "" {
		b.WriteString("\n    " + d.Mend)
	}
	return b.String()
}

// An Error is the refusal of a text, for the first few of its faults.
type Error struct{ Diagnostics []Diagnostic }

func (e *Error) Error() string {
	parts := make([]string, len(e.Diagnostics))
	for i, d := range e.Diagnostics {
		parts[i] = d.String()
	}
	return strings.Join(parts, "\n")
}

// excerptReach is how many characters of a long line are shown on each side of a caret.
const excerptReach = 34

func (t Text) diagnose(offset int, cause, mend string) Diagnostic {
	place := t.start().advanced(t.Content, offset)
	before, after := t.lineAround(offset)
	if place.Column-1+utf8.RuneCountInString(after) > 2*excerptReach+6 {
		from := len(before)
		for n := 0; n < excerptReach && from > 0; n++ {
			_, size := utf8.DecodeLastRuneInString(before[:from])
			from -= size
		}
		if from > 0 {
			before = "..." + before[from:]
		}
		after = shorten(after, excerptReach)
	}
	return Diagnostic{Place: place, Cause: Printable(cause), Mend: Printable(mend), before: Printable(before), after: Printable(after)}
}

// placed returns messages about a copy of t with the same offsets, as they are about t itself.
func (t Text) placed(messages []Diagnostic) []Diagnostic {
	for i, d := range messages {
		messages[i] = t.diagnose(d.Offset, d.Cause, d.Mend)
		messages[i].Warning, messages[i].Limit = d.Warning, d.Limit
	}
	return messages
}

func diagnosticsOf(err error) []Diagnostic {
	if refusal, ok := errors.AsType[*Error](err); ok {
		return refusal.Diagnostics
	}
	return nil
}

// refuse is for a fault of the text as a whole.
func (t Text) refuse(cause, mend string) *Error {
	return &Error{[]Diagnostic{t.diagnose(0, cause, mend)}}
}

// lineAround returns the line that holds offset, split there.
func (t Text) lineAround(offset int) (before, after string) {
	before = t.Content[strings.LastIndexByte(t.Content[:offset], '\n')+1 : offset]
	after, _, _ = strings.Cut(t.Content[offset:], "\n")
	return before, after
}

// shorten cuts s after n characters.
func shorten(s string, n int) string {
	for i := range s {
		if n--; n < 0 {
			return s[:i] + "..."
		}
	}
	return s
}

// cite sets off a piece of the user's text in a message.
func cite(s string) string { return "`" + shorten(s, 30) + "`" }

// Printable makes text safe to show on one line of a terminal: a tab becomes a
// space, and what could move the cursor or reorder the line becomes U+FFFD.
func Printable(s string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case r == '\t':
			return ' '
		case isControl(r):
			return unicode.ReplacementChar
		}
		return r
	}, s)
}

func isControl(r rune) bool {
	if r < utf8.RuneSelf {
		return r < ' ' || r == 0x7f
	}
	return r <= 0x9f || (r >= 0x2028 && r <= 0x202e) || (r >= 0x2066 && r <= 0x2069)
}
