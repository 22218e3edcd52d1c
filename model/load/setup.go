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

	cache  *cache // nil unless Remembering was called
	steps  int64  // the most steps that each init may take, or 0 for the usual limit
	things int    // the limit for [service.State.Confine], or 0 for none
}

// A start is the result of preparing a starting state. Its state may be shared, so clone that before changing it.
type start struct {
	state    *service.State
	failures [][]notation.Diagnostic // for each init that has run, the warnings about its failed instructions
	err      error
}

// A cache holds the start that was last computed.
type cache struct {
	mutex    sync.Mutex
	settings string // the starting values that start was computed from, as text
	start    start
}

// Remembering returns a copy of the setup that caches its starting state, so that its inits run again only when the
// starting values change.
func (s Setup) Remembering() Setup {
	s.cache = &cache{}
	return s
}

// Within returns a copy of the setup in which each init may take at most steps steps, and whose state is limited by
// [service.State.Confine] with things. For either, 0 is the usual limit. The copy has a new cache, as from
// [Setup.Remembering].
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

// allSettings returns the starting values of the inits, then those of a program's text, then the setup's own. Later
// ones win.
func (s Setup) allSettings(ofText []service.Setting) []service.Setting {
	var ofInits []service.Setting
	for _, init := range s.Inits {
		ofInits = append(ofInits, init.State...)
	}
	return slices.Concat(ofInits, ofText, s.Settings)
}

// cachedStart returns the start for a text with the given starting values. It computes that unless the cache has it.
func (s Setup) cachedStart(ofText []service.Setting) start {
	settings := s.allSettings(ofText)
	if s.cache == nil {
		return s.computeStart(settings)
	}
	s.cache.mutex.Lock()
	defer s.cache.mutex.Unlock()
	if key := fmt.Sprint(settings); key != s.cache.settings {
		s.cache.start = s.computeStart(settings)
		s.cache.settings = key
	}
	return s.cache.start
}

// computeStart makes a state from the settings and runs the inits on it. It stops at the first init that has an error.
func (s Setup) computeStart(settings []service.Setting) start {
	prepared := start{state: s.newState(settings)}
	for _, init := range s.Inits {
		prepared = s.runInit(prepared, init)
		if prepared.err != nil {
			break
		}
	}
	return prepared
}

// runInit runs an init on before's state, which it changes, and returns the resulting start.
func (s Setup) runInit(before start, init *notation.Source) start {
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

// execute runs an init that is already bound to a state as run. Its error is an [*InitError].
func (s Setup) execute(init *notation.Source, run *batch.Batch) error {
	steps := cmp.Or(s.steps, step.UsualSteps)
	if err := run.Execute(steps, nil, nil); err != nil {
		return err
	}
	return initError(init, run.Runner, run.Outcome.Stop)
}
