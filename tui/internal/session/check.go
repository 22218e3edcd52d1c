package session

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"krdbg/internal/tell"
	"krdbg/model/load"
	"krdbg/model/parallel"
	"krdbg/model/search"
	"krdbg/model/service"
	"krdbg/model/thread"
)

// The screen's search stays small, since nobody has asked for it. `krdbg check` goes further.
const (
	searchStates = 1_000_000
	SearchBytes  = 200 << 20
)

// A Check is what trying every schedule of a system has found, ready to show.
type Check struct {
	Result   *search.Result // nil if the search was refused
	Refusal  error
	Findings []Scenario // those to list
	Outcomes []Scenario // for the result's first few outcomes
	Holding  []string   // what has been proved not to happen
	Doubts   []string

	starving []Scenario // one for each program that can starve, listed or not
}

// A Scenario is a run that can be loaded, and what it leads to.
type Scenario struct {
	Label []string // phrases, which a narrow pane puts on several rows
	search.Path

	finding *search.Finding // nil for an outcome
	number  int             // among the result's findings, or among its outcomes
}

// Turns returns the schedule as it is shown: the turns that are taken once, and those that then repeat for ever.
func (s Scenario) Turns() (once, repeated parallel.Schedule) {
	if s.finding == nil || s.finding.Property != search.Starvation {
		return s.Schedule, nil
	}
	return s.finding.Schedule, s.finding.Cycle.Schedule
}

// searchSchedules searches as `krdbg check` does, but within smaller limits and on one core.
func searchSchedules(ctx context.Context, system *load.System, o search.Options) *Check {
	o.MaxStates = cmp.Or(o.MaxStates, searchStates)
	o.MaxBytes = SearchBytes
	o.Listed = search.MostAhead
	o.Standings = true
	o.OneCore = true
	result, err := system.Search(ctx, o)
	if err != nil {
		return &Check{Refusal: err}
	}
	if isWorthSearchingForStarvation(result, o) {
		result = withStarvation(ctx, system, o, result)
	}

	c := &Check{Result: result, Holding: load.Holding(result, o), Doubts: system.Doubts(result, o)}
	for n, f := range result.Findings {
		told := tell.Finding{Finding: f, Members: system.Members, Result: result}
		scenario := Scenario{Label: []string{told.Label()}, Path: f.Whole(), finding: &f, number: n}
		if f.Property == search.Starvation {
			scenario.Path = starvingRun(f)
			c.starving = append(c.starving, scenario)
		}

		// Unasked, one program makes the point. More would crowd out what was asked.
		if f.Property != search.Starvation || o.Starvation || len(c.starving) == 1 {
			c.Findings = append(c.Findings, scenario)
		}
	}

	var places []service.Place
	if system.Use {
		places = tellingPlaces(result, o.Results)
	}
	for n, outcome := range result.Outcomes {
		label := labelOf(outcome, result, places)
		c.Outcomes = append(c.Outcomes, Scenario{Label: label, Path: outcome.Path, number: n})
	}
	return c
}

// isWorthSearchingForStarvation reports whether to look for that unasked. It takes a pass for each program, so the
// system must be small. And a program that is stuck starves too, which would only say the same twice.
func isWorthSearchingForStarvation(r *search.Result, o search.Options) bool {
	const small = 50_000
	return !o.Starvation && r.Complete() && r.Stuck == nil && r.States <= small
}

// withStarvation searches again, for starvation too. If that search is not complete, it returns the earlier result.
func withStarvation(ctx context.Context, system *load.System, o search.Options, earlier *search.Result) *search.Result {
	o.Starvation = true
	result, err := system.Search(ctx, o)
	if err != nil || !result.Complete() {
		return earlier
	}
	return result
}

// tellingPlaces returns the places whose values tell most about the outcomes. Where there is just one outcome and no
// result was asked for, those are the places that it has changed.
func tellingPlaces(result *search.Result, asked []service.Place) []service.Place {
	places := load.Differing(result, asked)
	if len(asked) > 0 || result.OutcomeCount != 1 {
		return places
	}
	_, start := result.Configuration(0)
	end := result.Replay(result.Outcomes[0].Path)
	isUnchanged := func(p service.Place) bool { return start.Describe(p) == end.Describe(p) }
	return slices.DeleteFunc(places, isUnchanged)
}

// labelOf describes an outcome by its values at some places, and by its output.
// D is always said, and S only where there is nothing else to say.
func labelOf(outcome search.Outcome, result *search.Result, places []service.Place) []string {
	var parts []string
	if outcome.Kind == thread.D || len(places) == 0 && outcome.Output == "" {
		parts = append(parts, "ends in "+thread.State{Kind: outcome.Kind}.String())
	}
	if len(places) > 0 {
		state := result.Replay(outcome.Path)
		for _, place := range places {
			parts = append(parts, place.Name+" = "+state.Describe(place))
		}
	}
	if outcome.Output != "" {
		oneLine := strings.ReplaceAll(strings.TrimSuffix(outcome.Output, "\n"), "\n", " / ")
		parts = append(parts, fmt.Sprintf("%.60q", oneLine))
	}
	for i := range len(parts) - 1 {
		parts[i] += ","
	}
	return parts
}
