package use

import (
	"slices"

	"krdbg/model"
	"krdbg/model/thread"
)

// A fork is a reply to a test, and a link in the search for routes.
type fork struct {
	from   thread.ID
	parent int32 // the fork that led there, or -1
	reply  bool
}

// findRoutes searches breadth first by the number of replies.
func (e *explorer) findRoutes() {
	seen := make([]bool, len(e.states))
	var forks []fork
	// walk follows an edge, and goes on as far as no reply is needed.
	walk := func(via int32, at edge) {
		for ; ; at = (edge{e.target(at), true}) {
			id := e.target(at)
			if end, ok := e.ends[at]; ok {
				e.found(forks, via, end)
				return
			}
			if seen[id] {
				return
			}
			if seen[id] = true; e.asks(id) {
				forks = append(forks, fork{id, via, true}, fork{id, via, false})
				return
			}
		}
	}
	walk(-1, start)
	for via := 0; via < len(forks); via++ {
		walk(int32(via), edge{forks[via].from, forks[via].reply})
	}
}

func (e *explorer) target(at edge) thread.ID {
	if at == start {
		return 0
	}
	return e.states[at.from].Next(at.reply)
}

func (e *explorer) found(forks []fork, via int32, at end) {
	route := &e.Termination
	if at.ending.IsDeadlock() {
		route = &e.Deadlock
	}
	if *route == nil {
		*route = &model.Route{Ending: at.ending, Index: at.index}
		for ; via >= 0; via = forks[via].parent {
			(*route).Replies = append((*route).Replies, forks[via].reply)
		}
		slices.Reverse((*route).Replies)
	}
}
