package grade

import (
	"bytes"
	"cmp"
	"context"
	"fmt"
	"strings"

	"krdbg/model/load"
	"krdbg/model/service"
	"krdbg/model/step"
)

// judgeInputs marks an answer by running it and the model on every input. The answer may be the model itself.
func (e *Exercise) judgeInputs(ctx context.Context, answer *load.System) (Mark, error) {
	f := e.options.Flags
	steps := cmp.Or(int64(e.budget.steps), step.UsualSteps)
	modelTrial, err := newTrial(e.Model, f, steps)
	if err != nil {
		return Mark{}, err
	}
	answerTrial, err := newTrial(answer, f, steps)
	if err != nil {
		return Mark{}, err
	}
	if len(f.Results) == 0 && !canPrintOrDeliver(e.Model, modelTrial) {
		return Mark{}, errNoResult
	}

	a, err := agree(ctx, [2]*load.Trial{modelTrial, answerTrial}, f, limitAllRuns(answerTrial.MaxSteps))
	switch {
	case err != nil:
		return Mark{}, err
	case !a.Differ && a.Tried == 1:
		return Mark{OK, "it agrees with the model on its one input"}, nil
	case !a.Differ:
		return Mark{OK, fmt.Sprintf("it agrees with the model on all %d inputs", a.Tried)}, nil
	}

	verdict := Wrong
	if a.IsLimited() {
		verdict = Undecided
	}
	if answer == e.Model { // it has met a limit or waits for a reply, so it disagrees even with itself
		return Mark{verdict, With(a.Inputs) + " it " + a.Sides[0].Words}, nil
	}
	return Mark{verdict, With(a.Inputs) + " " + a.difference()}, nil
}

// limitAllRuns returns an agreedFunc that fails once the answer has taken too many steps over all inputs together. The
// allowance starts with enough for a few of the longest runs, and grows with the model's steps.
func limitAllRuns(stepsPerRun int64) agreedFunc {
	const (
		longestRuns = 3
		slower      = 1000
	)
	left := longestRuns * stepsPerRun
	return func(_ int, runs [2]load.Run) error {
		left += slower*runs[0].Steps - runs[1].Steps
		if left < 0 {
			return fmt.Errorf("it is right so far, but takes over %d times the model's steps", slower)
		}
		return nil
	}
}

// difference says in a few words what an answer does, and what the model, which is the first side, does instead.
func (a Agreement) difference() string {
	want, got := a.Sides[0], a.Sides[1]
	if got.Stop != step.Ended || want.Stop != step.Ended || got.Kind != want.Kind {
		return fmt.Sprintf("it %s, and the model %s", got.Words, want.Words)
	}

	if differing := differingResults(a.Results, want.State, got.State); len(differing) > 0 {
		wantValues := describeValues(want.State, differing)
		gotValues := describeValues(got.State, differing)
		if gotValues == wantValues { // a long value is not described in full
			return fmt.Sprintf("it ends with %s, which differs from what the model has in the part left out", gotValues)
		}
		return fmt.Sprintf("it ends with %s, and the model with %s", gotValues, wantValues)
	}

	wantOutput, gotOutput := want.State.Output(), got.State.Output()
	if !bytes.Equal(wantOutput, gotOutput) {
		return outputDifference(wantOutput, gotOutput)
	}
	// Each result by itself is as in the model, so they can differ only together.
	return "its results share other atoms than those of the model"
}

// differingResults returns the results whose values differ between two states, comparing one result at a time.
func differingResults(results []service.Place, want, got service.View) []service.Place {
	var differing []service.Place
	for _, p := range results {
		alone := []service.Place{p}
		if !bytes.Equal(want.AppendValues(nil, alone), got.AppendValues(nil, alone)) {
			differing = append(differing, p)
		}
	}
	return differing
}

// describeValues returns a list such as "x = 1, y = 2".
func describeValues(v service.View, places []service.Place) string {
	values := make([]string, len(places))
	for i, p := range places {
		values[i] = p.Name + " = " + v.Describe(p)
	}
	return strings.Join(values, ", ")
}

// outputDifference describes the first line in which two outputs differ. They must differ in some line that ends in a
// newline, or it never returns.
func outputDifference(want, got []byte) string {
	for n := 1; ; n++ {
		wantLine, gotLine := firstLine(want), firstLine(got)
		if !bytes.Equal(wantLine, gotLine) {
			return fmt.Sprintf("it prints %s as line %d, and the model %s", quoteLine(gotLine), n, quoteLine(wantLine))
		}
		want = want[len(wantLine):]
		got = got[len(gotLine):]
	}
}

// firstLine returns the first line of the output with its newline, or nothing if there is no newline.
func firstLine(output []byte) []byte { return output[:bytes.IndexByte(output, '\n')+1] }

func quoteLine(line []byte) string {
	if len(line) == 0 {
		return "nothing"
	}
	return quoteOutput(strings.TrimSuffix(string(line), "\n"))
}
