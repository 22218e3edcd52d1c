package thread

import (
	"context"

	"krdbg/model"
)

// The search rests on this view of a program. Label each position with the
// state of the minimal thread that it stands for. A state needs one instruction
// of its own, which with the one or two labels after it is the state's pattern:
// s,P for a prefix, and s,P,Q or s,Q,P for a test. Every other position can be
// a jump, ! or #0. So a shortest program is an order of the patterns in which
// they overlap most, and a pattern can overlap only that of a successor.
//
// In the period any order will do. In the prefix a state must follow all that
// lead to it, since no jump goes back there. A prefix is worth having only if
// its last pattern ends in labels of the period, or past the end in D, or if the
// patterns that are left for the period overlap all the way round.

// A Search is how far the search for a shortest program has come.
type Search struct {
	Program    model.Expression // the shortest so far
	Length     int              // its instructions, without the repeater
	LowerBound int              // no program for the thread is shorter
}

// Proved reports whether no shorter program has the thread.
func (s Search) Proved() bool { return s.Length == s.LowerBound }

// mostSearched bounds the states of a search, and with that its memory. It could not get far on more.
const mostSearched = 5000

// ShortestProgram searches for a shortest program for t, until that is proved or the context
// ends. It is never longer than [Thread.CompactProgram]. Progress hears of each shorter one, and may be nil.
func (t Thread) ShortestProgram(ctx context.Context, progress func(Search)) Search {
	s := newSearcher(ctx, t.Minimal(), progress)
	if s.best.Length == 1 || len(s.actions) > mostSearched {
		return s.best
	}
	// Each way to end the prefix is searched by itself, so what is left bounds what can still be gained.
	tails := s.tails()
	hopes := make([]int, len(tails)+1)
	for i := len(tails) - 1; i >= 0; i-- {
		s.begin(tails[i])
		hopes[i] = max(hopes[i+1], tails[i].gain+s.hope(0))
	}
	for i, tail := range tails {
		s.best.LowerBound = max(s.best.LowerBound, min(s.total-hopes[i], s.best.Length))
		if s.report(); ctx.Err() == nil {
			s.begin(tail)
			s.extend(0, tail.gain)
		}
		if ctx.Err() != nil {
			return s.best
		}
	}
	s.best.LowerBound = s.best.Length
	return s.best
}

func length(x model.Expression) int {
	if x[len(x)-1].Op() == model.OpRepeater {
		return len(x) - 1
	}
	return len(x)
}
