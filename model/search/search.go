// Package search visits every configuration of a system, on every schedule and reply, and finds
// its outcomes, its stuck programs and the violations of some properties.
//
// That nothing was found is a proof only if [Result.Complete] says so.
//
// A search has two halves. The first explores the configurations, and finds what a single one can
// show: a clash, a forbidden action or a wrong outcome. The second looks through the graph of all
// of them for the rest. Both keep within one limit on memory.
package search

import (
	"cmp"
	"context"

	"github.com/sourcegraph/conc"

	"krdbg/model"
	"krdbg/model/parallel"
	"krdbg/model/service"
)

// A Result is what a search has found. It is not safe for concurrent use.
type Result struct {
	States   int
	GaveUp   string    // why it is not complete, or ""
	Outcomes []Outcome // the first few, or all: see Options.Listed
	NoOutput string    // why outcomes leave the output out, or ""
	Stuck    *Finding
	Findings []Finding                 // the stuck one first
	Reaches  map[model.Action]Programs // that ever stand at each goal and exclusive action

	Halt         Halt // the kind of reason that GaveUp gives
	OutcomeCount int
	DeadEnd      *DeadEnd // or nil
	Shutouts     []Shutout

	space    *space
	free     []uint32 // by configuration: the programs that are not stuck
	endings  *endings
	ahead    []uint32 // by node of the endings' graph: a bit for each outcome that can still be reached
	replayer *parallel.Runner
	start    *service.State // of the replayer
}

// Complete reports whether every configuration was visited, and nothing that was asked for is missing.
func (r *Result) Complete() bool { return r.GaveUp == "" }

// Search explores some programs from a state, which is nil for no services, and which it leaves as it is. It gives up
// at a limit, or when the context ends. It refuses an action or a name that the system lacks, with a [*service.Error].
func Search(ctx context.Context, programs []model.Program, state *service.State, o Options) (*Result, error) {
	o.MaxStates = min(cmp.Or(o.MaxStates, UsualStates), mostNodes)
	o.MaxBytes = cmp.Or(o.MaxBytes, UsualBytes)
	s, err := newSpace(programs, state, o)
	if err != nil {
		return nil, err
	}
	r := &Result{space: s}
	if err := r.prepareReplays(programs, state); err != nil {
		return nil, err
	}

	patient, done := withGrace(ctx)
	defer done()
	r.giveUp(s.explore(ctx, patient))
	r.States = s.len()
	for _, w := range s.watches {
		if w.found != nil {
			r.Findings = append(r.Findings, *w.found)
		}
	}
	if err := r.analyse(patient); err != nil {
		r.giveUp(stopped)
	}
	if r.foundStuck() {
		r.Stuck = &r.Findings[0]
	}
	if r.Halt == StateLimit || r.Halt == MemoryLimit {
		r.GaveUp += s.growing()
	}
	return r, nil
}

// giveUp keeps the first reason.
func (r *Result) giveUp(why reason) {
	if r.Halt == NoHalt {
		r.Halt = why.halt
		r.GaveUp = why.words
	}
}

// analyse finds what takes the whole graph to see. Its error is the context's, and then the result claims only what was settled.
func (r *Result) analyse(ctx context.Context) error {
	s := r.space
	// If the paths to the outcomes are needed, another core can prepare them meanwhile.
	var aside conc.WaitGroup
	if s.finals.len > 0 && !s.options.OneCore {
		lastFinal := int(s.finals.at(s.finals.len - 1))
		aside.Go(func() { _ = s.countSwitches(ctx, s.level(lastFinal)) }) // if it is stopped, so is what follows
	}
	err := r.gatherFree(ctx)
	aside.Wait()
	if err != nil {
		return err
	}
	for _, find := range []func(context.Context) error{r.findStuck, r.findStarvation, r.findReaches, r.findShutouts, r.findDeadEnd, r.findOutcomes} {
		if err := find(ctx); err != nil {
			return err
		}
	}
	return nil
}
