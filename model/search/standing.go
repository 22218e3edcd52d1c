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

	// Findings has a bit for each of the first [MostAhead] findings that can still be met, by any run.
	// For starvation that is the very cycle that was found.
	Findings uint32
}

// findFindingsAhead finds which of the findings can be met from each configuration.
func (r *Result) findFindingsAhead(ctx context.Context) error {
	s := r.space
	if !s.options.Standings || len(r.Findings) == 0 {
		return nil
	}
	findings := r.Findings[:min(len(r.Findings), MostAhead)]
	ahead := make([]uint32, s.len())
	for node := range ahead {
		if err := poll(ctx, node); err != nil {
			return err
		}
		for n := range findings {
			if r.isMetAt(&findings[n], node) {
				ahead[node] |= 1 << n
			}
		}
	}
	if err := s.gather(ctx, ahead, lowBits(len(findings))); err != nil {
		return err
	}
	r.findingsAhead = ahead
	return nil
}

// isMetAt reports whether a configuration shows a finding.
func (r *Result) isMetAt(f *Finding, node int) bool {
	switch f.Property {
	case Stuck:
		return r.stuckAt(node) != 0
	case Starvation:
		return node == f.node
	default:
		return r.space.violates(r.space.keys.Key(node), f.watch)
	}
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
	standing := Standing{Stuck: r.stuckAt(node), Ahead: r.aheadOf(node, v)}
	if r.findingsAhead != nil {
		standing.Findings = r.findingsAhead[node]
	}
	return standing, true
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
