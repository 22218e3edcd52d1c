package command

import (
	"context"

	"github.com/spf13/cobra"

	"krdbg/cmd/krdbg/internal/input"
	"krdbg/internal/runflags"
	"krdbg/model/load"
	"krdbg/model/notation"
	"krdbg/tui"
)

// debugFlags are all flags of the debugger.
// A lesson takes them too, by the table in package lesson.
type debugFlags struct {
	shared  *sharedFlags
	reader  *input.Reader
	replies *runflags.Replies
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
	return runflags.Check(ctx, programs, f.replies, f.reader.Asked.Flags)
}
