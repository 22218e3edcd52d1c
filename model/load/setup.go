package load

import (
	"cmp"
	"fmt"
	"slices"
	"sync"

	"krdbg/internal/batch"
	"krdbg/model/notation"
	"krdbg/model/parallel"
	"krdbg/model/service"
	"krdbg/model/step"
)

// A Setup is what gives services their starting state, beside a program's own text.
type Setup struct {
	Settings []service.Setting
	Inits    []*notation.Source // programs that run after the settings, in order

	cache  *cache // or nil
	steps  int64  // that each of those programs may take, or 0 for the usual
	things int    // that the state is confined to, or 0
}

// A start is a starting state, which must be cloned before it is changed.
type start struct {
	state    *service.State
	failures [][]notation.Diagnostic // by program that has run
	err      error
}

// A cache holds the start that was last worked out.
type cache struct {
	mutex    sync.Mutex
	settings string // that it was worked out from
	start    start
}

// Remembering returns a setup that runs its programs again only for other starting values.
func (s Setup) Remembering() Setup {
	s.cache = &cache{}
	return s
}

// Within returns a setup whose programs may each take so many steps, and whose state is confined
// as by [service.State.Confine]. For either, 0 is the usual limit.
func (s Setup) Within(steps int64, things int) Setup {
	s.steps = steps
	s.things = things
	return s.Remembering()
}

// Start returns a new starting state for a program. The setup's settings win over its text's.
func (s Setup) Start(source *notation.Source) (*service.State, error) {
	system := Program{Source: source, Setup: s}.System()
	system.Use = true
	return system.Start()
}

func (s Setup) newState(settings []service.Setting) *service.State {
	state := service.NewState(settings...)
	if s.things > 0 {
		state.Confine(s.things)
	}
	return state
}

// settings returns all starting values, given those of a program's text. Later ones win.
func (s Setup) settings(ofText []service.Setting) []service.Setting {
	var ofInits []service.Setting
	for _, init := range s.Inits {
		ofInits = append(ofInits, init.State...)
	}
	return slices.Concat(ofInits, ofText, s.Settings)
}

// recall returns the start for a text with some starting values, from the cache if it is there.
func (s Setup) recall(ofText []service.Setting) start {
	settings := s.settings(ofText)
	if s.cache == nil {
		return s.workOut(settings)
	}
	s.cache.mutex.Lock()
	defer s.cache.mutex.Unlock()
	if key := fmt.Sprint(settings); key != s.cache.settings {
		s.cache.start = s.workOut(settings)
		s.cache.settings = key
	}
	return s.cache.start
}

// workOut runs the setup's programs from some starting values, up to the first that goes wrong.
func (s Setup) workOut(settings []service.Setting) start {
	prepared := start{state: s.newState(settings)}
	for _, init := range s.Inits {
		prepared = s.after(prepared, init)
		if prepared.err != nil {
			break
		}
	}
	return prepared
}

// after runs a program on a start's state, which it changes.
func (s Setup) after(before start, init *notation.Source) start {
	run, err := batch.New(before.state, parallel.Cyclic, init.Program)
	if err != nil {
		return start{err: err}
	}
	err = s.execute(init, run)
	failures := Failures(init, run.Outcome.Failures[0])
	return start{
		state:    before.state,
		failures: append(slices.Clip(before.failures), failures),
		err:      err,
	}
}

// execute runs a program that prepares the state. Its error is an [*InitError].
func (s Setup) execute(init *notation.Source, run *batch.Batch) error {
	steps := cmp.Or(s.steps, step.UsualSteps)
	if err := run.Execute(steps, nil, nil); err != nil {
		return err
	}
	return initError(init, run.Runner, run.Outcome.Stop)
}
