package search

import (
	"context"
	"slices"

	"krdbg/model/parallel"
	"krdbg/model/service"
)

// MostAhead is how many of the first outcomes have a bit in [Standing.Ahead].
const MostAhead = 32

// A Standing is what lies ahead of a configuration.
type Standing struct {
	Stuck Programs
	Ahead uint32 // a bit for each outcome that can still be reached
}

// gatherAhead finds which of the first outcomes can be reached from each node.
func (r *Result) gatherAhead(ctx context.Context) error {
	t := r.outcomes
	first := make([]outcomeKey, min(t.len(), MostAhead))
	for n := range first {
		first[n] = t.at(n).outcomeKey
	}

	ahead := make([]uint32, t.graph.len())
	for final := range t.finals(r.space) {
		if n := slices.Index(first, final.outcomeKey); n >= 0 {
			ahead[final.node] = 1 << n
		}
	}
	if err := t.graph.gather(ctx, ahead, lowBits(len(first))); err != nil {
		return err
	}
	r.ahead = ahead
	return nil
}

// Standing returns what lies ahead of the configuration with these places and this view of the state. It reports
// false if the search did not find that configuration, or was stopped before it could analyse the graph.
// It needs a search with Options.Standings, since any other gives up the table in which keys are looked up.
//
// The keyer is nil without services. Otherwise it is for the view's state, which must have started as the search's
// did, and have the same programs bound to it.
func (r *Result) Standing(places []parallel.Place, keyer *service.Keyer, v service.View) (Standing, bool) {
	s := r.space
	if keyer == nil {
		keyer = s.keyer
		v = s.state.Now()
	}
	node, ok := s.keys.Find(s.keyOf(places, keyer, v))
	if !ok || r.free == nil {
		return Standing{}, false
	}
	return Standing{Stuck: r.stuckAt(node), Ahead: r.aheadOf(node, v)}, true
}

// aheadOf returns the outcomes that can be reached from a configuration, after what a view has printed.
func (r *Result) aheadOf(configuration int, v service.View) uint32 {
	if r.ahead == nil {
		return 0
	}
	node, ok := r.outcomes.nodeOf(configuration, v)
	if !ok {
		return 0
	}
	return r.ahead[node]
}
