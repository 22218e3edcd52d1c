package input

import (
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"krdbg/cmd/krdbg/internal/choice"
	"krdbg/internal/moment"
)

// AddMoment declares --at, --show and --hide.
func AddMoment(cmd *cobra.Command) *moment.Moment {
	m := &moment.Moment{}
	flags := cmd.Flags()
	flags.Func("at", "open after `N` steps, or turns of a system; or at the run's end; "+
		"or complete, with every branch taken", m.At.Set)
	flags.Func("show", "show just these `PANES`, with commas between them: "+moment.Known().String(), m.Show.Set)
	flags.BoolVar(&m.Hide, "hide", false, "hide every answer, as the key H does")

	choice.Offer(cmd, "at", []string{"end", "complete"})
	choice.OfferBy(cmd, "show", completePanes)
	return m
}

// completePanes offers each pane that is not in the list yet, after those that are.
func completePanes(_ *cobra.Command, _ []string, typed string) ([]cobra.Completion, cobra.ShellCompDirective) {
	listed := typed[:strings.LastIndexByte(typed, ',')+1]
	var values []cobra.Completion
	for _, pane := range moment.Known() {
		var panes moment.Panes
		value := listed + pane.String()
		if panes.Set(value) == nil && !slices.Contains(strings.Split(listed, ","), pane.String()) {
			values = append(values, value)
		}
	}
	return values, cobra.ShellCompDirectiveNoFileComp | cobra.ShellCompDirectiveNoSpace
}
