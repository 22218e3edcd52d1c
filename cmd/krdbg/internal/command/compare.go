package command

import (
	"github.com/spf13/cobra"

	"krdbg/cmd/krdbg/internal/input"
	"krdbg/internal/fault"
	"krdbg/internal/runflags"
	"krdbg/model/load"
	"krdbg/model/notation"
	"krdbg/tui"
)

type compareCommand struct {
	base
	reader  *input.Reader
	replies *runflags.Replies
	moment  *tui.Moment
}

func newCompare(shared *sharedFlags) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "compare A B",
		Short: "Step through two programs together",
		Long: `Open two PROGRAMs, one above the other, and step them action by action on the
same replies. The key w plays the shortest witness, d derives A = B, and e edits
while the verdicts follow. With --use each has a state of its own.`,
		Example: `  krdbg compare -e 'a;!' -e '+a;!'
  krdbg compare --sample parity --sample parity-short --use
  krdbg compare -e 'a;!' -e '+a;!' --replies F --at 1 --show tape --hide`,
	}
	c := &compareCommand{base: base{cmd, shared}}
	c.reader = input.AddReader(cmd, shared.dialect)
	c.reader.AddServices(notation.UseNever)
	c.replies = input.AddRepliesAlone(cmd)
	c.moment = input.AddMoment(cmd)
	cmd.RunE = c.run
	return cmd
}

func (c *compareCommand) run(_ *cobra.Command, args []string) error {
	o := screenOptions(c.shared)
	o.Seed = c.replies.Seed
	o.Replies = c.replies.Script
	o.Toggles = c.replies.Toggles()
	o.Moment = *c.moment
	return openScreen(args, o, c.read)
}

// read returns the two programs. It refuses a system, a starting state that cannot be made, and a
// --set that does not fit.
func (c *compareCommand) read(args []string, _ bool) ([]load.Program, error) {
	both, err := c.reader.Pair(args)
	if err != nil {
		return nil, err
	}
	if both[0].Source.System != nil || both[1].Source.System != nil {
		return nil, fault.New(
			"compare steps through two single programs, and one of these is a system",
			"Open it by itself, or compare the threads with `krdbg equiv`")
	}
	return both, runflags.CheckPair(both, c.replies)
}
