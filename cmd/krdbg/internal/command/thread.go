package command

import (
	"errors"

	"github.com/spf13/cobra"

	"krdbg/cmd/krdbg/internal/choice"
	"krdbg/cmd/krdbg/internal/input"
	"krdbg/cmd/krdbg/internal/output"
	"krdbg/model/grade"
	"krdbg/model/thread"
	"krdbg/model/use"
)

type threadCommand struct {
	base
	reader  *input.Reader
	format  output.Format[thread.Thread]
	minimal bool
	asJSON  bool
}

func newThread(shared *sharedFlags) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "thread PROGRAM",
		Short: "Print a program's thread, as equations or a picture",
		Long: `Extract a program's thread. The format text nests terms as the paper does, and
linear has one equation for each state; synth reads both. boxes is a picture.
The others are for LaTeX, Graphviz, Mermaid, TikZ, and mCRL2 or CADP. A system's
thread is that of the cyclic schedule.`,
		Example: `  krdbg thread --sample thread-q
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
	addJSONFlag(cmd, &c.asJSON)
	cmd.RunE = c.run
	return cmd
}

func (c *threadCommand) run(_ *cobra.Command, args []string) error {
	if c.asJSON && c.isGiven("format") {
		return errors.New("--json is a format of its own: leave out either it or --format")
	}
	t, err := c.extract(args)
	if err != nil {
		return err
	}
	if c.minimal {
		t = t.Minimal()
	}
	if c.asJSON {
		return output.WriteThreadJSON(c.stdout(), t)
	}
	return c.console().DrawThread(c.format, t)
}

func (c *threadCommand) extract(args []string) (thread.Thread, error) {
	system, err := readReviewed(c.console(), c.reader, args)
	if err != nil {
		return thread.Thread{}, err
	}
	limitMemoryIfUsed(system)
	subject := grade.Subject{System: system}
	behaviour, err := subject.Behaviour(use.Limits{States: c.reader.Asked.MaxStates})
	return behaviour.Thread, err
}
