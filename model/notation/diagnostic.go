package notation

import (
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/rivo/uniseg"

	"krdbg/internal/fault"
	"krdbg/internal/words"
)

// A Place is a spot in a text. Lines and columns count characters from 1.
type Place struct {
	Name         string
	Line, Column int
	Offset       int // in bytes of the text's content
}

// String returns file:line:column.
func (p Place) String() string {
	return fmt.Sprintf("%s:%d:%d", words.Printable(p.Name), p.Line, p.Column)
}

// advanced returns the place of an offset in content. It panics if the offset is before p's.
func (p Place) advanced(content string, offset int) Place {
	between := content[p.Offset:offset]
	if i := strings.LastIndexByte(between, '\n'); i >= 0 {
		p.Line += strings.Count(between, "\n")
		p.Column = 1
		between = between[i+1:]
	}
	p.Column += utf8.RuneCountInString(between)
	p.Offset = offset
	return p
}

func (t Text) firstPlace() Place { return Place{Name: t.Name, Line: 1, Column: 1} }

// locate returns the place of an offset.
func (t Text) locate(offset int) Place { return t.firstPlace().advanced(t.Content, offset) }

// lineAndColumn returns "line:column" for an offset, for use in a message about another place in the same text.
func (t Text) lineAndColumn(offset int) string {
	place := t.locate(offset)
	return fmt.Sprintf("%d:%d", place.Line, place.Column)
}

// A problem is what is wrong at an offset, before it is reported. Unlike a
// [Diagnostic] it takes no search for its line, so it is cheap to make and to drop.
type problem struct {
	fault.Error
	offset int
}

func problemAt(offset int, cause, mend string) *problem {
	return &problem{Error: fault.Error{Cause: cause, Mend: mend}, offset: offset}
}

// A Diagnostic is an error or a warning about a text.
type Diagnostic struct {
	Place
	Cause, Mend string
	Warning     bool
	Limit       bool   // whether the text is refused only for passing a limit
	before      string // the line up to the place, cut short
	after       string // the line from the place on, cut short
}

// String returns the place, the cause, the line, a caret and the mend.
func (d Diagnostic) String() string {
	const newLine = "\n    "
	var b strings.Builder
	b.WriteString(d.Place.String() + ": ")
	if d.Warning {
		b.WriteString("warning: ")
	}
	b.WriteString(d.Cause)
	if line := d.before + d.after; line != "" {
		b.WriteString(newLine + line)
		b.WriteString(newLine + spaces(uniseg.StringWidth(d.before)) + "^")
	}
	if d.Mend != "" {
		b.WriteString(newLine + d.Mend)
	}
	return b.String()
}

// An Error says why a text is refused. It holds the first few faults.
type Error struct{ Diagnostics []Diagnostic }

func (e *Error) Error() string {
	return strings.Join(words.Strings(e.Diagnostics), "\n")
}

// diagnosticsOf returns the diagnostics of an [*Error], and nil for any other error.
func diagnosticsOf(err error) []Diagnostic {
	if refusal, ok := errors.AsType[*Error](err); ok {
		return refusal.Diagnostics
	}
	return nil
}

// refuse returns an [*Error] about the text as a whole.
func (t Text) refuse(cause, mend string) error {
	return &Error{[]Diagnostic{t.diagnose(0, cause, mend)}}
}

// diagnose returns an error about an offset.
func (t Text) diagnose(offset int, cause, mend string) Diagnostic {
	before, after := t.excerpt(offset)
	return Diagnostic{
		Place:  t.locate(offset),
		Cause:  words.Printable(cause),
		Mend:   words.Printable(mend),
		before: words.Printable(before),
		after:  words.Printable(after),
	}
}

// warning returns a warning about an offset.
func (t Text) warning(offset int, cause, mend string) Diagnostic {
	d := t.diagnose(offset, cause, mend)
	d.Warning = true
	return d
}

// excerpt is like lineAround, but shortens a long line on each side of the offset.
func (t Text) excerpt(offset int) (before, after string) {
	const (
		reach   = 34
		longest = 2 * (reach + len("...")) // no line is made shorter than this by cutting both its ends
	)
	before, after = t.lineAround(offset)
	if utf8.RuneCountInString(before)+utf8.RuneCountInString(after) <= longest {
		return before, after
	}
	return shortenFront(before, reach), words.Shorten(after, reach)
}

// shortenFront keeps the last n characters of a text, and shows with "..." that there were more.
func shortenFront(text string, n int) string {
	from := len(text)
	for range n {
		_, size := utf8.DecodeLastRuneInString(text[:from])
		from -= size
	}
	if from == 0 {
		return text
	}
	return "..." + text[from:]
}

// withOwnLines takes messages about a copy of t that has the same offsets, and rewrites them in place to show t's own
// lines. It returns the same slice.
func (t Text) withOwnLines(messages []Diagnostic) []Diagnostic {
	for i, d := range messages {
		messages[i] = t.moveMessage(d, d.Offset)
	}
	return messages
}

// moveMessage returns a message about another text as one about an offset of t.
func (t Text) moveMessage(old Diagnostic, offset int) Diagnostic {
	d := t.diagnose(offset, old.Cause, old.Mend)
	d.Warning = old.Warning
	d.Limit = old.Limit
	return d
}

// How many characters a message takes from elsewhere.
const (
	longestCited    = 30  // of a piece of the user's text
	longestBorrowed = 200 // of another package's cause or mend, which may hold any amount of that text
)

// cite returns a piece of the user's text for a message: shortened, and in backquotes.
func cite(text string) string { return "`" + words.Shorten(text, longestCited) + "`" }
