package search

import (
	"context"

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

func (r *Result) gatherAhead(ctx context.Context) error {
	e := r.endings
	first := make([]ending, min(len(e.all), MostAhead))
	for i := range first {
		first[i] = e.at(i)
	}
	ahead := make([]uint32, e.graph.len())
	for f := range e.finals(r.space) {
		if i := among(first, f); i >= 0 {
			ahead[f.node] = 1 << i
		}
	}
	if err := e.graph.gather(ctx, ahead, uint32(uint64(1)<<len(first)-1)); err != nil {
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
		keyer, v = s.keyer, s.state.Now()
	}
	node, ok := s.keys.Find(s.keyOf(places, keyer, v))
	if !ok || r.free == nil {
		return Standing{}, false
	}
	return Standing{Stuck: r.stuckAt(node), Ahead: r.aheadOf(node, v)}, true
}

func (r *Result) aheadOf(node int, v service.View) uint32 {
	if r.ahead == nil {
		return 0
	}
	e := r.endings
	if e.printed == nil {
		return r.ahead[node]
	}
	output, ok := e.outputs.find(string(v.Output()))
	if !ok {
		return 0
	}
	id, ok := e.printed.keys.Find(pairOf(node, output)[:])
	if !ok {
		return 0
	}
	return r.ahead[id]
}
