package load

import (
	"cmp"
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
	steps  int64 // that each of those programs may take, or 0 for the usual
	things int   // that the state is confined to, or 0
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

// Within returns a setup whose programs may each take so many steps, and whose state is confined
// as by [service.State.Confine]. For either, 0 is the usual limit.
func (s Setup) Within(steps int64, things int) Setup {
	s.steps, s.things = steps, things
	return s.Remembering()
}

func (s Setup) newState(settings []service.Setting) *service.State {
	state := service.NewState(settings...)
	if s.things > 0 {
		state.Confine(s.things)
	}
	return state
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
	start := started{state: s.newState(settings)}
	for _, init := range s.Inits {
		if start.err == nil {
			start = s.after(start, init)
		}
	}
	if s.latest != nil {
		s.latest.settings, s.latest.started = fmt.Sprint(settings), start
	}
	return start
}

// after runs a program on the state.
func (s Setup) after(start started, init *notation.Source) started {
	r, err := newRunner(start.state, init.Program)
	if err != nil {
		return started{err: err}
	}
	o := s.run(r)
	return started{start.state, append(slices.Clip(start.failures), Failures(init, o.Failures[0])), Trouble(init, r, o.Stop)}
}

func newRunner(state *service.State, programs ...model.Program) (*parallel.Runner, error) {
	system, err := parallel.Bind(state, programs...)
	if err != nil {
		return nil, err
	}
	return parallel.NewRunner(system, parallel.Cyclic, step.Replies{}), nil
}

func (s Setup) run(init *parallel.Runner) parallel.Outcome {
	o, _ := init.Run(cmp.Or(s.steps, step.UsualSteps), nil, nil) // only a schedule can be wrong
	return o
}

// An InitError says why a program that prepares the state has not done so.
type InitError struct {
	Place   notation.Place
	Cause   string
	Limited bool // whether it has only met a limit
}

func (e *InitError) Error() string {
	return fmt.Sprintf("%v: %s\nA program for --init, or under init:, must terminate or run off its end, without asking anything", e.Place, e.Cause)
}

// Trouble returns an [*InitError] if something is wrong with how a program that prepares the state has stopped.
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
	return &InitError{init.Place(min(end.Index, init.Program.Len()-1)), trouble, stop.IsLimit()}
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
