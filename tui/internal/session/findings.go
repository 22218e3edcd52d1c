package session

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"krdbg/internal/tell"
	"krdbg/model"
	"krdbg/model/grade"
	"krdbg/model/load"
	"krdbg/model/parallel"
	"krdbg/model/search"
	"krdbg/model/service"
	"krdbg/model/thread"
	"krdbg/model/use"
)

// A Verdict is that on two compared programs.
type Verdict struct {
	grade.Comparison
	Undecided error // why behavioural equivalence is not known, or nil
}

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

// Study returns the work of finding out all that takes a pass over the programs, to be done on any
// goroutine. Each part returns how to put what it found into the session. Close ends what is left of it.
func (s *Session) Study() (parts []func() func()) {
	if slices.ContainsFunc(s.Views, func(v View) bool { return v.Facts == nil }) {
		var programs []model.Program
		for _, v := range s.Views {
			programs = append(programs, v.Run.Program())
		}
		parts = append(parts, func() func() {
			var facts []*Facts
			for _, p := range programs {
				facts = append(facts, WorkOut(p))
			}
			return func() {
				for i := range facts {
					s.Views[i].Facts = facts[i]
				}
			}
		})
	}
	w := s.Whole
	if s.Timeline.InStep() {
		parts = append(parts, func() func() {
			c, err := grade.Compare(grade.Subject{System: w.Systems[0]}, grade.Subject{System: w.Systems[1]}, use.Limits{})
			return func() { w.Verdict = &Verdict{c, err} }
		})
	} else if s.Timeline.IsSystem() {
		var ctx context.Context
		ctx, s.cancel = context.WithCancel(context.Background())
		parts = append(parts, func() func() {
			c := check(ctx, w.Systems[0], load.Options(w.Flags))
			return func() { w.Check = c }
		})
	}
	return parts
}

// Close stops the work in the background. The session may be nil.
func (s *Session) Close() {
	if s != nil && s.cancel != nil {
		s.cancel()
	}
}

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
