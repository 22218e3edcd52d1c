package notation

import (
	"slices"
	"strings"

	"krdbg/model"
	"krdbg/model/projection"
)

// recognise returns the notation that a text's instructions show, or K_r.
func (t Text) recognise() projection.Notation {
	r := recogniser{scanner: scanner{Text: t}}
	r.skipTitle()
	for r.peek() != endOfText && r.depth <= MaxNesting && !r.hasLoop {
		r.scanToken()
		r.skipBlanks()
	}

	switch {
	case r.hasLoop:
		return projection.PGLEcw
	case r.hasBrace:
		return projection.PGLEc
	case r.hasGoto:
		return projection.PGLDg
	case r.hasAbsoluteJump:
		return projection.PGLD
	case r.hasDirection:
		return projection.C
	}
	return projection.Kr
}

// A recogniser looks through a text for the marks that only higher notations have.
type recogniser struct {
	scanner
	depth int // of round brackets

	hasLoop         bool // {* or *}
	hasBrace        bool // { or }
	hasGoto         bool // ##L
	hasAbsoluteJump bool // ##
	hasDirection    bool // /
}

func (r *recogniser) scanToken() {
	switch {
	case r.accept("#;"): // C's # alone, which starts no comment
	case r.atComment():
		r.skipLine()
	case r.skipForeignComment() != "":
	case r.accept("^"):
		if r.acceptSpaced("{") { // an exponent's braces are no block's
			r.pos += strings.IndexAny(r.rest(), "};\n") + 1
		}
	case r.accept("{"):
		r.hasBrace = true
		r.hasLoop = r.acceptSpaced("*")
	case r.accept("*"):
		r.hasLoop = r.acceptSpaced("}")
	case r.accept("}"):
		r.hasBrace = true
	case r.accept("##"):
		r.hasAbsoluteJump = true
		r.hasGoto = r.hasGoto || r.acceptSpaced("L")
	case r.accept("/"): // a / inside an action has been skipped with the action
		r.hasDirection = true
	case r.accept("("):
		r.depth++
	case r.accept(")"):
		if r.depth > 0 {
			r.depth--
		}
	default:
		r.skipActionOrMark()
	}
}

// showsNoNotation reports whether a program that reads as K_r has no jump, repeater or repetition.
func (s *Source) showsNoNotation() bool {
	return s.Higher == nil && !slices.ContainsFunc(s.Expression(), isJumpOrRepeater)
}

func isJumpOrRepeater(u model.Instruction) bool {
	return !u.IsAction() && u.Op() != model.OpTermination
}
