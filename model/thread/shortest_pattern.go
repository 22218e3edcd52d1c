package thread

import "slices"

// The search for a shortest program rests on this view of a program. Label each position with
// the state of the minimal thread that it stands for. A state s with an action needs one instruction
// of its own, which with the one or two labels after it is the state's pattern: s,P for an action
// prefix, and s,P,Q or s,Q,P for a test. Every other position can be a jump, ! or #0.
//
// So a shortest program is an order of the patterns in which they overlap most. A pattern can
// overlap only that of a successor, and such an overlap is a link. The positions that it saves are its
// gain. A state has at most one link out and one link in, so links join the patterns into chains. A chain
// that closes is a ring, which must be the whole period.
//
// In the period any order of the chains will do. In the prefix a state must follow all that lead to
// it, since no jump goes back there. A prefix is worth having only if its last pattern ends in labels
// of the period, or past the end in D, or if the patterns that are left for the period form a ring.
// That last pattern is the tail.
//
// A program's length is then that of all patterns, less the gains of its links and of its tail.
// This file lists the links and the tails. In shortest_search.go they are chosen, shortest_order.go
// says whether a choice fits in one program, and shortest_write.go writes that program.

// A link lets a state's pattern be overlapped by that of a successor.
type link struct {
	second ID // the label that must follow the state's own
	to     ID // the successor
	gain   int
}

// The gains of a link.
const (
	atLastLabel   = 1 // s,P,Q and Q,… share Q, as s,Q and Q,… do
	atSecondLabel = 2 // s,P,Q and P,Q,… share P and Q
)

// A tail is how the prefix ends.
type tail struct {
	state  ID   // whose pattern is the last in the prefix, or none
	second ID   // the label that follows the state's own
	gain   int  // how many of the pattern's labels lie beyond the prefix
	finite bool // whether they lie past the end of the program, rather than in the period
}

// noTail gains nothing. With it, there is a prefix only if the period is a ring.
var noTail = tail{state: none}

// patternLength returns the number of labels in the pattern of a state with an action.
func patternLength(s State) int { return 1 + len(s.Successors()) }

// lastLabel returns the last label of a state's pattern, given the second.
func (s *searcher) lastLabel(id, second ID) ID { return s.states[id].otherSuccessor(second) }

// linksOf lists the links that a state can have, those that gain most first.
func (s *searcher) linksOf(id ID) []link {
	var links []link
	state := s.states[id]
	for _, second := range state.Successors() {
		last := state.otherSuccessor(second)
		if !state.IsPrefix() && second != id && s.states[second].leadsTo(last) {
			links = slices.Insert(links, 0, link{second: second, to: second, gain: atSecondLabel})
		}
		if s.states[last].Kind == Postconditional {
			links = append(links, link{second: second, to: last, gain: atLastLabel})
		}
	}
	return links
}

// tails lists the ways to end the prefix, those of finite programs first.
func (s *searcher) tails() []tail {
	var finite, periodic []tail
	for _, id := range s.actions {
		state := s.states[id]
		for _, second := range state.Successors() {
			offEnd := tail{state: id, second: second, gain: 1, finite: true}
			if s.states[state.otherSuccessor(second)].Kind == D && s.tailFits(offEnd) {
				finite = append(finite, offEnd)
			}
			for gain := 1; gain < patternLength(state); gain++ {
				// With no time left to try a tail, it is kept. One too many only weakens the lower bound.
				intoPeriod := tail{state: id, second: second, gain: gain}
				if s.stopped() || s.tailFits(intoPeriod) {
					periodic = append(periodic, intoPeriod)
				}
			}
		}
	}
	return slices.Concat(finite, []tail{noTail}, periodic)
}

// tailFits reports whether the prefix of a program with no links can end in a tail. It discards the
// searcher's choices so far.
func (s *searcher) tailFits(t tail) bool {
	s.begin(t)
	return s.fits()
}
