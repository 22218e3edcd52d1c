package grade

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"

	"krdbg/model"
	"krdbg/model/load"
	"krdbg/model/notation"
	"krdbg/model/search"
	"krdbg/model/service"
)

// check is that of the command, with so many outcomes listed. The mark is OK if it finds nothing, and has visited all.
func (e *Exercise) check(ctx context.Context, s *load.System, listed int) (*search.Result, Mark, error) {
	o := load.Options(e.options.Flags)
	o.MaxStates = e.budget.states
	o.MaxBytes = e.budget.bytes
	o.OneCore = e.workers() > 1
	o.Listed = listed
	o.Shutouts = true
	o.Known = slices.AppendSeq([]model.Action{}, maps.Keys(e.known))
	r, err := s.Search(ctx, o)
	switch {
	case err != nil:
		return nil, Mark{}, err
	case len(r.Findings) > 0:
		f := r.Findings[0]
		return r, Mark{Wrong, s.After(f.Whole()) + ", " + s.Cause(r, f)}, nil
	case !r.Complete():
		return r, Mark{Undecided, fmt.Sprintf("the search gave up after %s: %s", count(r.States, "configuration"), r.GaveUp)}, nil
	}
	return r, Mark{Verdict: OK}, nil
}

// onInput starts a reason with the input, if there is one.
func onInput(given []service.Setting, m Mark) Mark {
	if len(given) > 0 {
		m.Reason = With(given) + ": " + m.Reason
	}
	return m
}

func (e *Exercise) judgeSystem(ctx context.Context, source *notation.Source) Mark {
	answer := e.system(source)
	want, got := len(e.Model.Members), len(answer.Members)
	if got != want {
		return Mark{Wrong, fmt.Sprintf("it has %s, and should have %d: head each with `program NAME:`", count(got, "program"), want)}
	}
	if err := answer.KeepsInputs(notation.FirstInputs(e.options.Flags.For)); err != nil {
		return markFor(err)
	}
	input, states := 0, 0
	ending, aside := "it never ends, like the model", ""
	for given := range notation.EachCombination(e.options.Flags.For) {
		s := e.system(source, given...)
		r, m, err := e.check(ctx, s, 1)
		switch {
		case err != nil:
			m = markFor(err)
			if _, ok := errors.AsType[*service.Error](err); ok {
				m.Reason = "it lacks what the exercise names, in " + m.Reason
			}
		case m.Verdict == OK:
			m = e.compareSurvey(ctx, s, r, e.surveys[input])
		case r.Complete() && r.Stuck != nil:
			m = e.explainStuck(s, r, e.surveys[input], m)
		}
		if m.Verdict != OK {
			return onInput(given, m)
		}
		if e.surveys[input].noOutput != "" {
			aside = ", but its output is not compared"
		}
		if r.OutcomeCount > 0 {
			ending = "it can end just as the model can"
		}
		input++
		states += r.States
	}
	return Mark{OK, "nothing is found in " + count(states, "configuration") + ", and " + ending + aside}
}

// explainStuck finds a plainer reason for a program that waits for nothing, and is stuck only since it does what the model does not.
func (e *Exercise) explainStuck(s *load.System, r *search.Result, want survey, stuck Mark) Mark {
	if slices.ContainsFunc(r.Stuck.Waits, func(w search.Wait) bool { return w.HasWayOut || w.At.Ended() }) {
		return stuck
	}
	if m := e.compareReaches(s, r, want); m.Verdict != OK {
		return m
	}
	stuck.Reason += ". An action that the model lacks is no progress"
	return stuck
}

func (e *Exercise) compareSurvey(ctx context.Context, s *load.System, r *search.Result, want survey) Mark {
	if m := e.compareReaches(s, r, want); m.Verdict != OK {
		return m
	}
	if r.DeadEnd != nil && !want.hasDeadEnd && len(want.outcomes) > 0 {
		return Mark{Wrong, s.After(r.DeadEnd.Path) + " it can no longer end, and the model always can"}
	}
	if r.NoOutput != "" && want.noOutput == "" {
		return Mark{Undecided, "its output cannot be compared, since " + whyNoOutput(r.NoOutput)}
	}
	if m := e.compareOutcomes(ctx, s, r, want); m.Verdict != OK {
		return m
	}
	return e.compareShutouts(s, r, want)
}

func (e *Exercise) compareOutcomes(ctx context.Context, s *load.System, r *search.Result, want survey) Mark {
	met := make([]bool, len(want.outcomes))
	ways := 0
	for n := range r.OutcomeCount {
		if ctx.Err() != nil {
			return stopped
		}
		number, ok := want.outcomes[e.outcomeOf(r.Outline(n), want)]
		if !ok {
			o := r.Outcome(n)
			words := e.describe(r, o)
			if o.Output == "" && want.hasOutput {
				words += " having printed nothing"
			}
			return Mark{Wrong, fmt.Sprintf("%s it ends %s, which the model never does", s.After(o.Path), words)}
		}
		if !met[number] {
			met[number] = true
			ways++
		}
	}
	missing := slices.Index(met, false)
	switch {
	case missing < 0:
		return Mark{Verdict: OK}
	case missing < len(want.words):
		return Mark{Wrong, "no schedule makes it end " + want.words[missing] + ", which the model can"}
	}
	return Mark{Wrong, fmt.Sprintf("it can end in %s, and the model in %d", count(ways, "way"), len(met))}
}
