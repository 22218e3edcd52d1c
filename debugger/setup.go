package debugger

import (
	"fmt"
	"slices"

	"krdbg/model"
	"krdbg/model/notation"
	"krdbg/model/service"
)

// UsualSteps is how many steps a run with services in use gets, unless somebody says otherwise.
const UsualSteps = 100_000_000

// A Setup is what gives services their starting state, beside a program's own text.
type Setup struct {
	Settings []service.Setting
	Inits    []*notation.Source // programs that run after the settings, in order
}

// Start returns a new starting state for a program. The setup's settings win over its text's.
func (s Setup) Start(source *notation.Source) (*service.State, error) {
	var settings []service.Setting
	for _, program := range append(slices.Clip(s.Inits), source) {
		settings = append(settings, program.State...)
	}
	state := service.NewState(append(settings, s.Settings...)...)
	for _, init := range s.Inits {
		r, err := Plan{Program: init.Program, State: state, MaxSteps: UsualSteps}.Execute()
		if err != nil {
			return nil, err
		}
		if trouble := r.trouble(init); trouble != "" {
			return nil, fmt.Errorf("%v: %s\nA program for --init must terminate or run off its end, without asking anything",
				init.Place(min(r.End().Index, init.Program.Len()-1)), trouble)
		}
	}
	return state, nil
}

// trouble says what is wrong with how an initialising run stopped, if anything is.
func (r Run) trouble(source *notation.Source) string {
	end := r.End()
	switch ending := source.Ending(end.Index, end.Ending); {
	case ending == model.Terminated, ending == model.OffEnd:
		return ""
	case ending != model.NoEnding:
		return "it ends in " + source.Explain(end.Index, end.Ending)
	case r.stop == Waiting:
		return "no service answers " + source.Program.At(end.Index).String()
	case r.stop == Endless:
		return "it repeats for ever"
	case r.stop == Limited:
		_, words := r.Limit()
		return words
	}
	return fmt.Sprintf("it has not ended after %d steps", UsualSteps)
}
