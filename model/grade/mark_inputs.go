package grade

import (
	"bytes"
	"cmp"
	"context"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"krdbg/model/load"
	"krdbg/model/notation"
	"krdbg/model/service"
	"krdbg/model/step"
)

func (e *Exercise) judgeInputs(ctx context.Context, answer *load.System) (Mark, error) {
	f, each := e.options.Flags, cmp.Or(min(int64(e.budget.steps), step.MaxSteps), step.UsualSteps)
	if steps, ok := f.StepLimit(); ok {
		each = min(steps, step.MaxSteps)
	}
	var trials [2]*load.Trial
	for i, s := range []*load.System{e.Model, answer} {
		var err error
		if trials[i], err = s.Trial(notation.FirstInputs(f.For)); err != nil {
			return Mark{}, err
		}
		trials[i].MaxSteps = each
	}
	if len(f.Results) == 0 && !canShow(e.Model, trials[0]) {
		return Mark{}, errNoResult
	}
	// All runs together have a budget too, which grows with the model's steps.
	const runs, slower = 3, 1000
	left := runs * each
	a, err := agree(ctx, trials, f, func(_ int, both [2]load.Run) error {
		if left += slower*both[0].Steps - both[1].Steps; left < 0 {
			return fmt.Errorf("it is right so far, but takes over %d times the model's steps", slower)
		}
		return nil
	})
	switch {
	case err != nil:
		return Mark{}, err
	case !a.Differ && a.Tried == 1:
		return Mark{OK, "it agrees with the model on its one input"}, nil
	case !a.Differ:
		return Mark{OK, fmt.Sprintf("it agrees with the model on all %d inputs", a.Tried)}, nil
	}
	m := Mark{Wrong, With(a.Inputs) + " " + a.difference()}
	if answer == e.Model {
		m.Reason = With(a.Inputs) + " it " + a.Sides[0].Words
	}
	if a.IsLimited() {
		m.Verdict = Undecided
	}
	return m, nil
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
