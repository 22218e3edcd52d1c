package grade

import (
	"fmt"
	"slices"

	"krdbg/model/load"
	"krdbg/model/notation"
	"krdbg/model/service"
	"krdbg/model/step"
)

// Trials returns a trial for each system, ready for the inputs of f.For. If no system mentions one of the inputs or
// results, it returns a [*service.Error].
func Trials(f notation.Flags, systems ...*load.System) ([]*load.Trial, error) {
	var trials []*load.Trial
	for _, s := range systems {
		t, err := newTrial(s, f, step.UsualSteps)
		if err != nil {
			return nil, err
		}
		trials = append(trials, t)
	}

	mentioned := mentionedBy(systems)
	for _, input := range f.For {
		if err := requireMentioned(input.Place, mentioned, trials); err != nil {
			return trials, fmt.Errorf("--for: %w", err)
		}
	}
	for _, result := range f.Results {
		if err := requireMentioned(result, mentioned, trials); err != nil {
			return trials, fmt.Errorf("--result: %w", err)
		}
	}
	return trials, nil
}

// newTrial returns a trial of s for the inputs of f.For. steps is the limit of each run, unless the flags give one.
func newTrial(s *load.System, f notation.Flags, steps int64) (*load.Trial, error) {
	t, err := s.Trial(notation.FirstInputs(f.For))
	if err != nil {
		return nil, err
	}
	if limit, ok := f.StepLimit(); ok {
		steps = limit
	}
	t.MaxSteps = min(steps, step.MaxSteps)
	return t, nil
}

// mentionedBy returns a state with no values that has every name in the programs of some systems.
func mentionedBy(systems []*load.System) service.View {
	state := service.NewState()
	for _, s := range systems {
		programs := s.Programs()
		for _, init := range s.Inits() {
			programs = append(programs, init.Program)
		}
		for _, p := range programs {
			_, _ = state.Calls(p) // if it had an error, there would be no trial
		}
	}
	return state.Now()
}

// requireMentioned returns an error if no program mentions the place p.
func requireMentioned(p service.Place, mentioned service.View, trials []*load.Trial) error {
	err := mentioned.Require(p.Named())
	if err == nil {
		return nil
	}
	// An input bit is a service only where it has a value, as it does in the trials.
	isSubject := func(c *service.Call) bool { return c.Subject() == p.Name }
	for _, t := range trials {
		if slices.ContainsFunc(t.Calls(), isSubject) {
			return nil
		}
	}
	return err
}

// writtenPlaces returns the places that the two programs write their output to: the focus that `write` fills, and the
// out bits.
func writtenPlaces(trials [2]*load.Trial) []service.Place {
	var places []service.Place
	for _, t := range trials {
		for _, c := range t.Calls() {
			if p, ok := c.Written(); ok && !slices.Contains(places, p) {
				places = append(places, p)
			}
		}
	}
	return places
}

// canPrintOrDeliver reports whether a system has an instruction that prints, writes output or delivers a value. t is
// its trial.
func canPrintOrDeliver(s *load.System, t *load.Trial) bool {
	for _, c := range t.Calls() {
		if _, writes := c.Written(); writes || c.IsOutput() {
			return true
		}
	}
	if s.IsParallel() { // only a program by itself delivers a value
		return false
	}
	for _, u := range s.Programs()[0].Expression() {
		if _, delivers := u.Delivers(); delivers {
			return true
		}
	}
	return false
}
