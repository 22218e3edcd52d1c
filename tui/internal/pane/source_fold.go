package pane

import (
	"sort"
	"strings"

	"krdbg/model/notation"
	"krdbg/model/picture"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/session"
)

// A text is folded only if going through it takes no time. In a larger one a long line is cut, and scrolls sideways.
const (
	mostFoldedLines = 500
	mostFoldedBytes = 32 << 10
)

// foldIndent is how far the later rows of a line stand to the right of its first.
const foldIndent = 2

// A piece is the part of a line that one row shows.
type piece struct {
	line      int  // from 0
	from, to  int  // offsets in the text
	indent    int  // above 0 if the line has started on an earlier row
	inComment bool // whether the line's comment has
	squeezed  int  // how many of the blanks before the comment are left out, to make it fit
}

// wholeLine returns a line as one piece. In a system that is the program's own part of it, without the indent.
func wholeLine(v *session.View, line int) piece {
	listing := &v.Listing
	from := int(listing.Lines[line])
	to := len(v.Source.Text.Content)
	if line+1 < len(listing.Lines) {
		to = int(listing.Lines[line+1])
	}
	if v.Shared.Timeline.IsSystem() {
		to = min(to, listing.Cut)
		from = max(from+listing.Indent, listing.Start)
		from = min(from, to)
	}
	return piece{line: line, from: from, to: to}
}

// text returns what a piece holds, without the blanks at its end.
func (p piece) text(v *session.View) string {
	return strings.TrimRight(v.Source.Text.Content[p.from:p.to], " \t\n")
}

// canFold reports whether a source is small enough to be folded, from a line on.
func canFold(v *session.View, first int) bool {
	last := v.Listing.End - 1
	return last-first < mostFoldedLines && wholeLine(v, last).to-wholeLine(v, first).from <= mostFoldedBytes
}

// A folding is the rows of a source, for one width.
type folding struct {
	source      *notation.Source
	first, room int     // its first line, and the columns that the text has
	pieces      []piece // nil if the source is too large to be folded
}

// update folds a source anew, unless all is as it was.
func (f *folding) update(v *session.View, first, room int) {
	if f.source == v.Source && f.first == first && f.room == room {
		return
	}
	*f = folding{source: v.Source, first: first, room: room}
	if !canFold(v, first) {
		return
	}
	for line := first; line < v.Listing.End; line++ {
		f.pieces = appendFolded(f.pieces, v, wholeLine(v, line), room)
	}
}

func (f *folding) rows(v *session.View) int {
	if f.pieces == nil {
		return v.Listing.End - f.first
	}
	return len(f.pieces)
}

func (f *folding) pieceAt(v *session.View, row int) piece {
	if f.pieces == nil {
		return wholeLine(v, f.first+row)
	}
	return f.pieces[row]
}

// rowOf returns the row that shows an offset, or the nearest one.
func (f *folding) rowOf(v *session.View, offset int) int {
	return sort.Search(f.rows(v)-1, func(row int) bool { return f.pieceAt(v, row+1).from > offset })
}

// appendFolded adds the pieces of one line.
func appendFolded(pieces []piece, v *session.View, rest piece, room int) []piece {
	line := rest.text(v)
	if excess := canvas.Width(line) - room; 0 < excess && excess <= spareBlanks(line) {
		rest.squeezed = excess
		return append(pieces, rest)
	}

	comment := rest.from + notation.CommentIn(line)
	for {
		text := rest.text(v)
		cut := foldPoint(text, comment-rest.from, room-rest.indent)
		if cut == len(text) {
			return append(pieces, rest)
		}

		head := rest
		head.to = rest.from + cut
		pieces = append(pieces, head)

		rest.from += cut + indentOf(text[cut:])
		rest.indent = min(indentOf(line), room/4) + foldIndent
		rest.inComment = rest.from > comment
	}
}

func indentOf(text string) int { return len(text) - len(strings.TrimLeft(text, " \t")) }

// spareBlanks counts the blanks between a line's instructions and its comment that could be left out.
func spareBlanks(line string) int {
	before := line[:notation.CommentIn(line)]
	code := strings.TrimRight(before, " ")
	if code == "" || before == line {
		return 0
	}
	return max(len(before)-len(code)-1, 0)
}

// foldPoint returns how many bytes of a text to show in a row. It is all of them if they fit, or if not even one does.
// Otherwise it is the best place that fits: before the comment, which starts at an offset, after an instruction, or
// after a word.
func foldPoint(text string, comment, room int) int {
	const mostBytesPerCell = 16
	head := picture.Head(text[:min(len(text), max(room, 0)*mostBytesPerCell)], room)
	for head != "" && canvas.Width(head) > room { // a tab or a control character takes a cell only once it is drawn
		head = strings.ToValidUTF8(head[:len(head)-1], "")
	}
	indent := indentOf(text)
	if len(head) == len(text) || len(head) <= indent || !strings.HasPrefix(text, head) {
		return len(text)
	}

	code := len(strings.TrimRight(text[:max(comment, 0)], " \t"))
	if indent < code && code <= len(head) {
		return code
	}
	if semicolon := strings.LastIndexByte(head, ';'); semicolon > indent && semicolon < comment {
		return semicolon + 1
	}
	blank := strings.LastIndexByte(head, ' ')
	if blank > indent && strings.HasPrefix(text[blank:], " *}") { // the ends of an empty loop stay together
		blank = strings.LastIndexByte(head[:blank], ' ')
	}
	if blank > indent {
		return blank
	}
	return len(head)
}

// lineWidths is the widths of a source's widest lines.
type lineWidths struct {
	squeezed int // with one blank before each comment
	written  int
}

// widestLines measures a source from some line on. It looks at only so many lines, and at only the start of a long one.
func widestLines(v *session.View, first int) lineWidths {
	const mostColumns = 200
	var widest lineWidths
	for line := first; line < min(v.Listing.End, first+mostFoldedLines); line++ {
		text := canvas.Clip(wholeLine(v, line).text(v), mostColumns)
		widest.squeezed = max(widest.squeezed, canvas.Width(text)-spareBlanks(text))
		widest.written = max(widest.written, canvas.Width(text))
	}
	return widest
}
