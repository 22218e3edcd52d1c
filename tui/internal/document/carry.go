package document

import (
	"slices"
	"strings"

	"krdbg/internal/lazy"
)

// A Version is a moment in a buffer's changes.
type Version int

// Version returns the buffer's present version.
func (b *Buffer) Version() Version { return Version(len(b.log)) }

// A Stretch is a piece of the text, between two offsets.
type Stretch struct {
	Start, End int
	Renewed    bool // all of it was deleted; what it holds now was written in its place
	Lost       bool // so much changed round it that there is no telling where it is
}

// Carry moves stretches of an earlier version to where their text is now. It changes them in place.
func (b *Buffer) Carry(stretches []Stretch, since Version) {
	if len(stretches) == 0 {
		return
	}
	for _, e := range b.log[since:] {
		for _, part := range e.split() {
			for i := range stretches {
				stretches[i].follow(part)
			}
		}
	}
}

// follow moves the stretch as an edit moves its text.
func (s *Stretch) follow(e edit) {
	overlaps := e.start < s.End && s.Start < e.end()
	if s.Lost || e.wholesale && overlaps {
		s.Lost = true
		return
	}

	if e.swapsLines && s.followSwap(e) {
		return
	}

	growth := len(e.inserted) - len(e.removed)
	switch {
	case s.isReplacedBy(e):
		*s = Stretch{Start: e.start, End: e.start + len(e.inserted), Renewed: true}
	case e.end() <= s.Start: // the edit comes before it
		s.Start += growth
		s.End += growth
	case overlaps: // it takes in what is inserted
		s.Start = min(s.Start, e.start)
		s.End = max(s.End, e.end()) + growth
	}
}

// followSwap moves the stretch with its line, and reports whether it lies within one of the two that an edit swaps.
func (s *Stretch) followSwap(e edit) bool {
	first, second, _ := strings.Cut(e.removed, "\n")
	middle := e.start + len(first)
	var by int
	switch {
	case e.start <= s.Start && s.End <= middle:
		by = len(second) + 1
	case middle < s.Start && s.End <= e.end():
		by = -len(first) - 1
	default:
		return false
	}
	s.Start += by
	s.End += by
	return true
}

// isReplacedBy reports whether an edit puts its text in the place of the whole stretch.
// An empty stretch is what is left of deleted text, and only an insertion at that very place fills it again.
func (s *Stretch) isReplacedBy(e edit) bool {
	covers := e.start <= s.Start && s.End <= e.end()
	return covers && (s.Start < s.End || e.removed == "")
}

// tokenPattern leaves out white space, so that laying a text out anew is no difference at all.
var tokenPattern = lazy.Regexp(`[\pL\pN_]+|\S`)

// tokenise returns the tokens of a text, and for each the offsets of its start and its end.
func tokenise(text string) (tokens []string, places [][]int) {
	places = tokenPattern().FindAllStringIndex(text, -1)
	for _, place := range places {
		tokens = append(tokens, text[place[0]:place[1]])
	}
	return tokens, places
}

// split guesses at the small edits that a wholesale one consists of. If there is no good guess, the edit stays whole.
// They are ordered from the end of the text to its start, so that none moves the offsets of those that follow it.
func (e edit) split() []edit {
	if !e.wholesale {
		return []edit{e}
	}
	oldTokens, oldPlaces := tokenise(e.removed)
	newTokens, newPlaces := tokenise(e.inserted)
	matches, ok := align(oldTokens, newTokens)
	if !ok {
		return []edit{e}
	}

	// Whatever has changed lies in the gaps round the tokens that match.
	var parts []edit
	oldStart, newStart := 0, 0
	for _, m := range matches {
		oldPlace, newPlace := oldPlaces[m.before], newPlaces[m.after]
		parts = appendPart(parts, e.start+oldStart, e.removed[oldStart:oldPlace[0]], e.inserted[newStart:newPlace[0]])
		oldStart, newStart = oldPlace[1], newPlace[1]
	}
	parts = appendPart(parts, e.start+oldStart, e.removed[oldStart:], e.inserted[newStart:])
	slices.Reverse(parts)
	return parts
}

// appendPart adds the edit that turns the text at an offset into another, if the two differ.
func appendPart(parts []edit, offset int, before, after string) []edit {
	if before == after {
		return parts
	}
	part := difference(before, after)
	part.start += offset
	return append(parts, part)
}
