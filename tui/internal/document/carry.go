package document

import (
	"regexp"
	"slices"
)

// A Version is a moment in a buffer's changes.
type Version int

// Version returns the present one.
func (b *Buffer) Version() Version { return Version(len(b.log)) }

// A Stretch is a piece of the text, between two offsets.
type Stretch struct {
	Start, End int
	Renewed    bool // all of it was deleted; what it holds now was written in its place
	Lost       bool // so much changed round it that there is no telling where it is
}

// Carry moves stretches of an earlier version to where they are now.
func (b *Buffer) Carry(stretches []Stretch, since Version) {
	if len(stretches) == 0 {
		return
	}
	for _, e := range b.log[since:] {
		for _, part := range e.parts() {
			for i := range stretches {
				stretches[i].pass(part)
			}
		}
	}
}

func (s *Stretch) pass(e edit) {
	end, grown := e.start+len(e.removed), len(e.inserted)-len(e.removed)
	switch {
	case s.Lost || e.whole && e.start < s.End && s.Start < end:
		s.Lost = true
	case e.start <= s.Start && s.End <= end && (s.Start < s.End || e.start == end):
		*s = Stretch{e.start, e.start + len(e.inserted), true, false}
	case end <= s.Start:
		s.Start, s.End = s.Start+grown, s.End+grown
	case e.start < s.End:
		s.Start, s.End = min(s.Start, e.start), max(s.End, end)+grown
	}
}

// token leaves out white space, so that laying a text out anew is no difference at all.
var token = regexp.MustCompile(`[\pL\pN_]+|\S`)

// parts guesses, for an edit that was made elsewhere, at the small ones that it consists of. The last
// comes first. If there is no good guess, the edit stays whole.
func (e edit) parts() []edit {
	if !e.whole {
		return []edit{e}
	}
	tokens := func(text string) (words []string, places [][]int) {
		places = token.FindAllStringIndex(text, -1)
		for _, at := range places {
			words = append(words, text[at[0]:at[1]])
		}
		return append(words, ""), append(places, []int{len(text), len(text)})
	}
	old, was := tokens(e.removed)
	now, is := tokens(e.inserted)
	pairs, ok := align(old[:len(old)-1], now[:len(now)-1])
	if !ok {
		return []edit{e}
	}
	var parts []edit
	from, to := 0, 0 // the ends of the last token that both have
	for _, pair := range append(pairs, [2]int{len(old) - 1, len(now) - 1}) {
		i, k := pair[0], pair[1]
		if removed, inserted := e.removed[from:was[i][0]], e.inserted[to:is[k][0]]; removed != inserted {
			front, back := sharedEnds(removed, inserted)
			parts = append(parts, edit{start: e.start + from + front, removed: removed[front : len(removed)-back], inserted: inserted[front : len(inserted)-back]})
		}
		from, to = was[i][1], is[k][1]
	}
	slices.Reverse(parts)
	return parts
}
