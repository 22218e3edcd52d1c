package input

import (
	"github.com/spf13/cobra"

	"krdbg/cmd/krdbg/internal/choice"
	"krdbg/internal/runflags"
	"krdbg/model/notation"
	"krdbg/model/service"
)

// addServices declares --use, --state and --init.
func addServices(cmd *cobra.Command, s *runflags.Services, usual notation.Use) {
	usage := "let services answer the actions that they know"
	if usual == notation.UseByText {
		usage += " (the default in higher notations and systems)"
	}
	flags := cmd.Flags()
	flags.BoolFunc("use", usage, s.SetUse)
	flags.Func("state", "a starting value, `NAME=VALUE`, such as smnnc:x=3; may be repeated", s.AddSetting)
	flags.StringArrayVar(&s.Inits, "init", nil,
		"run this `FILE` first, and keep the state that it leaves; may be repeated")
	choice.OfferBy(cmd, "state", completeState)
}

// completeState offers the start of a value for --state.
func completeState(*cobra.Command, []string, string) ([]cobra.Completion, cobra.ShellCompDirective) {
	var starts []cobra.Completion
	for _, d := range service.Descriptions() {
		if d.HasState {
			starts = append(starts, cobra.CompletionWithDesc(d.Name+":", d.Gist))
		}
	}
	starts = append(starts, cobra.CompletionWithDesc("INPUT=", "what read reads"))
	return starts, cobra.ShellCompDirectiveNoFileComp | cobra.ShellCompDirectiveNoSpace
}
