package grade

import (
	"context"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"krdbg/model"
	"krdbg/model/load"
	"krdbg/model/notation"
	"krdbg/model/search"
	"krdbg/model/service"
	"krdbg/model/step"
	"krdbg/model/thread"
)

// A survey is what is kept of the search of the model, from one starting state.
type survey struct {
	outcomes []outcome
	words    []string // for the first few of those
	has      map[outcome]bool
	silent   bool // whether they leave the output out
	reaches  map[model.Action]search.Programs
}

type outcome struct {
	kind           thread.Kind
	values, output string
}

// outcomeOf leaves out what does not count: helpers, which an answer may name as it likes.
func (e *Exercise) outcomeOf(o search.Outcome, silent bool) outcome {
	if len(e.options.Flags.Results) == 0 {
		o.Values = ""
	}
	if silent {
		o.Output = ""
	}
	return outcome{o.Kind, o.Values, o.Output}
}

func (e *Exercise) tell(r *search.Result, o search.Outcome) string {
	words := []string{"in " + thread.State{Kind: o.Kind}.String()}
	if results := e.options.Flags.Results; len(results) > 0 {
		var values []string
		v := r.Replay(o.Path)
		for _, p := range results {
			values = append(values, p.Name+" = "+v.Describe(p))
		}
		if o.Kind == thread.S {
			words = nil
		}
		words = append(words, "with "+strings.Join(values, ", "))
	}
	if o.Output != "" {
		words = append(words, "having printed "+strconv.Quote(clipped(o.Output, 60)))
	}
	return strings.Join(words, " ")
}

func (e *Exercise) searchOptions() search.Options {
	o := load.Options(e.options.Flags)
	o.MaxStates, o.MaxBytes, o.OneCore = e.budget.states, e.budget.bytes, true
	return o
}

// check is that of the command. The mark is OK if it finds nothing, and has visited all.
func (e *Exercise) check(ctx context.Context, s *load.System) (*search.Result, Mark, error) {
	r, err := s.Search(ctx, e.searchOptions())
	switch {
	case err != nil:
		return nil, Mark{}, err
	case len(r.Findings) > 0:
		return r, Mark{Wrong, after(s, r.Findings[0].Whole()) + ", " + s.Cause(r, r.Findings[0])}, nil
	case !r.Complete():
		return r, Mark{Undecided, fmt.Sprintf("the search gave up after %s: %s", count(r.States, "configuration"), r.GaveUp)}, nil
	}
	return r, Mark{Verdict: OK}, nil
}

func after(s *load.System, p search.Path) string {
	const longest = 100
	words, replies := "with --schedule "+p.Schedule.Format(len(s.Members)), step.Script(p.Replies)
	switch {
	case len(p.Schedule) == 0:
		return "at the start"
	case len(p.Schedule) > longest:
		return fmt.Sprintf("after %d turns, which `krdbg check` shows", len(p.Schedule))
	case len(replies) > 0:
		words += " --replies " + replies.String()
	}
	return words
}

// onInput starts a reason with the input, if there is one.
func onInput(given []service.Setting, m Mark) Mark {
	if len(given) > 0 {
		m.Reason = With(given) + ": " + m.Reason
	}
	return m
}

func (e *Exercise) surveyModel(ctx context.Context) (Mark, error) {
	const told = 100
	f := e.options.Flags
	if e.surveys = nil; len(f.For) > 0 {
		if _, err := Trials(f, e.Model); err != nil {
			return Mark{}, err
		}
	}
	var warnings []string
	pinned := len(f.Results)+len(f.Exclusive)+len(f.Expect) > 0
	for given := range notation.EachCombination(f.For) {
		r, m, err := e.check(ctx, e.system(e.source, given...))
		if err != nil || m.Verdict != OK {
			return onInput(given, m), err
		}
		s := survey{has: map[outcome]bool{}, silent: r.NoOutput != "", reaches: r.Reaches}
		for i, o := range r.Outcomes {
			key := e.outcomeOf(o, s.silent)
			if s.outcomes, s.has[key], pinned = append(s.outcomes, key), true, pinned || key.output != ""; i < told {
				s.words = append(s.words, e.tell(r, o))
			}
		}
		e.surveys, warnings = append(e.surveys, s), append(warnings, load.Vacuous(r, e.searchOptions())...)
	}
	if !pinned {
		warnings = append(warnings, "no value or action is asked of an answer, so one that does nothing may pass: add --result or --exclusive")
	}
	slices.Sort(warnings)
	e.Warnings = append(e.Warnings, slices.Compact(warnings)...)
	return Mark{Verdict: OK}, nil
}

func (e *Exercise) judgeSystem(ctx context.Context, source *notation.Source) Mark {
	if want, got := len(e.Model.Members), len(e.system(source).Members); got != want {
		return Mark{Wrong, fmt.Sprintf("it has %s, and should have %d: head each with `program NAME:`", count(got, "program"), want)}
	}
	i, states := 0, 0
	for given := range notation.EachCombination(e.options.Flags.For) {
		s := e.system(source, given...)
		r, m, err := e.check(ctx, s)
		if err != nil {
			m = markFor(err)
		} else if m.Verdict == OK {
			m = e.compareSurvey(s, r, e.surveys[i])
		}
		if m.Verdict != OK {
			return onInput(given, m)
		}
		i, states = i+1, states+r.States
	}
	return Mark{OK, "nothing is found in " + count(states, "configuration") + ", and it can end just as the model can"}
}

func (e *Exercise) compareSurvey(s *load.System, r *search.Result, want survey) Mark {
	if m := e.compareReaches(s, r, want); m.Verdict != OK {
		return m
	}
	if r.NoOutput != "" && !want.silent {
		return Mark{Undecided, "its output cannot be compared: " + r.NoOutput}
	}
	has := map[outcome]bool{}
	for _, o := range r.Outcomes {
		key := e.outcomeOf(o, want.silent)
		if has[key] = true; !want.has[key] {
			return Mark{Wrong, fmt.Sprintf("%s it ends %s, which the model never does", after(s, o.Path), e.tell(r, o))}
		}
	}
	switch missing := slices.IndexFunc(want.outcomes, func(o outcome) bool { return !has[o] }); {
	case missing < 0:
		return Mark{Verdict: OK}
	case missing < len(want.words):
		return Mark{Wrong, "no schedule makes it end " + want.words[missing] + ", which the model can"}
	}
	return Mark{Wrong, fmt.Sprintf("it can end in %s, and the model in %d", count(len(has), "way"), len(want.has))}
}

// compareReaches looks for a way to pair each of the model's programs with one that reaches the same
// exclusive actions, since an answer may list them in another order.
func (e *Exercise) compareReaches(s *load.System, r *search.Result, want survey) Mark {
	lacks := func(own, models int) int {
		return slices.IndexFunc(e.options.Flags.Exclusive, func(a model.Action) bool { return want.reaches[a].Has(models) && !r.Reaches[a].Has(own) })
	}
	partners := slices.Repeat([]int{-1}, len(s.Members)) // by the answer's program
	var pair func(models int, tried []bool) bool
	pair = func(models int, tried []bool) bool {
		for own := range partners {
			if !tried[own] && lacks(own, models) < 0 {
				if tried[own] = true; partners[own] < 0 || pair(partners[own], tried) {
					partners[own] = models
					return true
				}
			}
		}
		return false
	}
	for models := range partners {
		if !pair(models, make([]bool, len(partners))) {
			own := slices.Index(partners, -1)
			return Mark{Wrong, fmt.Sprintf("no schedule lets %s come to `%.40v`", s.Called(own), e.options.Flags.Exclusive[lacks(own, models)])}
		}
	}
	return Mark{Verdict: OK}
}
