package notation

import (
	"slices"

	"krdbg/model"
	"krdbg/model/projection"
)

// Notation returns the notation in which the text was read.
func (s *Source) Notation() projection.Notation {
	if s.Higher == nil {
		return projection.Kr
	}
	return s.Higher.Notation()
}

// Origin returns the index of the source instruction that the one at index i
// came from: i itself in K_r. For what a projection appended, it is Higher.Len().
func (s *Source) Origin(i int) int {
	if s.Higher == nil {
		return i
	}
	return int(s.origins[min(i, len(s.origins)-1)])
}

// IsAppended reports whether a projection appended the instruction at index i.
func (s *Source) IsAppended(i int) bool {
	return s.Higher != nil && s.Origin(i) == s.Higher.Len()
}

// Projected returns the indices between which a source instruction's projection lies.
func (s *Source) Projected(origin int) (start, end int) {
	if s.Higher == nil {
		return origin, origin + 1
	}
	start, _ = slices.BinarySearch(s.origins, int32(origin))
	end, _ = slices.BinarySearch(s.origins, int32(origin+1))
	return start, end
}

// Ending returns how a run ends in the source's own notation, given that its K_r form ends with e at index i. The two
// differ since a projection also writes #0 for other endings, such as leaving the program.
func (s *Source) Ending(i int, e model.Ending) model.Ending {
	if s.Higher == nil || e != model.JumpZero {
		return e
	}
	if !s.IsAppended(i) {
		switch u := s.Higher.At(s.Origin(i)); {
		case u.Op == projection.Absolute:
			return model.DefaultRule
		case u.IsJump() && u.Number == 0:
			return model.JumpZero
		}
	}
	return model.OffEnd
}

// Explain puts in words how a run ends at index i.
func (s *Source) Explain(i int, e model.Ending) string {
	e = s.Ending(i, e)
	switch {
	case e == model.Terminated:
		return s.explainTermination(i)
	case e == model.JumpZero && s.Notation() == projection.C:
		return "deadlock at #"
	case e == model.OffEnd && s.Higher != nil:
		return "deadlock by leaving the program"
	}
	return e.String()
}

func (s *Source) explainTermination(i int) string {
	if s.Higher == nil {
		return "termination at " + s.Program.At(i).String()
	}
	if !s.IsAppended(i) {
		switch u := s.Higher.At(s.Origin(i)); {
		case u.Op == projection.Primitive:
			return "termination at " + u.String()
		case u.IsJump() || u.Op == projection.Goto:
			return "termination, since " + u.String() + " leaves the program"
		}
	}
	return "termination at the program's end"
}
