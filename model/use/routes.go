package use

import (
	"slices"

	"krdbg/model"
	"krdbg/model/thread"
)

// A fork is a reply to a test that asks, and a link in the search for routes.
type fork struct {
	test   thread.ID
	parent int32 // the fork that led to the test, or noFork
	reply  bool
}

const noFork = -1

// A routeFinder searches a thread breadth first by the number of replies. Its queue has only the forks, and
// what needs no reply is walked through at once. So the first route that comes to S or to D has the fewest replies.
type routeFinder struct {
	*explorer
	seen  []bool // by state
	forks []fork
}

// findRoutes fills in the behaviour's Termination and Deadlock.
func (e *explorer) findRoutes() {
	f := routeFinder{explorer: e, seen: make([]bool, len(e.states))}
	f.walk(noFork, entry)
	for via := 0; via < len(f.forks); via++ {
		next := f.forks[via]
		f.walk(int32(via), edge{next.test, next.reply})
	}
}

// walk follows an edge, which the fork via has led to, for as long as no reply is needed. It records a route if it
// comes to an ending, and queues two forks if it comes to a test that asks. It stops at a state that it has seen.
func (f *routeFinder) walk(via int32, along edge) {
	for {
		if end, ok := f.ends[along]; ok {
			f.recordRoute(via, end)
			return
		}
		id := f.target(along)
		if f.seen[id] {
			return
		}
		f.seen[id] = true

		if f.asks(id) {
			onTrue := fork{test: id, parent: via, reply: true}
			onFalse := fork{test: id, parent: via, reply: false}
			f.forks = append(f.forks, onTrue, onFalse)
			return
		}
		along = edge{id, true}
	}
}

// target returns the state that an edge leads to.
func (f *routeFinder) target(along edge) thread.ID {
	if along == entry {
		return 0
	}
	return f.states[along.from].Next(along.reply)
}

// recordRoute stores the route through the fork via as the behaviour's Termination or Deadlock, unless that is set.
func (f *routeFinder) recordRoute(via int32, at end) {
	route := &f.Termination
	if at.ending.IsDeadlock() {
		route = &f.Deadlock
	}
	if *route == nil {
		*route = &model.Route{Replies: f.repliesTo(via), Ending: at.ending, Index: at.index}
	}
}

// repliesTo returns the replies from the start up to and including a fork.
func (f *routeFinder) repliesTo(via int32) []bool {
	var replies []bool
	for ; via != noFork; via = f.forks[via].parent {
		replies = append(replies, f.forks[via].reply)
	}
	slices.Reverse(replies)
	return replies
}
