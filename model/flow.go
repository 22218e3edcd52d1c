package model

import "slices"

// A Route is a way to an ending.
type Route struct {
	Replies []bool // to the tests on the way
	Ending  Ending
	Index   int // the instruction at which it ends, or from which it leaves the program
}

// Flow says where execution of a program can go, whatever the replies.
type Flow struct {
	Termination *Route // to S with the fewest replies, or nil
	Deadlock    *Route // to D with the fewest replies, or nil
	reached     []bool // by index
}

// Reaches reports whether some run comes to the instruction at index i.
func (f Flow) Reaches(i int) bool { return i < len(f.reached) && f.reached[i] }

// Flow returns where execution of p can go. It searches breadth first by the number of replies, in linear time.
//
// Only a test costs a reply, and the replies to tests are taken up in the order in which the tests
// were met. So the first walk that comes to an instruction has the fewest replies, and a later one
// can stop there.
func (p Program) Flow() Flow {
	s := flowSearch{program: p, chains: p.Chains()}
	s.flow.reached = make([]bool, p.Len())

	s.walk(noBranch, 0, 0)
	for via := 0; via < len(s.branches); via++ {
		test := int(s.branches[via].test)
		s.walk(int32(via), test, p.Next(test, s.branches[via].reply))
	}
	return s.flow
}

// A flowSearch works out a Flow.
type flowSearch struct {
	program  Program
	chains   Chains
	branches []branch // the search's queue, and by their parents its tree
	flow     Flow
}

// A branch is a reply to a test.
type branch struct {
	test   int32 // the test's index in the program
	parent int32 // the branch that led to the test, or noBranch
	reply  bool
}

// noBranch stands for the start of the program, before any reply.
const noBranch = -1

// walk marks the instructions from index i on as reached, up to a test, an ending or one that is marked already. At a
// test it queues both replies. The branch via has led to i, last through the instruction at index from.
func (s *flowSearch) walk(via int32, from, i int) {
	p := s.program
	for !s.flow.Reaches(i) {
		if i == p.Len() {
			s.keepRoute(via, OffEnd, from)
			return
		}
		s.flow.reached[i] = true

		ending := p.EndingAt(i)
		switch {
		case ending != NoEnding:
			s.keepRoute(via, ending, i)
			return
		case s.chains.Circular(i):
			// The walk goes on, since the rest of the cycle is reached too.
			s.keepRoute(via, DefaultRule, i)
		case p.code[i].IsTest():
			s.branches = append(s.branches,
				branch{test: int32(i), parent: via, reply: true},
				branch{test: int32(i), parent: via, reply: false})
			return
		}
		from = i
		i = p.Next(i, true)
	}
}

// keepRoute keeps the route to an ending by way of a branch, if it is the first to S or the first to D.
func (s *flowSearch) keepRoute(via int32, ending Ending, index int) {
	route := &s.flow.Termination
	if ending.IsDeadlock() {
		route = &s.flow.Deadlock
	}
	if *route == nil {
		*route = &Route{Replies: s.repliesTo(via), Ending: ending, Index: index}
	}
}

// repliesTo returns the replies from the start of the program up to and including a branch.
func (s *flowSearch) repliesTo(last int32) []bool {
	var replies []bool
	for at := last; at != noBranch; at = s.branches[at].parent {
		replies = append(replies, s.branches[at].reply)
	}
	slices.Reverse(replies)
	return replies
}
