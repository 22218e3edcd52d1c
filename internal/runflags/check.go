package runflags

import (
	"context"

	"krdbg/model"
	"krdbg/model/load"
	"krdbg/model/notation"
	"krdbg/model/step"
)

// Check refuses flags that do not fit a program, or the programs of a system.
func Check(ctx context.Context, programs []load.Program, replies *Replies, asked notation.Flags) error {
	system, err := load.Join(programs)
	if err != nil {
		return err
	}
	if err := checkReplies(system, replies); err != nil {
		return err
	}
	return checkProperties(ctx, system, asked)
}

// checkReplies refuses replies and turns that do not fit the system. It runs a given schedule, since only that shows a
// turn that cannot be taken.
func checkReplies(system *load.System, replies *Replies) error {
	plan, _, err := replies.Plan(system)
	if err != nil || plan.Schedule == nil {
		return err
	}
	plan.MaxSteps = step.UsualSteps
	_, err = plan.Execute()
	return err
}

// checkProperties refuses a property with a name that the programs lack. A search of one state finds that out.
func checkProperties(ctx context.Context, system *load.System, asked notation.Flags) error {
	if !asked.Searches() {
		return nil
	}
	options := load.Options(asked)
	options.MaxStates = 1
	_, err := system.Search(ctx, options)
	return err
}

// CheckPair refuses a starting state that cannot be made for two compared programs, and a --set that does not fit.
func CheckPair(both []load.Program, replies *Replies) error {
	programs := []model.Program{both[0].Source.Program, both[1].Source.Program}
	for _, p := range both {
		state, err := p.System().Start()
		if err != nil {
			return err
		}
		if p.Use != notation.UseAlways {
			state = nil
		}
		if err := replies.checkToggles(programs, state); err != nil {
			return err
		}
	}
	return nil
}
