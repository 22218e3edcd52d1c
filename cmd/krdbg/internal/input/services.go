package input

import (
	"errors"
	"strconv"

	"github.com/spf13/cobra"

	"krdbg/cmd/krdbg/internal/choice"
	"krdbg/model/notation"
	"krdbg/model/service"
)

// Services are the flags that say whether services are in use, and with what they start.
type Services struct {
	Use      notation.Use      // --use; [notation.UseByText] if that is not given
	Settings []service.Setting // --state
	Inits    []string          // --init

	usual notation.Use // the command's default, for when no flag decides
}

// GivesState reports whether a starting state is given.
func (s *Services) GivesState() bool {
	return len(s.Settings) > 0 || len(s.Inits) > 0
}

func (s *Services) add(cmd *cobra.Command, usual notation.Use) {
	s.usual = usual
	usage := "let services answer the actions that they know"
	if usual == notation.UseByText {
		usage += " (the default in higher notations and systems)"
	}
	flags := cmd.Flags()
	flags.BoolFunc("use", usage, s.setUse)
	flags.Func("state", "a starting value, `NAME=VALUE`, such as smnnc:x=3; may be repeated", s.addSetting)
	flags.StringArrayVar(&s.Inits, "init", nil,
		"run this `FILE` first, and keep the state that it leaves; may be repeated")
	choice.OfferBy(cmd, "state", completeState)
}

func (s *Services) setUse(text string) error {
	on, err := strconv.ParseBool(text)
	switch {
	case err != nil:
		return errors.New("write --use, or --use=false")
	case on:
		s.Use = notation.UseAlways
	default:
		s.Use = notation.UseNever
	}
	return nil
}

func (s *Services) addSetting(text string) error {
	setting, err := service.ParseSetting(text)
	if err != nil {
		return err
	}
	s.Settings = append(s.Settings, setting)
	return nil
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
