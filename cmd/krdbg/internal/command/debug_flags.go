package command

import (
	"context"

	"github.com/spf13/cobra"

	"krdbg/cmd/krdbg/internal/input"
	"krdbg/model/load"
	"krdbg/model/notation"
	"krdbg/model/step"
	"krdbg/tui"
)

// debugFlags are all flags of the debugger.
//
// They need no root. To read them from any words, add them to a new [cobra.Command] and call its ParseFlags.
type debugFlags struct {
	shared  *sharedFlags
	reader  *input.Reader
	replies *input.Replies
	moment  *tui.Moment
}

func addDebugFlags(cmd *cobra.Command, shared *sharedFlags) *debugFlags {
	reader := input.AddReader(cmd, shared.dialect)
	reader.AddServices(notation.UseByText)
	reader.AddParallel()
	reader.Asked.AddProperties()
	return &debugFlags{shared: shared, reader: reader, replies: input.AddReplies(cmd), moment: input.AddMoment(cmd)}
}

// pickerOptions returns what the flags say of any program that is opened.
func (f *debugFlags) pickerOptions() tui.Options {
	o := screenOptions(f.shared)
	o.Language = f.reader.Language
	o.Use = f.reader.Use()
	o.Seed = f.replies.Seed
	o.Moment = *f.moment
	return o
}

// options returns pickerOptions, and what the flags say of the programs on the command line.
func (f *debugFlags) options() tui.Options {
	o := f.pickerOptions()
	o.Parallel = f.reader.Parallel
	o.Flags = f.reader.Asked.Flags
	o.Replies = f.replies.Script
	o.Toggles = f.replies.Toggles()
	o.Schedule = f.replies.Schedule
	return o
}

// check refuses flags that do not fit the programs, so that the screen need not open for that.
func (f *debugFlags) check(ctx context.Context, programs []load.Program) error {
	system, err := load.Join(programs)
	if err != nil {
		return err
	}
	if err := f.checkReplies(system); err != nil {
		return err
	}
	return f.checkProperties(ctx, system)
}

// checkReplies refuses replies and turns that do not fit the system. It runs a given schedule, since only that shows a
// turn that cannot be taken.
func (f *debugFlags) checkReplies(system *load.System) error {
	plan, _, err := f.replies.Plan(system)
	if err != nil || plan.Schedule == nil {
		return err
	}
	plan.MaxSteps = step.UsualSteps
	_, err = plan.Execute()
	return err
}

// checkProperties refuses a property with a name that the programs lack. A search of one state finds that out.
func (f *debugFlags) checkProperties(ctx context.Context, system *load.System) error {
	if !f.reader.Asked.Searches() {
		return nil
	}
	options := load.Options(f.reader.Asked.Flags)
	options.MaxStates = 1
	_, err := system.Search(ctx, options)
	return err
}
