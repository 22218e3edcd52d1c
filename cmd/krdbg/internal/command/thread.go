package command

import (
	"errors"

	"github.com/spf13/cobra"

	"krdbg/cmd/krdbg/internal/choice"
	"krdbg/cmd/krdbg/internal/input"
	"krdbg/cmd/krdbg/internal/output"
	"krdbg/internal/fault"
	"krdbg/model/grade"
	"krdbg/model/load"
	"krdbg/model/thread"
	"krdbg/model/use"
)

type threadCommand struct {
	base
	reader  *input.Reader
	format  output.Format[thread.Thread]
	minimal bool
	explain bool
	asJSON  bool
}

func newThread(shared *sharedFlags) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "thread PROGRAM",
		Short: "Print a program's thread, as equations or a picture",
		Long: `Extract a program's thread. The format text nests terms as the paper does, and
linear has one equation for each state; synth reads both. boxes is a picture.
The others are for LaTeX, Graphviz, Mermaid, TikZ, and mCRL2 or CADP. A system's
thread is that of the cyclic schedule. With --explain the working comes first:
an equation of the paper's Table 2 for each position that is reached.`,
		Example: `  krdbg thread --sample thread-q
  krdbg thread --sample example-1-short --explain
  krdbg thread -e '+a;a;\\#2' --minimal --format dot
  krdbg thread --sample parity-short --use --minimal`,
	}
	formats := output.ThreadFormats()
	c := &threadCommand{base: base{cmd, shared}, format: formats[0]}
	c.reader = input.AddReader(cmd, shared.dialect)
	c.reader.AddParallel()
	addUseFlags(c.reader)
	choice.AddFlag(cmd, &c.format, "format", "the `FORMAT`, text by default", formats)
	cmd.Flags().BoolVar(&c.minimal, "minimal", false, "merge states that behave alike")
	cmd.Flags().BoolVar(&c.explain, "explain", false, "show how the thread is extracted, an equation at a time")
	addJSONFlag(cmd, &c.asJSON)
	cmd.RunE = c.run
	return cmd
}

func (c *threadCommand) run(_ *cobra.Command, args []string) error {
	if c.asJSON && c.isGiven("format") {
		return errors.New("--json is a format of its own: leave out either it or --format")
	}
	system, err := readReviewed(c.console(), c.reader, args)
	if err != nil {
		return err
	}
	working, err := c.work(system)
	if err != nil {
		return err
	}
	t, err := c.extract(system)
	if err != nil {
		return err
	}

	switch {
	case c.asJSON:
		return output.WriteThreadJSON(c.stdout(), t, working)
	case c.explain:
		return c.console().DrawWorking(c.format, working, t)
	}
	return c.console().DrawThread(c.format, t)
}

// work returns the working under --explain, and otherwise nil.
func (c *threadCommand) work(system *load.System) (*thread.Working, error) {
	switch {
	case !c.explain:
		return nil, nil
	case system.IsParallel():
		return nil, fault.New(
			"this is a system, and the paper's equations extract the thread of a single program",
			"Give one of its programs, or leave out --explain")
	case system.Use:
		return nil, fault.New(
			"services are in use, and the paper's equations know nothing of those",
			"Leave out --use, --state and --init, or else --explain")
	}
	if err := output.CheckForWorking(c.format); err != nil {
		return nil, err
	}
	return thread.Work(system.Programs()[0]), nil
}

func (c *threadCommand) extract(system *load.System) (thread.Thread, error) {
	limitMemoryIfUsed(system)
	subject := grade.Subject{System: system}
	behaviour, err := subject.Behaviour(use.Limits{States: c.reader.Asked.MaxStates})
	if err != nil || !c.minimal {
		return behaviour.Thread, err
	}
	return behaviour.Thread.Minimal(), nil
}
