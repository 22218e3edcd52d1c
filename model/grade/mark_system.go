package grade

import (
	"context"
	"fmt"
	"maps"
	"slices"

	"krdbg/internal/words"
	"krdbg/model"
	"krdbg/model/load"
	"krdbg/model/notation"
	"krdbg/model/search"
	"krdbg/model/service"
)

// judgeSystem marks an answer by searching it on each input, and comparing the result with the model's survey for that
// input.
func (e *Exercise) judgeSystem(ctx context.Context, source *notation.Source) Mark {
	answer := e.system(source)
	want, got := len(e.Model.Members), len(answer.Members)
	if got != want {
		const format = "it has %s, and should have %d: head each with `program NAME:`"
		return Mark{Wrong, fmt.Sprintf(format, words.Count(got, "program"), want)}
	}
	if err := answer.KeepsInputs(e.firstInputs()); err != nil {
		return markForError(err)
	}

	input := 0
	states := 0
	ending := "it never ends, like the model"
	aside := ""
	for given := range notation.EachCombination(e.options.Flags.For) {
		surveyed := e.surveys[input]
		input++
		r, m := e.judgeOnInput(ctx, e.system(source, given...), surveyed)
		if m.Verdict != OK {
			return prefixInput(given, m)
		}

		states += r.States
		if r.OutcomeCount > 0 {
			ending = "it can end just as the model can"
		}
		if surveyed.noOutput != "" {
			aside = ", but its output is not compared"
		}
	}
	return Mark{OK, "nothing is found in " + words.Count(states, "configuration") + ", and " + ending + aside}
}

// prefixInput returns m with the input named at the start of its reason, if there is an input.
func prefixInput(given []service.Setting, m Mark) Mark {
	if len(given) > 0 {
		m.Reason = With(given) + ": " + m.Reason
	}
	return m
}

// judgeOnInput searches and marks an answer from one starting state. The result is nil only if the search had an error,
// and then the mark is not OK.
func (e *Exercise) judgeOnInput(ctx context.Context, s *load.System, want survey) (*search.Result, Mark) {
	const listed = 1 // outcomes are compared by their outlines
	r, err := e.check(ctx, s, listed)
	if err != nil {
		m := markForError(err)
		if isServiceError(err) {
			m.Reason = "it lacks what the exercise names, in " + m.Reason
		}
		return nil, m
	}

	m := markForSearch(s, r)
	switch {
	case m.Verdict == OK:
		return r, e.compareSurvey(ctx, s, r, want)
	case r.Complete() && r.Stuck != nil:
		return r, e.explainStuck(s, r, want, m)
	}
	return r, m
}

// check searches a system as the command check does, within the budget. listed is the most outcomes that the result
// spells out.
func (e *Exercise) check(ctx context.Context, s *load.System, listed int) (*search.Result, error) {
	o := load.Options(e.options.Flags)
	o.MaxStates = e.budget.states
	o.MaxBytes = e.budget.bytes
	o.OneCore = e.workers() > 1
	o.Listed = listed
	o.Shutouts = true
	o.Known = slices.AppendSeq([]model.Action{}, maps.Keys(e.known)) // never nil, which would allow any action
	return s.Search(ctx, o)
}

// markForSearch returns Wrong if the search has a finding, even if it is not complete. Otherwise it returns OK for a
// complete search, and Undecided for any other.
func markForSearch(s *load.System, r *search.Result) Mark {
	if len(r.Findings) > 0 {
		f := r.Findings[0]
		return Mark{Wrong, s.After(f.Whole()) + ", " + s.Cause(r, f)}
	}
	if !r.Complete() {
		visited := words.Count(r.States, "configuration")
		return Mark{Undecided, fmt.Sprintf("the search gave up after %s: %s", visited, r.GaveUp)}
	}
	return Mark{Verdict: OK}
}

// explainStuck returns the mark stuck, or one with a clearer reason if no stuck program has ended or waits at a test.
// Such an answer is stuck only because it loops on actions that the model lacks.
func (e *Exercise) explainStuck(s *load.System, r *search.Result, want survey, stuck Mark) Mark {
	isPlain := func(w search.Wait) bool { return w.HasWayOut || w.At.Ended() }
	if slices.ContainsFunc(r.Stuck.Waits, isPlain) {
		return stuck
	}
	if m := e.compareReaches(s, r, want); m.Verdict != OK {
		return m
	}
	stuck.Reason += ". An action that the model lacks is no progress"
	return stuck
}

// compareSurvey marks an answer against the model's survey: its goals, dead ends and outcomes. r is a complete search
// of the answer with no findings.
func (e *Exercise) compareSurvey(ctx context.Context, s *load.System, r *search.Result, want survey) Mark {
	if m := e.compareReaches(s, r, want); m.Verdict != OK {
		return m
	}
	if r.DeadEnd != nil && want.canAlwaysEnd() {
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

// compareOutcomes is OK if the answer and the model have the same set of outcomes.
func (e *Exercise) compareOutcomes(ctx context.Context, s *load.System, r *search.Result, want survey) Mark {
	met := make([]bool, len(want.outcomes))
	ways := 0
	for n := range r.OutcomeCount {
		if ctx.Err() != nil {
			return stopped
		}
		number, ok := want.outcomes[e.digestOf(r.Outline(n), want)]
		if !ok {
			return e.markExtraOutcome(s, r, r.Outcome(n), want)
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
	case missing < len(want.descriptions):
		return Mark{Wrong, "no schedule makes it end " + want.descriptions[missing] + ", which the model can"}
	}
	return Mark{Wrong, fmt.Sprintf("it can end in %s, and the model in %d", words.Count(ways, "way"), len(met))}
}

// markExtraOutcome is the mark of an answer with an outcome that the model lacks.
func (e *Exercise) markExtraOutcome(s *load.System, r *search.Result, o search.Outcome, want survey) Mark {
	how := e.describe(r, o)
	if o.Output == "" && want.hasOutput {
		how += " having printed nothing"
	}
	return Mark{Wrong, fmt.Sprintf("%s it ends %s, which the model never does", s.After(o.Path), how)}
}
