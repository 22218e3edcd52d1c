package session

import (
	"sort"
	"strings"

	"krdbg/debugger"
	"krdbg/model"
	"krdbg/model/notation"
	"krdbg/model/projection"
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

// WrittenAfter returns the first of Listing.Written that ends after an offset.
func (v View) WrittenAfter(offset int) int {
	return sort.Search(len(v.Listing.Written), func(n int) bool {
		_, end := v.Source.Span(int(v.Listing.Written[n]))
		return end > offset
	})
}

// WarningIn returns the first warning between two offsets of the text.
func (v View) WarningIn(start, end int) (notation.Diagnostic, bool) {
	for _, d := range v.Warnings {
		if start <= d.Offset && d.Offset < end {
			return d, true
		}
	}
	return notation.Diagnostic{}, false
}

// IsHigher reports whether the program is the projection of its source.
func (v View) IsHigher() bool { return v.Source != nil && v.Source.Higher != nil }

// Block returns the indices between which the source instruction at an index lies on the tape.
func (v View) Block(index int) (start, end int) {
	if !v.IsHigher() {
		return index, index + 1
	}
	return v.Source.Projected(v.Source.Origin(index))
}

// Due returns the index of the instruction that is due or, at the label that heads a loop, of the loop's test.
func (v View) Due() int {
	i := v.Run.Now().Index
	if start, _ := v.Block(i); v.IsHigher() && i == start && !v.Source.IsAppended(i) && v.Source.Higher.At(v.Source.Origin(i)).Op == projection.While {
		return i + 1
	}
	return i
}

// Ending returns how the run has ended, in the source's terms.
func (v View) Ending() model.Ending {
	if v.Source == nil {
		return v.Run.Now().Ending
	}
	return v.Source.Ending(v.Run.Now().Index, v.Run.Now().Ending)
}

// continues reports whether going from one index to another stays within one source instruction.
func (v View) continues(from, to int) bool {
	_, end := v.Block(from)
	return from < to && to < end
}

// LastStep returns the steps on the tape that the last source instruction took, or has taken so far.
func (v View) LastStep() []debugger.Event {
	previous, ok := v.Run.Previous()
	if !ok {
		return nil
	}
	start, _ := v.Block(previous.Index)
	var events []debugger.Event
	for e := range v.Run.Executed(previous.J.Add(int64(start - previous.Index))) {
		events = append(events, e)
	}
	return events
}

// Step executes one source instruction, or what is left of it. For several programs it is a turn.
func (s *Session) Step(budget int64) debugger.Stop {
	if len(s.Views) > 1 {
		return s.Executor().Turn(budget)
	}
	return s.finish(s.Executor().Step)
}

// Reply executes the test that is due with a reply, and the rest of its source instruction.
func (s *Session) Reply(reply bool) debugger.Stop {
	give := func() debugger.Stop {
		s.Executor().Reply(reply)
		return debugger.Arrived
	}
	if len(s.Views) > 1 {
		return give()
	}
	return s.finish(give)
}

func (s *Session) finish(first func() debugger.Stop) debugger.Stop {
	d := s.Executor()
	for move := first; ; move = d.Step {
		from := d.Now().Index
		if stop := move(); stop != debugger.Arrived || !s.View().continues(from, d.Now().Index) {
			return stop
		}
	}
}

// StepBack undoes one source instruction or as much as there has been of it, a turn, or an action of the user's own.
func (s *Session) StepBack() debugger.Stop {
	switch events := s.View().LastStep(); {
	case s.Timeline.FollowsYours():
		return s.Executor().StepBack()
	case len(s.Views) > 1:
		return s.Timeline.TurnBack()
	case len(events) > 0:
		return s.Executor().GoTo(events[0].Step, 0)
	}
	return debugger.AtStart
}
