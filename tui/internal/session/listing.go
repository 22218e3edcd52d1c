package session

import (
	"sort"
	"strings"

	"krdbg/model/notation"
)

// CommentRows is how many lines of an opening comment are shown.
const CommentRows = 2

// A Listing is an index of a source, with which it can be shown without a pass over it. Its lines count from 0.
type Listing struct {
	Lines    []int32  // the offset at which each line starts
	Comment  []string // the comment with which the text opens
	Written  []int32  // for each instruction in the text, in order, the first index that it gives
	Partners []int32  // for each brace, its partner; both by their index in Source.Higher
	Blocks   notation.Blocks

	Opening    int // how many lines that comment takes, with the blank ones and the flags after it
	First, End int // the lines to show: for a program of a system, just its own
	Start, Cut int // the offsets of that program's start and end, since it may share a line
	Indent     int // the bytes of indentation that all those lines have
}

func newListing(source *notation.Source, inSystem bool) Listing {
	content := source.Text.Content
	l := Listing{
		Lines:   lineStarts(content),
		Comment: source.Text.OpeningComment(CommentRows),
		Written: writtenIndices(source),
		Blocks:  source.Blocks(),
		Cut:     len(content),
	}
	if source.Higher != nil {
		l.Partners = source.Higher.Partners()
	}
	l.Opening = l.openingLines(content)
	l.End = len(l.Lines)
	if inSystem {
		l.narrowTo(source)
	}
	return l
}

func lineStarts(content string) []int32 {
	var starts []int32
	offset := 0
	for line := range strings.Lines(content) {
		starts = append(starts, int32(offset))
		offset += len(line)
	}
	return starts
}

// writtenIndices returns Listing.Written. It keeps an index only if it is written further on than all before it.
// That passes over a power's copies, and all but the first of what a projection makes of one instruction.
func writtenIndices(source *notation.Source) []int32 {
	var indices []int32
	furthest := -1
	for i := range source.Program.Len() {
		if source.IsAppended(i) || source.IsPadding(i) {
			break
		}
		if start, _ := source.Span(i); start > furthest {
			indices = append(indices, int32(i))
			furthest = start
		}
	}
	return indices
}

// line returns line n of the content that is listed, without its end.
func (l *Listing) line(content string, n int) string {
	text, _, _ := strings.Cut(content[l.Lines[n]:], "\n")
	return text
}

// openingLines returns Listing.Opening. It never counts the last line, so that something is left to show.
func (l *Listing) openingLines(content string) int {
	toCome := l.Comment
	n := 0
	for ; n < len(l.Lines)-1; n++ {
		text := strings.TrimSpace(l.line(content, n))
		if len(toCome) > 0 && strings.HasSuffix(text, toCome[0]) {
			toCome = toCome[1:]
		} else if text != "" && !holdsOnlyFlags(text) {
			break
		}
	}
	return n
}

// holdsOnlyFlags reports whether a line is a comment with nothing to read, such as `// krdbg: --use`.
func holdsOnlyFlags(line string) bool {
	return notation.CommentIn(line) == 0 && len(notation.Text{Content: line}.OpeningComment(1)) == 0
}

// WithoutNotice returns an opening comment as far as the word "Notice", with which a sample starts to give its point
// away. The result has as many lines.
func WithoutNotice(comment []string) []string {
	kept := make([]string, len(comment))
	for i, line := range comment {
		before, _, found := strings.Cut(line, "Notice")
		kept[i] = strings.TrimSpace(before)
		if found {
			break
		}
	}
	return kept
}

// narrowTo leaves just one program of a system to be shown.
func (l *Listing) narrowTo(source *notation.Source) {
	first := int(l.Written[0])
	last := int(l.Written[len(l.Written)-1])
	_, end := source.Span(last)
	l.First = source.Place(first).Line - 1
	l.End = sort.Search(len(l.Lines), func(n int) bool { return int(l.Lines[n]) >= end })
	l.Start, l.Cut = source.Extent()

	content := source.Text.Content
	l.Indent = len(l.line(content, l.First))
	for n := l.First; n < l.End; n++ {
		line := l.line(content, n)
		if code := strings.TrimLeft(line, " \t"); code != "" {
			l.Indent = min(l.Indent, len(line)-len(code))
		}
	}
}
