package notation

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"krdbg/model"
)

// A page is the lines of an answer, and what is known of them.
type page struct {
	text      Text
	shape     Shape
	belongs   func(model.Action) bool // whether an answer is expected to have an action
	lines     []string
	isHeading []bool // by line: whether it surely is one

	isSystem       bool // whether it has programs under headings
	namesMayBeCode bool // whether some expected action looks like a person's name, so that any name may be code
}

// A direction is a step from one line to the next.
type direction int

const (
	up   direction = -1
	down direction = 1
)

func newPage(t Text, shape Shape, belongs func(model.Action) bool) *page {
	lines := strings.Split(t.Content, "\n")
	p := &page{
		text:      t,
		shape:     shape,
		belongs:   belongs,
		lines:     lines,
		isHeading: make([]bool, len(lines)),
		isSystem:  t.partsUnderHeadings() != nil,
	}
	p.namesMayBeCode = p.hasActionLikeName()
	return p
}

// hasActionLikeName reports whether the first lines have an expected action that looks like a person's name.
func (p *page) hasActionLikeName() bool {
	const mostLines = 50
	for _, line := range p.lines[:min(len(p.lines), mostLines)] {
		for _, piece := range piecesOf(codeOf(line)) {
			isName := fullName().MatchString(piece) || firstName().MatchString(piece)
			if isName && p.isAction(piece) {
				return true
			}
		}
	}
	return false
}

func (p *page) hasLine(i int) bool { return 0 <= i && i < len(p.lines) }

// neighbour returns the nearest code on one side of a line, or "".
func (p *page) neighbour(line int, towards direction) string {
	for i := line + int(towards); p.hasLine(i); i += int(towards) {
		if code := codeOf(p.lines[i]); code != "" && !divider().MatchString(code) {
			return code
		}
	}
	return ""
}

// isAction reports whether a text is a single action, and an expected one.
func (p *page) isAction(text string) bool {
	a, ok := ParseAction(text)
	return ok && p.belongs(a)
}

// hasAction reports whether a line has an expected action.
func (p *page) hasAction(code string) bool {
	return slices.ContainsFunc(piecesOf(code), func(piece string) bool {
		return p.isAction(piece) || p.isCapitalisedAction(piece)
	})
}

// isCapitalisedAction reports whether a text is an expected action to which a word processor has given a capital.
func (p *page) isCapitalisedAction(text string) bool {
	first, size := utf8.DecodeRuneInString(text)
	if !unicode.IsUpper(first) || fullName().MatchString(text) {
		return false
	}
	return p.isAction(string(unicode.ToLower(first)) + text[size:])
}

// codeOf returns a line without its comment, and without the blanks round it.
func codeOf(line string) string {
	line = strings.TrimFunc(line, isBlank)
	return strings.TrimSpace(withoutComment(line))
}

// longestHeading is the most bytes that a heading may have.
const longestHeading = 300

// piecesOf returns what may be actions on a line, without signs and brackets.
func piecesOf(code string) []string {
	isSeparator := func(r rune) bool { return strings.ContainsRune(";{}|∥^", r) }
	pieces := strings.FieldsFunc(code[:min(len(code), longestHeading)], isSeparator)
	for i, piece := range pieces {
		piece = strings.TrimLeft(piece, " \t+-−–*(/")
		piece = strings.TrimRight(piece, " \t*")
		if !strings.Contains(piece, "(") {
			piece = strings.TrimRight(piece, ")")
		}
		pieces[i] = piece
	}
	return pieces
}
