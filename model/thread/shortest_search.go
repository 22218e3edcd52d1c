package thread

import "context"

// A searcher chooses a tail and links for a minimal thread, by branch and bound.
// The words are those of shortest_pattern.go.
type searcher struct {
	ctx      context.Context
	progress func(Search) // or nil
	best     Search

	// The thread.
	states       []State
	actions      []ID     // the states that have a pattern
	predecessors [][]ID   // by state
	links        [][]link // by state, the best first
	total        int      // the length of all patterns

	// What has been chosen so far.
	tail       tail
	next, prev []ID // by state: the other end of its link out and of its link in, or none
	second     []ID // by state: the second label of its pattern, or none while either will do
	ring       ID   // a state on the ring, or none

	// Room to work in, by state.
	bestIn  []int // for gainBound: the most that a link to the state gains
	head    []ID  // for orderPrefix: the first state of the state's chain
	rank    []int // for orderPrefix: how many states come before it in its chain
	waiting []int // for orderPrefix, at a head: the steps into its chain from chains that are not yet in order
}

func newSearcher(states []State, actions []ID) *searcher {
	n := len(states)
	s := &searcher{
		states:       states,
		actions:      actions,
		predecessors: make([][]ID, n),
		links:        make([][]link, n),
		bestIn:       make([]int, n),
		head:         make([]ID, n),
		rank:         make([]int, n),
		waiting:      make([]int, n),
	}
	for _, id := range actions {
		for _, to := range states[id].Successors() {
			s.predecessors[to] = append(s.predecessors[to], id)
		}
		s.links[id] = s.linksOf(id)
		s.total += patternLength(states[id])
	}
	return s
}

// run searches the tails one by one, until all are done or the context ends.
func (s *searcher) run() {
	tails := s.tails()

	// mostGain[i] bounds what a program gains whose tail is tails[i] or a later one.
	mostGain := make([]int, len(tails)+1)
	for i := len(tails) - 1; i >= 0; i-- {
		s.begin(tails[i])
		mostGain[i] = max(mostGain[i+1], tails[i].gain+s.gainBound(0))
	}

	for i, t := range tails {
		// No program with an earlier tail is shorter than the best, so only the tails that are left can give one.
		leastLeft := s.total - mostGain[i]
		s.best.LowerBound = max(s.best.LowerBound, min(leastLeft, s.best.Length))
		s.report()

		if !s.stopped() {
			s.begin(t)
			s.extend(0, t.gain)
		}
		if s.stopped() {
			return
		}
	}
	s.best.LowerBound = s.best.Length
}

func (s *searcher) stopped() bool { return s.ctx.Err() != nil }

func (s *searcher) report() {
	if s.progress != nil {
		s.progress(s.best)
	}
}

// begin starts afresh, with a tail and no links.
func (s *searcher) begin(t tail) {
	n := len(s.states)
	s.tail = t
	s.ring = none
	s.next = unnumbered(n)
	s.prev = unnumbered(n)
	s.second = unnumbered(n)
	if t.state != none {
		s.second[t.state] = t.second
	}
}

// allows reports whether a state can have a link, beside those that have been chosen.
func (s *searcher) allows(id ID, l link) bool {
	if id == s.tail.state || s.prev[l.to] != none || !s.canHaveSecond(id, l.second) {
		return false
	}
	// Where two labels are shared, the last of the one pattern is the second of the other.
	return l.gain == atLastLabel || s.canHaveSecond(l.to, s.lastLabel(id, l.second))
}

func (s *searcher) canHaveSecond(id, second ID) bool {
	return s.second[id] == none || s.second[id] == second
}

// gainBound bounds what the links of actions[from:] can still gain.
//
// A state has at most one link out, so they gain no more than the best link out of each state.
// It has at most one link in, so neither do they gain more than the best link into each.
func (s *searcher) gainBound(from int) int {
	clear(s.bestIn)
	sumOut, sumIn := 0, 0
	for _, id := range s.actions[from:] {
		bestOut := 0
		for _, l := range s.links[id] {
			if !s.allows(id, l) {
				continue
			}
			bestOut = max(bestOut, l.gain)
			bestIn := max(s.bestIn[l.to], l.gain)
			sumIn += bestIn - s.bestIn[l.to]
			s.bestIn[l.to] = bestIn
		}
		sumOut += bestOut
	}
	return min(sumOut, sumIn)
}

// extend tries every link, and none, for each of actions[from:], and keeps any shorter program. The tail and the links
// of actions[:from] have saved gain positions. It leaves the choices as it found them.
func (s *searcher) extend(from, gain int) {
	leastLength := s.total - gain - s.gainBound(from)
	if leastLength >= s.best.Length || s.stopped() {
		return
	}
	if from == len(s.actions) {
		s.keepProgram()
		return
	}

	id := s.actions[from]
	for _, l := range s.links[id] {
		if s.allows(id, l) {
			s.extendWithLink(from, gain, l)
		}
	}

	if !s.secondMatters(id) {
		s.extend(from+1, gain)
		return
	}
	for _, second := range s.states[id].Successors() {
		s.second[id] = second
		s.extend(from+1, gain)
	}
	s.second[id] = none
}

// keepProgram makes the program of the choices the best one, if it can be written.
// The choices are complete, and the bound has shown that they give a shorter program.
func (s *searcher) keepProgram() {
	x := s.write()
	if x == nil {
		return
	}
	s.best.Program = x
	s.best.Length = primitiveCount(x)
	s.report()
}

// secondMatters reports whether a state with no link out must be tried with each successor as its second label. It must
// only if its pattern could give the period the labels in which the tail ends.
func (s *searcher) secondMatters(id ID) bool {
	if s.tail.state == none || s.tail.finite || s.second[id] != none {
		return false
	}
	state, tailState := s.states[id], s.states[s.tail.state]
	return state.leadsTo(tailState.True) || state.leadsTo(tailState.False)
}

// extendWithLink gives actions[from] a link, goes on if a program can have it, and takes it away again.
func (s *searcher) extendWithLink(from, gain int, l link) {
	id := s.actions[from]
	ownSecond, theirSecond := s.second[id], s.second[l.to]
	ringBefore := s.ring

	s.next[id] = l.to
	s.prev[l.to] = id
	s.second[id] = l.second
	if l.gain == atSecondLabel {
		s.second[l.to] = s.lastLabel(id, l.second)
	}
	closesRing := s.isOnRing(id)
	if closesRing {
		s.ring = id
	}

	twoRings := closesRing && ringBefore != none // a program has only one period
	if !twoRings && s.fits() {
		s.extend(from+1, gain+l.gain)
	}

	s.next[id] = none
	s.prev[l.to] = none
	s.second[l.to] = theirSecond
	s.second[id] = ownSecond
	s.ring = ringBefore
}

// isOnRing reports whether the links from a state come back to it.
// They cannot run into another ring, whose states have their one link in already.
func (s *searcher) isOnRing(id ID) bool {
	at := s.next[id]
	for at != none && at != id {
		at = s.next[at]
	}
	return at == id
}
