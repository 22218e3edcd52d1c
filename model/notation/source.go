package notation

import (
	"strings"
	"sync"
	"unicode/utf8"

	"krdbg/model"
	"krdbg/model/projection"
	"krdbg/model/service"
)

// A Source is a program together with the text that it was read from.
// Its indices are those of [Source.Expression], which start with the program's.
type Source struct {
	Text     Text
	Program  model.Program
	Dropped  model.Expression // what follows the first repeater
	Padding  int              // how many #0s PGLA put just before that repeater
	Warnings []Diagnostic

	Higher *projection.Program // as written, if Program is its projection
	Use    bool                // whether services are in use
	State  []service.Setting   // the starting values that the text gives
	Flags  Flags               // what else it asks

	// System is nil unless the text holds several programs. Then all else is about the first of them.
	System *System

	inSystem bool // whether it was read to run beside others

	extent  span           // of the text, or of the program's part of it
	origins []int32        // in a higher notation; Higher.Len() for what was appended
	spans   []span         // by origin
	places  func() []Place // one every placeStride bytes
}

// A span is the bytes of one instruction. The limit on a text's size lets 32 bits do.
type span struct{ start, end uint32 }

// placeStride bounds the text that Place goes through, even if it is all one line.
const placeStride = 512

func (s *Source) setText(t Text) {
	s.extent = span{0, uint32(len(t.Content))}
	s.Text, s.places = t, sync.OnceValue(func() []Place {
		places := []Place{t.start()}
		for offset := placeStride; offset < len(t.Content); offset += placeStride {
			at := offset
			for !utf8.RuneStart(t.Content[at]) {
				at--
			}
			places = append(places, places[len(places)-1].advanced(t.Content, at))
		}
		return places
	})
}

// Expression returns the K_r expression as written, with powers, repetitions and padding written out.
func (s *Source) Expression() model.Expression { return append(s.Program.Expression(), s.Dropped...) }

// IsPadding reports whether PGLA added the instruction at index i.
func (s *Source) IsPadding(i int) bool { return i < s.Program.Len() && i >= s.Program.Len()-s.Padding }

// Span returns the offsets between which the instruction at index i is written.
// Copies made by a power share their original's, and padding has its repeater's.
// What a projection appends has no width, and stands after the last instruction.
func (s *Source) Span(i int) (start, end int) {
	at := s.spans[s.Origin(i)]
	return int(at.start), int(at.end)
}

// Place returns the place of the instruction at index i.
func (s *Source) Place(i int) Place {
	start, _ := s.Span(i)
	places := s.places()
	return places[min(start/placeStride, len(places)-1)].advanced(s.Text.Content, start)
}

// Extent returns the offsets between which the program is written. In a system that is not all of the text.
func (s *Source) Extent() (start, end int) { return int(s.extent.start), int(s.extent.end) }

// Written returns the text of the source instruction at index i, on one line.
func (s *Source) Written(i int) string {
	start, end := s.Span(i)
	return strings.Join(strings.Fields(shorten(s.Text.Content[start:end], 200)), " ")
}
