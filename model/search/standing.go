package search

import (
	"context"
	"slices"

	"krdbg/model/parallel"
	"krdbg/model/service"
)

// MostAhead is for how many of the first outcomes a [Standing] is known.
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

// Standing looks a configuration up, after a search with Options.Standings. The keyer is for the view's
// state, which started as the search's did and has the same programs bound to it; or nil without services.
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
