// Package choice has the flags that take one of a few names, and tells the shell what a flag may be completed to.
package choice

import (
	"fmt"

	"github.com/spf13/cobra"

	"krdbg/internal/words"
)

// AddFlag adds a flag that takes the name of one of the options, and stores that option in chosen.
func AddFlag[T fmt.Stringer](cmd *cobra.Command, chosen *T, flag, usage string, options []T) {
	cmd.Flags().Func(flag, usage+": "+words.List(options), func(name string) (err error) {
		*chosen, err = words.Find(options, name)
		return err
	})
	Offer(cmd, flag, words.Strings(options))
}

// Offer has the shell complete a flag to these values, and not to the names of files.
func Offer(cmd *cobra.Command, flag string, values []string) {
	OfferBy(cmd, flag, cobra.FixedCompletions(values, cobra.ShellCompDirectiveNoFileComp))
}

// OfferNothing keeps the shell from completing a flag to the names of files.
func OfferNothing(cmd *cobra.Command, flag string) {
	Offer(cmd, flag, nil)
}

// OfferBy has the shell complete a flag to what a function returns.
func OfferBy(cmd *cobra.Command, flag string, complete cobra.CompletionFunc) {
	// This fails only for a flag that does not exist, which the completion tests would show.
	_ = cmd.RegisterFlagCompletionFunc(flag, complete)
}
