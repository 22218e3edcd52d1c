package command

import (
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"krdbg/cmd/krdbg/internal/input"
	"krdbg/samples"
)

func newSamples() *cobra.Command {
	return &cobra.Command{
		Use:       "samples [NAME]",
		Short:     "List the samples, or print one",
		Example:   "  krdbg samples\n  krdbg samples turnstile",
		Args:      cobra.MaximumNArgs(1),
		ValidArgs: samples.Names(),
		RunE:      runSamples,
	}
}

func runSamples(cmd *cobra.Command, args []string) error {
	if len(args) == 0 {
		listSamples(cmd.OutOrStdout())
		return nil
	}
	s, err := input.FindSample(args[0])
	if err != nil {
		return err
	}
	fmt.Fprint(cmd.OutOrStdout(), s.Content)
	return nil
}

func listSamples(w io.Writer) {
	for _, s := range samples.All() {
		fmt.Fprintf(w, "%-17s  %s\n", s.Name, s.Description)
	}
}
