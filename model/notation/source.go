package notation

import (
	"strings"
	"sync"
	"unicode/utf8"

	"krdbg/internal/words"
	"krdbg/model"
	"krdbg/model/projection"
	"krdbg/model/service"
)

// A Source is a program together with the text that it was read from.
// Its methods take indices into [Source.Expression], which is Program followed by Dropped.
type Source struct {
	Text     Text
	Program  model.Program
	Dropped  model.Expression // what follows the first repeater
	Padding  int              // how many #0s PGLA put just before that repeater
	Warnings []Diagnostic

	Higher *projection.Program // as written, if Program is its projection
	Use    bool                // whether services are in use
	State  []service.Setting   // the starting values that the text gives
	Flags  Flags               // the other flags of its `krdbg:` lines

	// System is nil unless the text holds several programs. Then all else is about the first of them.
	System *System

	inSystem bool // whether it was read to run beside others

	extent  span           // of the text, or of the program's part of it
	origins []int32        // by index, in a higher notation: what Origin returns
	spans   []span         // by origin
	places  func() []Place // one every placeStride bytes, found when they are first needed
}

// A span is a range of bytes in a text. MaxBytes keeps its offsets within 32 bits.
type span struct{ start, end uint32 }

func spanOf(start, end int) span { return span{uint32(start), uint32(end)} }

// placeStride is the distance in bytes between cached places. It bounds the text that [Source.Place] scans, even if
// that is all one line.
const placeStride = 512

// setText makes all of t the source's text.
func (s *Source) setText(t Text) {
	s.Text = t
	s.extent = spanOf(0, len(t.Content))
	s.places = sync.OnceValue(t.stridedPlaces)
}

// stridedPlaces returns the places of the characters that hold byte 0, byte placeStride, and so on.
func (t Text) stridedPlaces() []Place {
	place := t.firstPlace()
	places := []Place{place}
	for offset := placeStride; offset < len(t.Content); offset += placeStride {
		// A title may hold damaged UTF-8, in which no character starts nearby.
		start := offset
		for !utf8.RuneStart(t.Content[start]) && offset-start < utf8.UTFMax {
			start--
		}
		place = place.advanced(t.Content, start)
		places = append(places, place)
	}
	return places
}

// Expression returns the K_r expression as written, with powers, repetitions and padding written out.
func (s *Source) Expression() model.Expression { return append(s.Program.Expression(), s.Dropped...) }

// IsPadding reports whether PGLA added the instruction at index i.
func (s *Source) IsPadding(i int) bool {
	repeater := s.Program.Len()
	return repeater-s.Padding <= i && i < repeater
}

// Span returns the offsets between which the instruction at index i is written.
// Copies made by a power share their original's, and padding has its repeater's.
// What a projection appends has no width, and stands after the last instruction.
func (s *Source) Span(i int) (start, end int) {
	written := s.spans[s.Origin(i)]
	return int(written.start), int(written.end)
}

// Place returns the place of the instruction at index i.
func (s *Source) Place(i int) Place {
	start, _ := s.Span(i)
	places := s.places()
	nearest := places[min(start/placeStride, len(places)-1)]
	return nearest.advanced(s.Text.Content, start)
}

// Extent returns the offsets between which the program is written. In a system that is not all of the text.
func (s *Source) Extent() (start, end int) { return int(s.extent.start), int(s.extent.end) }

// Written returns the text of the source instruction at index i, on one line.
func (s *Source) Written(i int) string {
	const longest = 200
	start, end := s.Span(i)
	return singleSpaced(words.Shorten(s.Text.Content[start:end], longest))
}

// singleSpaced returns the words of a text with one space between each two.
func singleSpaced(text string) string { return strings.Join(strings.Fields(text), " ") }
