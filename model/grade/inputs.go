package grade

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"krdbg/model"
	"krdbg/model/load"
	"krdbg/model/notation"
	"krdbg/model/service"
	"krdbg/model/step"
	"krdbg/model/thread"
)

// Trials returns one for each system, ready for the inputs of some flags. It refuses
// an input or a result that none of them mentions, with a [*service.Error].
func Trials(f notation.Flags, systems ...*load.System) (trials []*load.Trial, err error) {
	mentioned := service.NewState()
	for _, s := range systems {
		t, err := s.Trial(notation.FirstInputs(f.For))
		if err != nil {
			return nil, err
		}
		if steps, ok := f.StepLimit(); ok {
			t.MaxSteps = min(steps, step.MaxSteps)
		}
		trials = append(trials, t)
		programs := s.Programs()
		for _, init := range s.Inits() {
			programs = append(programs, init.Program)
		}
		for _, p := range programs {
			_, _ = mentioned.Calls(p) // as the trial has
		}
	}
	require := func(flag string, p service.Place) error {
		// An input bit is a service only where it has a value.
		if lacking := mentioned.Now().Require(p.Named()); lacking != nil && !slices.ContainsFunc(trials, func(t *load.Trial) bool {
			return slices.ContainsFunc(t.Calls(), func(c *service.Call) bool { return c.Subject() == p.Name })
		}) {
			return fmt.Errorf("%s: %w", flag, lacking)
		}
		return nil
	}
	for _, in := range f.For {
		err = cmp.Or(err, require("--for", in.Place))
	}
	for _, p := range f.Results {
		err = cmp.Or(err, require("--result", p))
	}
	return trials, err
}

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

// written returns the places that stand for output: the focus that `write` fills, and the bits out.
func written(trials [2]*load.Trial) (places []service.Place) {
	for _, t := range trials {
		for _, c := range t.Calls() {
			if p, ok := c.Written(); ok && !slices.Contains(places, p) {
				places = append(places, p)
			}
		}
	}
	return places
}

// canShow reports whether a program has some way to print or to deliver a value.
func canShow(s *load.System, t *load.Trial) bool {
	return slices.ContainsFunc(t.Calls(), func(c *service.Call) bool { _, writes := c.Written(); return writes || c.IsOutput() }) ||
		!s.IsParallel() && slices.ContainsFunc(s.Programs()[0].Expression(), func(u model.Instruction) bool { _, ok := u.Delivers(); return ok })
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

// difference says in a few words what an answer does, and what the model, which is the first side, does instead.
func (a Agreement) difference() string {
	want, got := a.Sides[0], a.Sides[1]
	if got.Stop != step.Ended || want.Stop != step.Ended || got.Kind != want.Kind {
		return fmt.Sprintf("it %s, and the model %s", got.Words, want.Words)
	}
	var wanted, gotten []string
	for _, p := range a.Results {
		if one := []service.Place{p}; !bytes.Equal(want.State.AppendValues(nil, one), got.State.AppendValues(nil, one)) {
			wanted, gotten = append(wanted, p.Name+" = "+want.State.Describe(p)), append(gotten, p.Name+" = "+got.State.Describe(p))
		}
	}
	x, y := want.State.Output(), got.State.Output()
	switch {
	case len(wanted) > 0 && slices.Equal(wanted, gotten):
		return fmt.Sprintf("it ends with %s, which differs from what the model has in the part left out", strings.Join(gotten, ", "))
	case len(wanted) > 0:
		return fmt.Sprintf("it ends with %s, and the model with %s", strings.Join(gotten, ", "), strings.Join(wanted, ", "))
	case bytes.Equal(x, y):
		return "its results share other atoms than those of the model"
	}
	for n := 1; ; n++ {
		if mine, theirs := firstLine(y), firstLine(x); !bytes.Equal(mine, theirs) {
			return fmt.Sprintf("it prints %s as line %d, and the model %s", quotedLine(mine), n, quotedLine(theirs))
		}
		x, y = x[len(firstLine(x)):], y[len(firstLine(y)):]
	}
}

func firstLine(output []byte) []byte { return output[:bytes.IndexByte(output, '\n')+1] }

func quotedLine(line []byte) string {
	if len(line) == 0 {
		return "nothing"
	}
	return strconv.Quote(clipped(string(line[:len(line)-1]), 60))
}
