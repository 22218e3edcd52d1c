package load

import (
	"context"

	"krdbg/model/notation"
	"krdbg/model/search"
	"krdbg/model/service"
)

// Options returns the search options that the flags ask for.
func Options(f notation.Flags) search.Options {
	return search.Options{
		Results:    f.Results,
		Exclusive:  f.Exclusive,
		Never:      f.Never,
		Goals:      f.Progress,
		Expect:     f.Expect,
		Starvation: f.Starvation,
		MaxStates:  f.MaxStates,
	}
}

// Search visits every configuration of the system.
func (s *System) Search(ctx context.Context, o search.Options) (*search.Result, error) {
	state, err := s.Start()
	if err != nil {
		return nil, err
	}
	return search.Search(ctx, s.Programs(), state, o)
}

// Differing returns the places whose values are worth showing for r's outcomes: the given results if there are any, and
// otherwise the places that differ between outcomes. With just one outcome it returns every place in use, and panics if
// the search had no services.
func Differing(r *search.Result, results []service.Place) []service.Place {
	if len(results) > 0 {
		return results
	}
	if r.OutcomeCount != 1 {
		return r.Differing()
	}
	var places []service.Place
	state := r.Replay(r.Outcomes[0].Path)
	for i := range state.Roots() {
		if place, used := state.Root(i); used {
			places = append(places, place)
		}
	}
	return places
}
