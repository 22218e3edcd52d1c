package thread

import "context"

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

func (s *searcher) report() {
	if s.progress != nil {
		s.progress(s.best)
	}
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
