package notation

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"krdbg/model"
)

// A page is a text's lines, and what is known of them.
type page struct {
	text      Text
	shape     Shape
	belongs   func(model.Action) bool
	lines     []string
	isHeading []bool

	isSystem bool
	isWordy  bool // whether some action that belongs looks like a name, so that any name may be an action
}

func newPage(t Text, shape Shape, belongs func(model.Action) bool) *page {
	p := &page{text: t, shape: shape, belongs: belongs, lines: strings.Split(t.Content, "\n"), isSystem: t.headed() != nil}
	p.isHeading = make([]bool, len(p.lines))
	const looks = 50
	for _, line := range p.lines[:min(len(p.lines), looks)] {
		for _, piece := range piecesOf(codeOf(line)) {
			isName := fullName().MatchString(piece) || firstName().MatchString(piece)
			p.isWordy = p.isWordy || isName && p.isAction(piece)
		}
	}
	return p
}

// codeOf returns a line without its comment, and without the blanks round it.
func codeOf(line string) string {
	line = strings.TrimFunc(line, showsNothing)
	return strings.TrimSpace(line[:CommentIn(line)])
}

// longestHeading is in bytes.
const longestHeading = 300

// piecesOf returns what may be actions on a line, without signs and brackets.
func piecesOf(code string) []string {
	pieces := strings.FieldsFunc(code[:min(len(code), longestHeading)], func(c rune) bool { return strings.ContainsRune(";{}|∥^", c) })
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

func (p *page) isAction(piece string) bool {
	a, ok := ParseAction(piece)
	return ok && p.belongs(a)
}

// hasAction reports whether a line has one that belongs, perhaps with a word processor's capital.
func (p *page) hasAction(code string) bool {
	return slices.ContainsFunc(piecesOf(code), func(piece string) bool {
		first, size := utf8.DecodeRuneInString(piece)
		return p.isAction(piece) || unicode.IsUpper(first) && !fullName().MatchString(piece) && p.isAction(string(unicode.ToLower(first))+piece[size:])
	})
}

// neighbour returns the nearest code on one side of a line, or "".
func (p *page) neighbour(i, by int) string {
	for i += by; 0 <= i && i < len(p.lines); i += by {
		if code := codeOf(p.lines[i]); code != "" && !rule().MatchString(code) {
			return code
		}
	}
	return ""
}
