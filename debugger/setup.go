package debugger

import (
	"fmt"
	"slices"
	"sync"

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

	latest *memory
}

// A memory is the start that was last worked out.
type memory struct {
	sync.Mutex
	settings string
	started
}

type started struct {
	state    *service.State
	failures []notation.Diagnostic
	err      error
}

// Remembering returns a setup that runs its programs again only for other starting values.
func (s Setup) Remembering() Setup {
	s.latest = &memory{}
	return s
}

// Start returns a new starting state for a program. The setup's settings win over its text's.
func (s Setup) Start(source *notation.Source) (*service.State, error) {
	start := s.recall(source)
	if start.err == nil && s.remembers() {
		return start.state.Clone(), nil
	}
	return start.state, start.err
}

// Warnings returns those about a program, and then those about the setup's own: their slips, and what failed when they ran.
func (s Setup) Warnings(source *notation.Source) (own, others []notation.Diagnostic) {
	all := notation.Review(append([]*notation.Source{source}, s.Inits...), s.Settings)
	if others = slices.Concat(all[1:]...); len(s.Inits) > 0 {
		others = append(others, s.recall(source).failures...)
	}
	return all[0], others
}

func (s Setup) remembers() bool { return s.latest != nil && len(s.Inits) > 0 }

func (s Setup) recall(source *notation.Source) started {
	var settings []service.Setting
	for _, program := range append(slices.Clip(s.Inits), source) {
		settings = append(settings, program.State...)
	}
	if settings = append(settings, s.Settings...); !s.remembers() {
		return s.run(settings)
	}
	s.latest.Lock()
	defer s.latest.Unlock()
	if key := fmt.Sprint(settings); key != s.latest.settings {
		s.latest.settings, s.latest.started = key, s.run(settings)
	}
	return s.latest.started
}

func (s Setup) run(settings []service.Setting) started {
	start := started{state: service.NewState(settings...)}
	for _, init := range s.Inits {
		r, err := Plan{Program: init.Program, State: start.state, MaxSteps: UsualSteps}.Execute()
		if err != nil {
			return started{err: err}
		}
		if trouble := r.trouble(init); trouble != "" {
			return started{err: fmt.Errorf("%v: %s\nA program for --init must terminate or run off its end, without asking anything",
				init.Place(min(r.End().Index, init.Program.Len()-1)), trouble)}
		}
		start.failures = append(start.failures, r.Warnings(init)...)
	}
	return start
}

// Warnings points out each instruction that failed without a sound. The copies that a power makes count as one.
func (r Run) Warnings(source *notation.Source) (warnings []notation.Diagnostic) {
	warned := map[int]bool{}
	for f := range r.Failures() {
		if start, _ := source.Span(f.Index); !warned[start] {
			warned[start] = true
			cause := fmt.Sprintf("`%.60v` failed at step %d, and nothing tests it: %.100s", source.Program.At(f.Index), f.Step, f.Why)
			warnings = append(warnings, notation.Diagnostic{Place: source.Place(f.Index), Cause: notation.Printable(cause), Warning: true})
		}
	}
	return warnings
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
