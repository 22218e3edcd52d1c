package grade

import (
	"context"
	"crypto/sha256"
	"slices"
	"strings"

	"krdbg/model"
	"krdbg/model/load"
	"krdbg/model/notation"
	"krdbg/model/search"
	"krdbg/model/thread"
)

// A survey is what is kept of the search of a model system, from one starting state.
type survey struct {
	outcomes     map[outcomeDigest]int // the number of each distinct outcome, in the order found
	descriptions []string              // the first few outcomes in words, by that number
	hasOutput    bool                  // whether some outcome has printed something
	noOutput     string                // why the outcomes leave the output out, or ""
	hasDeadEnd   bool
	reaches      map[model.Action]search.Programs
	shutouts     []search.Shutout
}

// An outcomeDigest is a hash of the parts of an outcome that marking compares.
type outcomeDigest [sha256.Size]byte

// describedOutcomes is how many of the model's outcomes a reason can name.
const describedOutcomes = 100

// canAlwaysEnd reports whether the model can end, and no run reaches a point from which it no longer can.
func (s survey) canAlwaysEnd() bool { return len(s.outcomes) > 0 && !s.hasDeadEnd }

// surveyModel searches the model on each input, fills e.surveys, and returns the model's own mark. That is also
// Undecided if the output does not fit the budget and a greater budget is still to be tried.
func (e *Exercise) surveyModel(ctx context.Context) (Mark, error) {
	f := e.options.Flags
	if len(f.For) > 0 {
		if _, err := Trials(f, e.Model); err != nil { // only to refuse a name that the model lacks
			return Mark{}, err
		}
	}

	e.surveys = nil
	var warnings []string
	for given := range notation.EachCombination(f.For) {
		s := e.system(e.source, given...)
		r, err := e.check(ctx, s, describedOutcomes)
		if err != nil {
			return Mark{}, err
		}
		if m := markForSearch(s, r); m.Verdict != OK {
			return prefixInput(given, m), nil
		}
		if r.NoOutput == search.TooManyOutputs && e.budget.isFirstTry {
			return Mark{Undecided, r.NoOutput}, nil
		}

		e.surveys = append(e.surveys, e.surveyOf(r))
		warnings = append(warnings, s.Doubts(r, load.Options(f))...)
		if r.NoOutput != "" {
			warnings = append(warnings, "the output is not compared, since "+whyNoOutput(r.NoOutput))
		}
	}

	if e.asksNothing() {
		const warning = "no value or action is asked of an answer, so one that does nothing may pass: " +
			"add --result or --exclusive"
		warnings = append(warnings, warning)
	}
	slices.Sort(warnings)
	e.Warnings = append(e.Warnings, slices.Compact(warnings)...)
	return Mark{Verdict: OK}, nil
}

// asksNothing reports whether the exercise requires no output, value or action of an answer. It reads e.surveys.
func (e *Exercise) asksNothing() bool {
	f := e.options.Flags
	prints := slices.ContainsFunc(e.surveys, func(s survey) bool { return s.hasOutput })
	return !prints && len(f.Results) == 0 && len(f.Expect) == 0 && len(e.goals()) == 0
}

// whyNoOutput puts [search.Result.NoOutput] in words that can follow "since".
func whyNoOutput(why string) string {
	if why == search.TooManyOutputs {
		return "the programs can print in too many orders"
	}
	return why
}

// surveyOf returns the survey of a search of the model. Outcomes with the same digest become one.
func (e *Exercise) surveyOf(r *search.Result) survey {
	s := survey{
		outcomes:   map[outcomeDigest]int{},
		noOutput:   r.NoOutput,
		hasDeadEnd: r.DeadEnd != nil,
		reaches:    r.Reaches,
		shutouts:   r.Shutouts,
	}
	var nothingPrinted [sha256.Size]byte
	for n := range r.OutcomeCount {
		outline := r.Outline(n)
		if outline.Output != nothingPrinted {
			s.hasOutput = true
		}

		digest := e.digestOf(outline, s)
		if _, ok := s.outcomes[digest]; ok {
			continue
		}
		s.outcomes[digest] = len(s.outcomes)
		if n < len(r.Outcomes) {
			s.descriptions = append(s.descriptions, e.describe(r, r.Outcomes[n]))
		}
	}
	return s
}

// digestOf returns the digest of an outcome. It leaves out the output if the survey s does, and all values that are not
// results, since an answer may name and use those as it likes.
func (e *Exercise) digestOf(o search.Outline, s survey) outcomeDigest {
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
	var phrases []string
	results := e.options.Flags.Results
	if o.Kind != thread.S || len(results) == 0 {
		phrases = append(phrases, "in "+thread.State{Kind: o.Kind}.String())
	}
	if len(results) > 0 {
		phrases = append(phrases, "with "+describeValues(r.Replay(o.Path), results))
	}
	if o.Output != "" {
		phrases = append(phrases, "having printed "+quoteOutput(o.Output))
	}
	return strings.Join(phrases, " ")
}
