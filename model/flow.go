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
	reached     []bool
}

// Reaches reports whether some run comes to the instruction at index i.
func (f Flow) Reaches(i int) bool { return i < len(f.reached) && f.reached[i] }

// A branch is a reply to a test, and a link in the search's tree.
type branch struct {
	test   int32
	parent int32 // the branch that led to the test, or -1
	reply  bool
}

// Flow searches p breadth first by the number of replies, in linear time.
func (p Program) Flow() Flow {
	f := Flow{reached: make([]bool, p.Len())}
	chains := p.Chains()
	var branches []branch
	// walk goes from instruction from to i and on, as far as no reply is needed.
	walk := func(via int32, from, i int) {
		for ; !f.Reaches(i); from, i = i, p.Next(i, true) {
			if i == p.Len() {
				f.found(branches, via, OffEnd, from)
				return
			}
			f.reached[i] = true
			switch ending := p.EndingAt(i); {
			case ending != NoEnding:
				f.found(branches, via, ending, i)
			case chains.Circular(i):
				f.found(branches, via, DefaultRule, i)
			case p.code[i].IsTest():
				branches = append(branches, branch{int32(i), via, true}, branch{int32(i), via, false})
				return
			}
		}
	}
	walk(-1, 0, 0)
	for via := 0; via < len(branches); via++ {
		test := int(branches[via].test)
		walk(int32(via), test, p.Next(test, branches[via].reply))
	}
	return f
}

// found keeps the route by way of a branch, unless one to S or D alike came first.
func (f *Flow) found(branches []branch, via int32, ending Ending, index int) {
	route := &f.Termination
	if ending.IsDeadlock() {
		route = &f.Deadlock
	}
	if *route != nil {
		return
	}
	var replies []bool
	for ; via >= 0; via = branches[via].parent {
		replies = append(replies, branches[via].reply)
	}
	slices.Reverse(replies)
	*route = &Route{replies, ending, index}
}
