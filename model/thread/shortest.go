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

// A tail is how the prefix ends. One with no state gains nothing, and there may be no prefix.
type tail struct {
	state, second ID // the last pattern, and the label that follows its first
	gain          int
	finite        bool
}

// A link lets a state's pattern be overlapped by the next.
type link struct {
	second ID // the label that must follow the state, or none for either
	to     ID // or none
	gain   int
}

type searcher struct {
	ctx      context.Context
	progress func(Search)
	best     Search

	states       []State
	actions      []ID // the states that have a pattern
	predecessors [][]ID
	links        [][]link // by state, the best first
	total        int      // the length of all patterns

	tail             tail
	next, prev       []ID  // by state: the links chosen
	second           []ID  // by state, where that is settled
	cycle            ID    // a state on a closed ring of links, which must be the whole period
	offers           []int // scratch, by state
	chain, rank, due []int // scratch for order
}

func newSearcher(ctx context.Context, t Thread, progress func(Search)) *searcher {
	n := t.Len()
	s := &searcher{ctx: ctx, progress: progress, states: t.states}
	s.best = Search{Program: t.CompactProgram()}
	s.best.Length = length(s.best.Program)
	for id, state := range t.states {
		if state.Kind == Postconditional {
			s.actions, s.total = append(s.actions, ID(id)), s.total+1+len(state.Successors())
		}
		if state.Kind != D || n == 1 {
			s.best.LowerBound++
		}
	}
	if len(s.actions) > mostSearched {
		return s
	}
	s.predecessors, s.links = make([][]ID, n), make([][]link, n)
	s.offers, s.chain, s.rank, s.due = make([]int, n), make([]int, n), make([]int, n), make([]int, n)
	for _, id := range s.actions {
		for _, to := range t.states[id].Successors() {
			s.predecessors[to] = append(s.predecessors[to], id)
		}
		s.links[id] = s.linksOf(id)
	}
	return s
}

func length(x model.Expression) int {
	if x[len(x)-1].Op() == model.OpRepeater {
		return len(x) - 1
	}
	return len(x)
}

func (s *searcher) report() {
	if s.progress != nil {
		s.progress(s.best)
	}
}

func (s *searcher) hasPattern(id ID) bool { return s.states[id].Kind == Postconditional }

// last returns the last label of a state's pattern, given the second.
func (s *searcher) last(id, second ID) ID { return s.states[id].True + s.states[id].False - second }

func (s *searcher) linksOf(id ID) (links []link) {
	state := s.states[id]
	for _, second := range state.Successors() {
		last, inner := s.last(id, second), s.states[second]
		if !state.IsPrefix() && s.hasPattern(second) && second != id && (inner.True == last || inner.False == last) {
			links = append([]link{{second, second, 2}}, links...)
		}
		if s.hasPattern(last) {
			links = append(links, link{second, last, 1})
		}
	}
	return links
}

// tails lists the ways to end the prefix, those of finite programs first.
func (s *searcher) tails() []tail {
	var finite, periodic []tail
	for _, id := range s.actions {
		for _, second := range s.states[id].Successors() {
			ends := tail{id, second, 1, true}
			if s.begin(ends); s.states[s.last(id, second)].Kind == D && s.fits() {
				finite = append(finite, ends)
			}
			for gain := range s.states[id].Successors() {
				if s.begin(tail{id, second, gain + 1, false}); s.ctx.Err() != nil || s.fits() {
					periodic = append(periodic, s.tail)
				}
			}
		}
	}
	return append(append(finite, tail{state: none}), periodic...)
}

func (s *searcher) begin(t tail) {
	n := len(s.states)
	s.tail, s.cycle, s.next, s.prev, s.second = t, none, unnumbered(n), unnumbered(n), unnumbered(n)
	if t.state != none {
		s.second[t.state] = t.second
	}
}

func (s *searcher) allows(id ID, l link) bool {
	settled := func(id, second ID) bool { return s.second[id] == none || s.second[id] == second }
	return id != s.tail.state && s.prev[l.to] == none && settled(id, l.second) && (l.gain == 1 || settled(l.to, s.last(id, l.second)))
}

// hope bounds what the states from one on can still gain: each has at most one link out, and one in.
func (s *searcher) hope(from int) int {
	clear(s.offers)
	out, in := 0, 0
	for _, id := range s.actions[from:] {
		best := 0
		for _, l := range s.links[id] {
			if s.allows(id, l) {
				best, in = max(best, l.gain), in+max(l.gain-s.offers[l.to], 0)
				s.offers[l.to] = max(s.offers[l.to], l.gain)
			}
		}
		out += best
	}
	return min(out, in)
}

// extend tries every link, and none, for each state from one on.
func (s *searcher) extend(from, gain int) {
	if s.total-gain-s.hope(from) >= s.best.Length || s.ctx.Err() != nil {
		return
	}
	if from == len(s.actions) {
		if x := s.write(); x != nil {
			s.best.Program, s.best.Length = x, length(x)
			s.report()
		}
		return
	}
	id := s.actions[from]
	for _, l := range s.links[id] {
		if s.allows(id, l) {
			s.try(id, l, func() { s.extend(from+1, gain+l.gain) })
		}
	}
	// With no link, which way round a test stands matters only if it could give the tail its labels.
	if state, t := s.states[id], s.tail; t.gain > 0 && !t.finite && s.second[id] == none && s.shareSuccessor(state, s.states[t.state]) {
		for _, second := range state.Successors() {
			s.second[id] = second
			s.extend(from+1, gain)
		}
		s.second[id] = none
		return
	}
	s.extend(from+1, gain)
}

func (s *searcher) shareSuccessor(a, b State) bool {
	return a.True == b.True || a.True == b.False || a.False == b.True || a.False == b.False
}

// try makes a link and, if a program can have it, goes on.
func (s *searcher) try(id ID, l link, on func()) {
	second, theirs, cycle := s.second[id], s.second[l.to], s.cycle
	if s.next[id], s.prev[l.to], s.second[id] = l.to, id, l.second; l.gain == 2 {
		s.second[l.to] = s.last(id, l.second)
	}
	at := l.to
	for at != none && at != id {
		at = s.next[at]
	}
	if at == id {
		s.cycle = id
	}
	if (at != id || cycle == none) && s.fits() {
		on()
	}
	s.next[id], s.prev[l.to], s.second[l.to], s.second[id], s.cycle = none, none, theirs, second, cycle
}
