package search

import (
	"context"

	"github.com/sourcegraph/conc"

	"krdbg/model"
	"krdbg/model/service"
)

// A Result is what a search has found. It is not safe for concurrent use.
type Result struct {
	States   int                       // how many configurations were found
	GaveUp   string                    // why it is not complete, or ""
	Outcomes []Outcome                 // the first few, or all: see Options.Listed
	NoOutput string                    // why outcomes leave the output out, or ""
	Stuck    *Finding                  // or nil
	Findings []Finding                 // the stuck one first
	Reaches  map[model.Action]Programs // for each goal and exclusive action, the programs that ever stand at it

	Halt         Halt      // the kind of reason that GaveUp gives
	OutcomeCount int       // whether they are listed or not
	DeadEnd      *DeadEnd  // or nil
	Shutouts     []Shutout // see Options.Shutouts

	space    *space
	free     []uint32      // by configuration: the programs that are not stuck
	outcomes *outcomeTable // nil if no run ends
	ahead    []uint32      // by node of the outcomes' graph: a bit for each outcome that can still be reached
	replayer replayer

	findingsAhead []uint32 // by configuration: as Standing.Findings
}

// Complete reports whether every configuration was visited, and nothing that was asked for is missing.
func (r *Result) Complete() bool { return r.GaveUp == "" }

// Search explores some programs from a state, which is nil for no services, and which it leaves as it is.
// It gives up at a limit, or when the context ends. It refuses an action or a name that the system lacks,
// with a [*service.Error].
func Search(ctx context.Context, programs []model.Program, state *service.State, o Options) (*Result, error) {
	s, err := newSpace(programs, state, o.withLimits())
	if err != nil {
		return nil, err
	}
	r := &Result{space: s}
	r.replayer, err = newReplayer(programs, state)
	if err != nil {
		return nil, err
	}

	graceCtx, release := withGrace(ctx)
	defer release()

	r.giveUp(s.explore(ctx, graceCtx))
	r.States = s.len()
	r.Findings = s.watchedFindings()

	if err := r.analyse(graceCtx); err != nil {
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

// giveUp records why the result is not complete, unless it has a reason already. The zero reason changes nothing.
func (r *Result) giveUp(why reason) {
	if r.Halt == NoHalt {
		r.Halt = why.halt
		r.GaveUp = why.text
	}
}

// analyse runs the passes that look through the whole graph. Its error is the context's,
// and then the result claims only what was settled.
func (r *Result) analyse(ctx context.Context) error {
	// The order matters: a pass may read what those before it have put in the result.
	passes := []func(context.Context) error{
		r.prepare,
		r.findStuck,
		r.findStarvation,
		r.findReaches,
		r.findShutouts,
		r.findDeadEnd,
		r.findOutcomes,
		r.findFindingsAhead,
	}
	for _, pass := range passes {
		if err := pass(ctx); err != nil {
			return err
		}
	}
	return nil
}

// prepare finds the programs that are not stuck in each configuration. Meanwhile another core may count the
// switches that the paths to the outcomes will need. Neither reads what the other writes, and the counts
// are the same whenever they are made.
func (r *Result) prepare(ctx context.Context) error {
	s := r.space
	var background conc.WaitGroup
	defer background.Wait()

	if s.finals.len > 0 && !s.options.OneCore {
		lastFinal := int(s.finals.last())
		background.Go(func() {
			_ = s.countSwitches(ctx, s.level(lastFinal)) // if it is stopped, so is the pass that needs it
		})
	}
	return r.gatherFree(ctx)
}
