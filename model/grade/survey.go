package grade

import (
	"context"
	"crypto/sha256"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"krdbg/model"
	"krdbg/model/load"
	"krdbg/model/notation"
	"krdbg/model/search"
	"krdbg/model/thread"
)

// A survey is what is kept of the search of a model system, from one starting state.
type survey struct {
	outcomes   map[outcome]int // numbered in their order
	words      []string        // for the first few of those
	noOutput   string          // why they leave the output out, or ""
	reaches    map[model.Action]search.Programs
	shutouts   []search.Shutout
	hasDeadEnd bool
	hasOutput  bool // in some outcome
}

// An outcome is a digest of all that counts of one.
type outcome [sha256.Size]byte

// toldOutcomes is how many of the model's outcomes a reason can name.
const toldOutcomes = 100

// outcomeOf leaves out what does not count: helpers, which an answer may name as it likes.
func (e *Exercise) outcomeOf(o search.Outline, s survey) outcome {
	counted := []byte{byte(o.Kind)}
	if s.noOutput == "" {
		counted = append(counted, o.Output[:]...)
	}
	if len(e.options.Flags.Results) > 0 {
		counted = append(counted, o.Values...)
	}
	return sha256.Sum256(counted)
}

// describe says how an outcome ends, in words that can follow "it ends".
func (e *Exercise) describe(r *search.Result, o search.Outcome) string {
	var words []string
	results := e.options.Flags.Results
	if o.Kind != thread.S || len(results) == 0 {
		words = append(words, "in "+thread.State{Kind: o.Kind}.String())
	}
	if len(results) > 0 {
		var values []string
		v := r.Replay(o.Path)
		for _, p := range results {
			values = append(values, p.Name+" = "+v.Describe(p))
		}
		words = append(words, "with "+strings.Join(values, ", "))
	}
	if o.Output != "" {
		words = append(words, "having printed "+strconv.Quote(clipped(o.Output, 60)))
	}
	return strings.Join(words, " ")
}

// surveyModel searches the model on each input. If its output does not fit the budget,
// and a greater one is still to be tried, the mark is Undecided.
func (e *Exercise) surveyModel(ctx context.Context) (Mark, error) {
	f := e.options.Flags
	if len(f.For) > 0 {
		if _, err := Trials(f, e.Model); err != nil {
			return Mark{}, err
		}
	}
	e.surveys = nil
	var warnings []string
	prints := false
	for given := range notation.EachCombination(f.For) {
		s := e.system(e.source, given...)
		r, m, err := e.check(ctx, s, toldOutcomes)
		if err != nil || m.Verdict != OK {
			return onInput(given, m), err
		}
		if r.NoOutput == search.TooManyOutputs && e.budget.isTrial {
			return Mark{Undecided, r.NoOutput}, nil
		}
		kept := e.keep(r)
		e.surveys = append(e.surveys, kept)
		prints = prints || kept.hasOutput
		warnings = append(warnings, s.Doubts(r, load.Options(f))...)
		if r.NoOutput != "" {
			warnings = append(warnings, fmt.Sprintf("the output is not compared, since %s", whyNoOutput(r.NoOutput)))
		}
	}
	if !prints && len(f.Results)+len(f.Exclusive)+len(f.Progress)+len(f.Expect) == 0 {
		warnings = append(warnings, "no value or action is asked of an answer, so one that does nothing may pass: add --result or --exclusive")
	}
	slices.Sort(warnings)
	e.Warnings = append(e.Warnings, slices.Compact(warnings)...)
	return Mark{Verdict: OK}, nil
}

func whyNoOutput(why string) string {
	if why == search.TooManyOutputs {
		return "the programs can print in too many orders"
	}
	return why
}

func (e *Exercise) keep(r *search.Result) survey {
	s := survey{shutouts: r.Shutouts, outcomes: map[outcome]int{}, noOutput: r.NoOutput, reaches: r.Reaches, hasDeadEnd: r.DeadEnd != nil}
	for n := range r.OutcomeCount {
		outline := r.Outline(n)
		s.hasOutput = s.hasOutput || outline.Output != [sha256.Size]byte{}
		key := e.outcomeOf(outline, s)
		if _, ok := s.outcomes[key]; ok {
			continue
		}
		s.outcomes[key] = len(s.outcomes)
		if n < len(r.Outcomes) {
			s.words = append(s.words, e.describe(r, r.Outcomes[n]))
		}
	}
	return s
}

// comparesOutput reports whether all that a model system prints is part of some outcome.
func (e *Exercise) comparesOutput() bool {
	for _, s := range e.surveys {
		if s.noOutput != "" || s.hasDeadEnd || len(s.outcomes) == 0 {
			return false
		}
	}
	return true
}
