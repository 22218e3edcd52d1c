package session

import (
	"cmp"
	"context"
	"fmt"
	"strings"

	"krdbg/internal/tell"
	"krdbg/model/load"
	"krdbg/model/parallel"
	"krdbg/model/search"
	"krdbg/model/service"
	"krdbg/model/thread"
)

// A Check is what trying every schedule of a system has found, ready to show.
type Check struct {
	Result   *search.Result // nil if it was refused
	Refusal  error
	Findings []Lead // those of the result
	Outcomes []Lead // its first few
	Holding  []string
	Doubts   []string
}

// A Lead is a run that can be loaded, and what it leads to.
type Lead struct {
	Label string
	search.Path

	finding search.Finding // the zero value for an outcome
}

// HoldsAt reports whether a point has the clash or the forbidden action that the run leads to, however it came there.
func (l Lead) HoldsAt(p *parallel.Point) bool { return l.finding.HoldsAt(p) }

// The screen's search stays small, since nobody has asked for it. `krdbg check` goes further.
const (
	searchStates = 1_000_000
	SearchBytes  = 200 << 20
)

func check(ctx context.Context, system *load.System, o search.Options) *Check {
	o.MaxStates = cmp.Or(o.MaxStates, searchStates)
	o.MaxBytes = SearchBytes
	o.Listed = search.MostAhead
	o.Standings = true
	o.OneCore = true
	r, err := system.Search(ctx, o)
	if err != nil {
		return &Check{Refusal: err}
	}
	c := &Check{Result: r, Holding: load.Holding(r, o), Doubts: system.Doubts(r, o)}
	for _, f := range r.Findings {
		label := tell.Finding{Finding: f, Members: system.Members, Result: r}.Label()
		c.Findings = append(c.Findings, Lead{label, f.Whole(), f})
	}
	var places []service.Place
	if system.Use {
		places = load.Differing(r, o.Results)
	}
	for _, outcome := range r.Outcomes {
		var words []string
		if outcome.Kind == thread.D || len(places) == 0 && outcome.Output == "" {
			words = append(words, thread.State{Kind: outcome.Kind}.String())
		}
		if len(places) > 0 {
			v := r.Replay(outcome.Path)
			for _, p := range places {
				words = append(words, p.Name+" = "+v.Describe(p))
			}
		}
		if outcome.Output != "" {
			words = append(words, fmt.Sprintf("%.60q", strings.ReplaceAll(strings.TrimSuffix(outcome.Output, "\n"), "\n", " / ")))
		}
		c.Outcomes = append(c.Outcomes, Lead{Label: strings.Join(words, ", "), Path: outcome.Path})
	}
	return c
}
