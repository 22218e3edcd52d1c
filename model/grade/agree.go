package grade

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"krdbg/model/load"
	"krdbg/model/notation"
	"krdbg/model/service"
	"krdbg/model/step"
	"krdbg/model/thread"
)

// An Agreement is how two programs fare on the same inputs.
type Agreement struct {
	Tried   int
	Results []service.Place // that were compared

	// Unless they agree on all, these are about the first input on which they do not.
	Differ bool
	Inputs []service.Setting
	Sides  [2]Side
}

// A Side is one program's run.
type Side struct {
	load.Run
	State service.View
	Words string // on how it ended, to follow "it"
}

// IsLimited reports whether only a limit keeps the two from being compared.
func (a Agreement) IsLimited() bool {
	return a.Differ && (a.Sides[0].Stop.IsLimit() || a.Sides[1].Stop.IsLimit())
}

var errNoResult = errors.New("there is nothing to compare: no program prints or delivers a value\nName the values that matter with --result")

// Agree runs two systems on each input of some flags, up to the first on which they do not end in the same way with
// the same output and results. Two proved loops agree, and a run that meets a limit or asks agrees with nothing.
// Progress, which may be nil, is told now and then how many inputs have been tried.
func Agree(ctx context.Context, a, b *load.System, f notation.Flags, progress func(int)) (Agreement, error) {
	trials, err := Trials(f, a, b)
	if err != nil {
		return Agreement{}, err
	} else if len(f.Results) == 0 && !canShow(a, trials[0]) && !canShow(b, trials[1]) {
		return Agreement{}, errNoResult
	}
	return agree(ctx, [2]*load.Trial(trials), f, func(tried int, _ [2]load.Run) error {
		if progress != nil && tried%1024 == 0 {
			progress(tried)
		}
		return nil
	})
}

// agree tells each of the runs on which the two have agreed, and stops at its error.
func agree(ctx context.Context, trials [2]*load.Trial, f notation.Flags, each func(tried int, runs [2]load.Run) error) (a Agreement, err error) {
	if a.Results = f.Results; len(a.Results) == 0 {
		a.Results = written(trials)
	}
	var runs [2]load.Run
	var values [2][]byte
	shows, ended := len(a.Results) > 0, ctx.Done()
	for given := range notation.EachCombination(f.For) {
		for i, t := range trials {
			if runs[i], err = t.Run(given); err != nil {
				return a, fmt.Errorf("%s: %w", With(given), err)
			}
			values[i] = t.State().AppendValues(values[i][:0], a.Results)
			shows = shows || len(t.State().Output()) > 0 || runs[i].Kind == thread.SPlus || runs[i].Kind == thread.SMinus
		}
		a.Tried++
		if stop := runs[0].Stop; stop != runs[1].Stop || stop != step.Endless && (stop != step.Ended || runs[0].Kind != runs[1].Kind ||
			!bytes.Equal(values[0], values[1]) || !bytes.Equal(trials[0].State().Output(), trials[1].State().Output())) {
			a.Differ, a.Inputs = true, slices.Clone(given)
			for i, t := range trials {
				a.Sides[i] = Side{runs[i], t.State(), t.Tell(runs[i])}
			}
			return a, nil
		}
		select {
		case <-ended:
			return a, fmt.Errorf("stopped after %d of the inputs, on which they agree", a.Tried)
		default:
			if err := each(a.Tried, runs); err != nil {
				return a, err
			}
		}
	}
	if !shows {
		return a, errNoResult
	}
	return a, nil
}

// With names some starting values at the start of a sentence.
func With(given []service.Setting) string {
	if len(given) == 0 {
		return "with no input"
	}
	words := make([]string, len(given))
	for i, s := range given {
		words[i] = clipped(s.String(), 80)
	}
	return "for " + strings.Join(words, ", ")
}
