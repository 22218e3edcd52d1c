package command

import (
	"errors"

	"github.com/spf13/cobra"

	"krdbg/model/notation"
	"krdbg/tui"
)

func newCompare(s *sharedFlags) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "compare A B",
		Short: "Step through two programs together",
		Long: `Open two PROGRAMs, one above the other, and step them action by action on the
same replies. The key w plays the shortest witness, d derives A = B, and e edits
while the verdicts follow. With --use each has a state of its own.`,
		Example: `  krdbg compare -e 'a;!' -e '+a;!'
  krdbg compare --sample parity --sample parity-short --use`,
	}
	in := addInputs(cmd, s)
	in.addServiceFlags(notation.UseNever)
	cmd.RunE = func(_ *cobra.Command, args []string) error {
		return in.open(args, s.screen(), func() ([]tui.Program, error) {
			both, err := in.pair(args)
			if err == nil && (both[0].Source.System != nil || both[1].Source.System != nil) {
				err = errors.New("compare steps through two single programs, and one of these is a system\nOpen it by itself, or compare the threads with `krdbg equiv`")
			}
			for i := 0; err == nil && i < len(both); i++ {
				_, err = both[i].System().Start()
			}
			return both, err
		})
	}
	return cmd
}
