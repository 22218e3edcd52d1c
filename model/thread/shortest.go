package thread

import (
	"context"

	"krdbg/model"
)

// A Search is how far the search for a shortest program has come.
type Search struct {
	Program    model.Expression // the shortest so far
	Length     int              // its instructions, without the repeater
	LowerBound int              // no program for the thread is shorter
}

// Proved reports whether no shorter program has the thread.
func (s Search) Proved() bool { return s.Length == s.LowerBound }

// mostSearched is the most states with an action for which a search is made. It bounds the memory, and a search
// could not get far on more.
const mostSearched = 5000

// ShortestProgram searches for a shortest program for t, until it has proved one shortest or the context ends. The
// program is never longer than [Thread.CompactProgram], which is returned at once for a very large thread. Unless
// progress is nil, it is called with the best so far: for each shorter program, and now and then between.
func (t Thread) ShortestProgram(ctx context.Context, progress func(Search)) Search {
	minimal := t.Minimal()
	compact := compactProgram(minimal.states)
	first := Search{Program: compact, Length: primitiveCount(compact), LowerBound: minimal.leastLength()}

	actions := minimal.actionStates()
	if first.Length == 1 || len(actions) > mostSearched {
		return first
	}
	s := newSearcher(minimal.states, actions)
	s.best = first
	s.ctx = ctx
	s.progress = progress
	s.run()
	return s.best
}

// primitiveCount returns the number of instructions of a program, without its repeater.
func primitiveCount(x model.Expression) int {
	if x[len(x)-1].Op() == model.OpRepeater {
		return len(x) - 1
	}
	return len(x)
}

// leastLength returns a length that every program for the minimal thread t has at least.
// Each state needs an instruction of its own. Only D can do without, past the end of a program.
func (t Thread) leastLength() int {
	n := 0
	for _, s := range t.states {
		if s.Kind != D {
			n++
		}
	}
	return max(n, 1) // no program is empty
}

// actionStates returns the states that perform an action, in their order.
func (t Thread) actionStates() []ID {
	var ids []ID
	for id, s := range t.states {
		if s.Kind == Postconditional {
			ids = append(ids, ID(id))
		}
	}
	return ids
}
