package load

import (
	"fmt"
	"slices"
	"sync"

	"krdbg/model"
	"krdbg/model/notation"
	"krdbg/model/parallel"
	"krdbg/model/service"
	"krdbg/model/step"
)

// A Setup is what gives services their starting state, beside a program's own text.
type Setup struct {
	Settings []service.Setting
	Inits    []*notation.Source // programs that run after the settings, in order

	latest *memory
}

// A memory is the start that was last worked out.
type memory struct {
	sync.Mutex
	settings string
	started
}

// A started is a starting state, which must be cloned before it is changed.
type started struct {
	state    *service.State
	failures [][]notation.Diagnostic // by program that has run
	err      error
}

// Remembering returns a setup that runs its programs again only for other starting values.
func (s Setup) Remembering() Setup {
	s.latest = &memory{}
	return s
}

// Start returns a new starting state for a program. The setup's settings win over its text's.
func (s Setup) Start(source *notation.Source) (*service.State, error) {
	system := Program{Source: source, Setup: s}.System()
	system.Use = true
	return system.Start()
}

func (s Setup) settings(ofText []service.Setting) (all []service.Setting) {
	for _, init := range s.Inits {
		all = append(all, init.State...)
	}
	return slices.Concat(all, ofText, s.Settings)
}

func (s Setup) recall(ofText []service.Setting) started {
	settings := s.settings(ofText)
	if s.latest != nil {
		s.latest.Lock()
		defer s.latest.Unlock()
		if s.latest.settings == fmt.Sprint(settings) {
			return s.latest.started
		}
	}
	start := started{state: service.NewState(settings...)}
	for _, init := range s.Inits {
		if start.err == nil {
			start = start.after(init)
		}
	}
	if s.latest != nil {
		s.latest.settings, s.latest.started = fmt.Sprint(settings), start
	}
	return start
}

// after runs a program on the state.
func (s started) after(init *notation.Source) started {
	system, err := parallel.Bind(s.state, init.Program)
	if err != nil {
		return started{err: err}
	}
	r := parallel.NewRunner(system, parallel.Cyclic, step.Replies{})
	o, _ := r.Run(step.UsualSteps, nil, nil) // only a schedule can be wrong
	return started{s.state, append(slices.Clip(s.failures), Failures(init, o.Failures[0])), Trouble(init, r, o.Stop)}
}

// Trouble says what is wrong with how a program that prepares the state has stopped, if anything is.
func Trouble(init *notation.Source, r *parallel.Runner, stop step.Stop) error {
	end, trouble := r.At[0], fmt.Sprintf("it has not ended after %d steps", r.Steps)
	switch ending := init.Ending(end.Index, end.Ending); {
	case ending == model.Terminated, ending == model.OffEnd:
		return nil
	case ending != model.NoEnding:
		trouble = "it ends in " + init.Explain(end.Index, end.Ending)
	case stop == step.Waiting:
		trouble = "no service answers " + init.Program.At(end.Index).String()
	case stop == step.Endless:
		trouble = "it repeats for ever"
	case stop == step.Limited:
		trouble = r.Passing(0)
	}
	return fmt.Errorf("%v: %s\nA program for --init, or under init:, must terminate or run off its end, without asking anything",
		init.Place(min(end.Index, init.Program.Len()-1)), trouble)
}

// Failures points out each instruction that failed without a sound. The copies that a power makes count as one.
func Failures(source *notation.Source, failures []parallel.Failure) (warnings []notation.Diagnostic) {
	warned := map[int]bool{}
	for _, f := range failures {
		if start, _ := source.Span(f.Index); !warned[start] {
			warned[start] = true
			cause := fmt.Sprintf("`%.60v` failed at step %d, and nothing tests it: %.100s", source.Program.At(f.Index), f.Step, f.Why)
			warnings = append(warnings, notation.Diagnostic{Place: source.Place(f.Index), Cause: notation.Printable(cause), Warning: true})
		}
	}
	return warnings
}
