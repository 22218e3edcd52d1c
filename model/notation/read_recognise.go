package notation

import (
	"strings"

	"krdbg/model/projection"
)

// recognise returns the notation that a text's instructions show, or K_r.
func (t Text) recognise() projection.Notation {
	s, shown := scanner{Text: t}, map[projection.Notation]bool{}
	s.title()
	for depth := 0; s.peek() != endOfText && depth <= MaxNesting; s.blanks() {
		switch {
		case s.accept("#;"):
		case commentMark(s.rest()) > 0:
			s.skipLine()
		case s.passForeignComment() != "":
		case s.accept("^"):
			if s.acceptSpaced("{") {
				s.pos += strings.IndexAny(s.rest(), "};\n") + 1
			}
		case s.accept("{"):
			if shown[projection.PGLEc] = true; s.acceptSpaced("*") {
				return projection.PGLEcw
			}
		case s.accept("*"):
			if s.acceptSpaced("}") {
				return projection.PGLEcw
			}
		case s.accept("}"):
			shown[projection.PGLEc] = true
		case s.accept("##"):
			shown[projection.PGLD], shown[projection.PGLDg] = true, shown[projection.PGLDg] || s.acceptSpaced("L")
		case s.accept("/"): // one inside an action has been passed with that
			shown[projection.C] = true
		case s.accept("("):
			depth++
		case s.accept(")"):
			depth = max(depth-1, 0)
		default:
			s.pass()
		}
	}
	for _, n := range []projection.Notation{projection.PGLEc, projection.PGLDg, projection.PGLD, projection.C} {
		if shown[n] {
			return n
		}
	}
	return projection.Kr
}
