package grade

import (
	"cmp"
	"fmt"
	"slices"

	"krdbg/model"
	"krdbg/model/load"
	"krdbg/model/notation"
	"krdbg/model/service"
	"krdbg/model/step"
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
