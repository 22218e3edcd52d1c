package input

import (
	"github.com/spf13/cobra"

	"krdbg/cmd/krdbg/internal/choice"
	"krdbg/debugger"
	"krdbg/internal/runflags"
)

// AddReplies declares --replies, --set, --seed and --schedule.
func AddReplies(cmd *cobra.Command) *runflags.Replies {
	r := AddRepliesAlone(cmd)
	const usage = "whose turn it is in a system: cyclic (the default), random, or `TURNS` such as 1122"
	cmd.Flags().Func("schedule", usage, r.SetSchedule)
	choice.Offer(cmd, "schedule", []string{"cyclic", "random"})
	return r
}

// AddRepliesAlone is [AddReplies] without --schedule, for programs that take no turns.
func AddRepliesAlone(cmd *cobra.Command) *runflags.Replies {
	r := &runflags.Replies{}
	flags := cmd.Flags()
	flags.Func("replies", "replies such as `TFT`, in order, for the tests that are not --set", r.AddLetters)
	flags.Func("set", "fix an action's replies: `ACTION=true`, false or random; may be repeated", r.AddToggle)
	flags.Uint64Var(&r.Seed, "seed", runflags.UsualSeed, "the seed `N` of random replies and turns")

	choice.OfferNothing(cmd, "replies")
	choice.OfferBy(cmd, "set", completeToggle)
	choice.OfferNothing(cmd, "seed")
	return r
}

// completeToggle offers the replies, once the action and its = have been typed.
func completeToggle(_ *cobra.Command, _ []string, typed string) ([]cobra.Completion, cobra.ShellCompDirective) {
	var values []cobra.Completion
	if action, _, found := runflags.CutToggle(typed); found {
		for _, toggle := range debugger.Toggles() {
			values = append(values, action+"="+toggle.String())
		}
	}
	return values, cobra.ShellCompDirectiveNoFileComp
}
