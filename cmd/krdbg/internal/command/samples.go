package command

import (
	"fmt"

	"github.com/spf13/cobra"

	"krdbg/samples"
)

func newSamples() *cobra.Command {
	return &cobra.Command{
		Use:       "samples [NAME]",
		Short:     "List the samples, or print one",
		Example:   "  krdbg samples\n  krdbg samples turnstile",
		Args:      cobra.MaximumNArgs(1),
		ValidArgs: samples.Names(),
		RunE: func(cmd *cobra.Command, args []string) error {
			if len(args) == 1 {
				s, err := findSample(args[0])
				fmt.Fprint(cmd.OutOrStdout(), s.Content)
				return err
			}
			for _, s := range samples.All() {
				fmt.Fprintf(cmd.OutOrStdout(), "%-17s  %s\n", s.Name, s.Description)
			}
			return nil
		},
	}
}

func findSample(name string) (samples.Sample, error) {
	s, ok := samples.Find(name)
	if !ok {
		return s, fmt.Errorf("there is no sample %q\n`krdbg samples` lists them", name)
	}
	return s, nil
}
