package runflags

import (
	"errors"
	"strconv"

	"krdbg/internal/fault"
	"krdbg/model/notation"
	"krdbg/model/service"
)

// Services are the flags that say whether services are in use, and with what they start.
type Services struct {
	Use      notation.Use      // --use; [notation.UseByText] if that is not given
	Settings []service.Setting // --state
	Inits    []string          // --init
}

// SetUse reads the value of --use.
func (s *Services) SetUse(text string) error {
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

// AddSetting reads a value of --state.
func (s *Services) AddSetting(text string) error {
	setting, err := service.ParseSetting(text)
	if err != nil {
		return err
	}
	s.Settings = append(s.Settings, setting)
	return nil
}

// GivesState reports whether a starting state is given.
func (s *Services) GivesState() bool {
	return len(s.Settings) > 0 || len(s.Inits) > 0
}

// DecideUse says whether services are in use: as --use says, or else if another flag needs them, or else as usual.
func (s *Services) DecideUse(asked notation.Flags, usual notation.Use) notation.Use {
	switch {
	case s.Use != notation.UseByText:
		return s.Use
	case s.GivesState(), asked.Searches(), len(asked.For) > 0:
		return notation.UseAlways
	}
	return usual
}

// CheckUse refuses --use=false beside a flag that needs services.
func (s *Services) CheckUse(asked notation.Flags) error {
	const mend = "Leave out one or the other"
	switch {
	case s.Use != notation.UseNever:
		return nil
	case s.GivesState():
		return fault.New("--state and --init are for services, which --use=false turns off", mend)
	case asked.HasInputs():
		return fault.New("--for and --result are for services, which --use=false turns off", mend)
	}
	return nil
}

// ParseInit returns a program of --init, in the notation that its text shows. Only if that fails is it read in the
// language of --notation.
func ParseInit(text notation.Text, dialect notation.Dialect, language notation.Language) (*notation.Source, error) {
	options := notation.Options{Dialect: dialect, Use: notation.UseAlways}
	source, err := notation.Parse(text, options)
	if err == nil || language == (notation.Language{}) {
		return source, err
	}
	options.Language = language
	return notation.Parse(text, options)
}
