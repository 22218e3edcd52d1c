package session

import (
	"sort"
	"strings"

	"krdbg/model/notation"
)

// A Listing is a source, ready to show.
type Listing struct {
	Lines    []int32  // where each starts
	Comment  []string // with which it opens
	Written  []int32  // for each instruction in the text, in order, the first index that it gives
	Partners []int32  // of braces, by origin
	Blocks   notation.Blocks

	Opening    int // how many lines the opening comment takes, as far as it is shown, with the blank ones after it
	First, End int // the lines to show: for a program of a system, just its own
	Start, Cut int // and the offsets, since it may share a line
	Indent     int // that all those lines have
}

// CommentRows is how much of an opening comment is shown.
const CommentRows = 2

func list(source *notation.Source, inSystem bool) Listing {
	l := Listing{Comment: source.Text.OpeningComment(CommentRows), Blocks: source.Blocks(), Cut: len(source.Text.Content)}
	offset, last := 0, -1
	for line := range strings.Lines(source.Text.Content) {
		l.Lines = append(l.Lines, int32(offset))
		offset += len(line)
	}
	for i := 0; i < source.Program.Len() && !source.IsAppended(i) && !source.IsPadding(i); i++ {
		if start, _ := source.Span(i); start > last {
			l.Written, last = append(l.Written, int32(i)), start
		}
	}
	if source.Higher != nil {
		l.Partners = source.Higher.Partners()
	}
	line := func(n int) string {
		text, _, _ := strings.Cut(source.Text.Content[l.Lines[n]:], "\n")
		return text
	}
	for shown := 0; len(l.Comment) > 0 && l.Opening < len(l.Lines)-1; l.Opening++ {
		if text := strings.TrimSpace(line(l.Opening)); shown < len(l.Comment) && strings.HasSuffix(text, l.Comment[shown]) {
			shown++
		} else if text != "" {
			break
		}
	}
	if l.End = len(l.Lines); !inSystem {
		return l
	}
	first, last := int(l.Written[0]), int(l.Written[len(l.Written)-1])
	_, end := source.Span(last)
	l.First, l.End = source.Place(first).Line-1, sort.Search(len(l.Lines), func(n int) bool { return int(l.Lines[n]) >= end })
	l.Start, l.Cut = source.Extent()
	l.Indent = len(line(l.First))
	for n := l.First; n < l.End; n++ {
		if code := strings.TrimLeft(line(n), " \t"); code != "" {
			l.Indent = min(l.Indent, len(line(n))-len(code))
		}
	}
	return l
}
