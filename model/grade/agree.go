package grade

import (
	"bytes"
	"context"
	"fmt"
	"slices"
	"strings"

	"krdbg/internal/fault"
	"krdbg/internal/words"
	"krdbg/model/load"
	"krdbg/model/notation"
	"krdbg/model/service"
	"krdbg/model/step"
	"krdbg/model/thread"
)

// An Agreement is the result of running two programs on the same inputs.
type Agreement struct {
	Tried   int             // how many inputs were run
	Results []service.Place // the places whose values were compared

	// Differ is whether they disagree on some input. If so, Inputs is the first such input, and Sides are its runs.
	Differ bool
	Inputs []service.Setting
	Sides  [2]Side
}

// A Side is one program's run.
type Side struct {
	load.Run
	State service.View
	Words string // how it ended, in words that can follow "it"
}

// IsLimited reports whether the two differ on an input on which at least one of them was stopped by a limit.
func (a Agreement) IsLimited() bool {
	return a.Differ && (a.Sides[0].Stop.IsLimit() || a.Sides[1].Stop.IsLimit())
}

var errNoResult = fault.New(
	"there is nothing to compare: no program prints or delivers a value",
	"Name the values that matter with --result")

// Agree runs two systems on each input of f.For, and stops at the first on which they do not end in the same way with
// the same output and results. Two proved loops agree; a run that meets a limit or waits for a reply agrees with
// nothing. If progress is not nil, it is called now and then with the number of inputs tried.
func Agree(ctx context.Context, a, b *load.System, f notation.Flags, progress func(int)) (Agreement, error) {
	trials, err := Trials(f, a, b)
	if err != nil {
		return Agreement{}, err
	}
	if len(f.Results) == 0 && !canPrintOrDeliver(a, trials[0]) && !canPrintOrDeliver(b, trials[1]) {
		return Agreement{}, errNoResult
	}

	const inputsPerReport = 1024
	report := func(tried int, _ [2]load.Run) error {
		if progress != nil && tried%inputsPerReport == 0 {
			progress(tried)
		}
		return nil
	}
	return agree(ctx, [2]*load.Trial(trials), f, report)
}

// An agreedFunc is called after each input on which two programs agree. If it returns an error, the comparison stops.
type agreedFunc func(tried int, runs [2]load.Run) error

// agree is [Agree] for two trials that are already prepared.
func agree(ctx context.Context, trials [2]*load.Trial, f notation.Flags, agreed agreedFunc) (Agreement, error) {
	a := Agreement{Results: f.Results}
	if len(a.Results) == 0 {
		a.Results = writtenPlaces(trials)
	}
	pair := trialPair{trials: trials, results: a.Results, hasObservable: len(a.Results) > 0}
	done := ctx.Done()

	for given := range notation.EachCombination(f.For) {
		if err := pair.run(given); err != nil {
			return a, fmt.Errorf("%s: %w", With(given), err)
		}
		a.Tried++
		if !pair.agrees() {
			a.Differ = true
			a.Inputs = slices.Clone(given)
			a.Sides = [2]Side{pair.side(0), pair.side(1)}
			return a, nil
		}

		select {
		case <-done:
			return a, fmt.Errorf("stopped after %d of the inputs, on which they agree", a.Tried)
		default:
		}
		if err := agreed(a.Tried, pair.runs); err != nil {
			return a, err
		}
	}

	// Agreement means nothing if no run had anything to compare.
	if !pair.hasObservable {
		return a, errNoResult
	}
	return a, nil
}

// A trialPair runs two programs on the same inputs.
type trialPair struct {
	trials        [2]*load.Trial
	results       []service.Place
	hasObservable bool // whether there are results, or some run has printed or delivered a value

	// These are about the latest input.
	runs   [2]load.Run
	values [2][]byte // each side's values of the results, encoded
}

// run runs both programs on one input, and records their runs and values.
func (p *trialPair) run(given []service.Setting) error {
	for i, t := range p.trials {
		run, err := t.Run(given)
		if err != nil {
			return err
		}
		p.runs[i] = run
		p.values[i] = t.State().AppendValues(p.values[i][:0], p.results)

		if !p.hasObservable {
			delivers := run.Kind == thread.SPlus || run.Kind == thread.SMinus
			p.hasObservable = delivers || len(t.State().Output()) > 0
		}
	}
	return nil
}

// agrees reports whether the two latest runs agree, as [Agree] defines it.
func (p *trialPair) agrees() bool {
	a, b := p.runs[0], p.runs[1]
	if a.Stop == step.Endless && b.Stop == step.Endless {
		return true
	}
	if a.Stop != step.Ended || b.Stop != step.Ended || a.Kind != b.Kind {
		return false
	}
	return bytes.Equal(p.values[0], p.values[1]) &&
		bytes.Equal(p.trials[0].State().Output(), p.trials[1].State().Output())
}

// side returns the latest run of program i, which is 0 or 1.
func (p *trialPair) side(i int) Side {
	t := p.trials[i]
	return Side{Run: p.runs[i], State: t.State(), Words: t.Tell(p.runs[i])}
}

// With returns a phrase that names an input, such as "for x=1, y=2" or "with no input".
func With(given []service.Setting) string {
	const longest = 80
	if len(given) == 0 {
		return "with no input"
	}
	settings := make([]string, len(given))
	for i, s := range given {
		settings[i] = words.Shorten(s.String(), longest)
	}
	return "for " + strings.Join(settings, ", ")
}
