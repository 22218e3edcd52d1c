package main

import (
	"github.com/spf13/cobra"

	"krdbg/tui"
)

func newCompare(s *settings) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "compare A B",
		Short: "Step through two programs together",
		Long: `Open two PROGRAMs, one above the other, and step them action by action on the
same replies. The key w plays the shortest witness, and d derives A = B.`,
		Example: `  krdbg compare -e 'a;!' -e '+a;!'`,
	}
	in := addInputs(cmd, s)
	cmd.RunE = func(_ *cobra.Command, args []string) error {
		return in.open(args, s.screen(), func() ([]tui.Program, error) {
			a, b, err := in.pair(args)
			return []tui.Program{a, b}, err
		})
	}
	return cmd
}
