package thread

import (
	"math"

	"krdbg/model"
)

// partingContext returns the first context in which two programs part, and reports false if there is none.
//
// It tries no n. Instead each position past the end of a finite program is an exit, an ending of its own: some n tells
// an exit from anything but the same exit. The threads from each entry l are then compared as in [Distinguish], with
// one union-find for all entries, since what is alike from one entry is alike from any other.
//
// Only so many entries need be tried. Past the longer prefix, the threads at the entries of each program repeat with
// its period, so by Fine and Wilf's theorem they agree for ever if they do for the sum of the periods. And the entry
// just past the longer of two finite programs is an exit in both, which is the same one only if they are equally long.
func partingContext(p, q model.Program) (Context, bool) {
	s := contextSearch{
		left:  enterable{program: p, chains: p.Chains()},
		right: enterable{program: q, chains: q.Chains(), firstID: ID(p.Len())},
		alike: newClasses(p.Len() + q.Len()),
	}
	lastEntry := int64(max(p.Prefix(), q.Prefix())+p.Period()+q.Period()) + 1
	for offset := range lastEntry {
		if n := s.leastTerminations(offset); n != never {
			return Context{Jump: offset + 1, Terminations: n}, true
		}
	}
	return Context{}, false
}

// never is the number of terminations that parts what no number does.
const never = math.MaxInt64

// A contextSearch compares two programs from one entry after another.
type contextSearch struct {
	left, right enterable
	alike       classes // of the action instructions of both
	pending     []indexPair
}

// An indexPair is an action instruction of each program. They have the same action, and their successors are yet to be
// compared.
type indexPair struct{ left, right int32 }

// leastTerminations returns the least n with which the programs part if they are entered at an offset, or never.
//
// It goes on past the first difference, since a later one may need fewer terminations. Passing over a pair that is in
// one class loses nothing: if some replies lead one of them to an exit and the other elsewhere, then the same holds
// for one of the compared pairs that link them.
func (s *contextSearch) leastTerminations(offset int64) int64 {
	least := s.compare(s.left.arrive(offset), s.right.arrive(offset))
	for len(s.pending) > 0 && least > 0 {
		last := len(s.pending) - 1
		at := s.pending[last]
		s.pending = s.pending[:last]
		for _, reply := range bothReplies {
			n := s.compare(s.left.after(at.left, reply), s.right.after(at.right, reply))
			least = min(least, n)
		}
	}
	return least
}

// compare returns the least n with which two arrivals differ at once, or never.
// If they are the same action, it leaves their successors to be compared later.
func (s *contextSearch) compare(left, right arrival) int64 {
	switch {
	case left.appearance != right.appearance:
		return 0 // with no terminations an exit is D, as it appears here
	case left.exit != right.exit:
		return min(left.exit, right.exit) // that makes the nearer exit S, and leaves the other D
	case left.kind != Postconditional:
		return never
	}

	if s.alike.join(s.left.firstID+ID(left.index), s.right.firstID+ID(right.index)) {
		s.pending = append(s.pending, indexPair{left.index, right.index})
	}
	return never
}

// An enterable is a program that can be entered anywhere.
type enterable struct {
	program model.Program
	chains  model.Chains
	firstID ID // in the classes, where its instructions follow those of any program before it
}

// An arrival is what execution comes to, once it has followed all jumps.
type arrival struct {
	appearance
	index int32 // of an action instruction
	exit  int64 // how many positions past the end of a finite program it is, or never
}

// after returns the arrival that follows the action instruction at an index.
func (e *enterable) after(index int32, reply bool) arrival {
	return e.arrive(int64(index) + e.program.At(int(index)).Advance(reply))
}

// arrive returns the arrival from an offset on the unrolled tape.
func (e *enterable) arrive(offset int64) arrival {
	p := &e.program
	index, ending := e.chains.Follow(p.Index(offset))
	u := p.At(index)
	if ending == model.NoEnding {
		return arrival{appearance: appearance{Postconditional, u.Action()}, index: int32(index), exit: never}
	}

	end := arrival{appearance: End(u).appearance(), exit: never}
	if ending == model.OffEnd {
		if index < p.Len() { // then it is the jump that leaves the program
			offset = int64(index) + u.Counter()
		}
		end.exit = offset - int64(p.Len()) + 1
	}
	return end
}
