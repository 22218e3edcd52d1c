package lesson

import "strings"

// A Caption is a paragraph, with the lists, tables and code that follow it.
type Caption []Part

// A Part of a caption starts on a row of its own. It is a table if it has Cells.
type Part struct {
	Indent     int    // in columns, for a part of a list
	Marker     string // what stands before the first part of a list's item, with a blank after it; or ""
	Text       Phrase
	IsVerbatim bool       // whether it is a line of code, which must not be folded
	Cells      [][]Phrase // by row; the first is the heading
}

// A Phrase is text in several styles.
type Phrase []Span

// A Span is text in one style.
type Span struct {
	Text  string
	Style Style
}

// A Style is how Markdown marks some text.
type Style uint8

// The styles.
const (
	Plain Style = iota
	Emphasis
	Strong
	Code
)

// String returns the text without its styles.
func (p Phrase) String() string {
	var text strings.Builder
	for _, span := range p {
		text.WriteString(span.Text)
	}
	return text.String()
}

// Opening returns the text of the first part, by which a beat can be told from others.
func (c Caption) Opening() string {
	if len(c) == 0 {
		return ""
	}
	return c[0].Text.String()
}
