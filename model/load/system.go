package load

import (
	"slices"
	"strconv"
	"sync"

	"krdbg/internal/tell"
	"krdbg/model"
	"krdbg/model/notation"
	"krdbg/model/parallel"
	"krdbg/model/service"
)

// A System is one program, or several that run in parallel, with their starting state.
type System struct {
	Members []notation.Member
	Init    *notation.Source // the text's own init: part, or nil
	Setup   Setup
	Use     bool           // whether services are in use
	Flags   notation.Flags // the flags in the text's `krdbg:` lines

	settings []service.Setting // the starting values in those lines
	start    func() start      // prepares the state when it is first called
}

func newSystem(setup Setup) *System {
	s := &System{Setup: setup}
	s.start = sync.OnceValue(s.prepare)
	return s
}

// prepare returns the start after the setup's inits, and then the text's own, have run.
func (s *System) prepare() start {
	shared := s.Setup.cachedStart(s.settings)
	if shared.err != nil || s.Init == nil {
		return shared
	}
	own := shared
	own.state = shared.state.Clone()
	return s.Setup.runInit(own, s.Init)
}

// IsParallel reports whether there are several programs.
func (s *System) IsParallel() bool { return len(s.Members) > 1 }

// Called returns what a sentence calls the program at an index of Members.
func (s *System) Called(program int) string { return tell.Called(s.Members, program) }

// Title returns a heading for the program at an index of Members: "2 reader", or "program 2" if it has no name.
func (s *System) Title(program int) string {
	number := strconv.Itoa(program + 1)
	name := s.Members[program].Name
	if name == number {
		return "program " + number
	}
	return number + " " + name
}

// Programs returns the K_r form of each member.
func (s *System) Programs() []model.Program {
	programs := make([]model.Program, len(s.Members))
	for i, m := range s.Members {
		programs[i] = m.Source.Program
	}
	return programs
}

// Settings returns all starting values. Later ones win.
func (s *System) Settings() []service.Setting { return s.Setup.allSettings(s.settings) }

// Inits returns all programs that run before the others, in order.
func (s *System) Inits() []*notation.Source {
	if s.Init == nil {
		return s.Setup.Inits
	}
	return append(slices.Clip(s.Setup.Inits), s.Init)
}

// Start returns a new starting state, or nil if no services are in use. The programs that prepare it run only once.
func (s *System) Start() (*service.State, error) {
	if !s.Use {
		return nil, nil
	}
	prepared := s.start()
	if prepared.err != nil {
		return nil, prepared.err
	}
	return prepared.state.Clone(), nil
}

// Bind returns the programs, bound to a new starting state.
func (s *System) Bind() (parallel.System, error) {
	state, err := s.Start()
	if err != nil {
		return nil, err
	}
	return parallel.Bind(state, s.Programs()...)
}

// Review returns the warnings about each member, in own, and those about the inits, in others. The given values count
// as starting values beside the system's own.
func (s *System) Review(given ...service.Setting) (own [][]notation.Diagnostic, others []notation.Diagnostic) {
	var sources []*notation.Source
	for _, m := range s.Members {
		sources = append(sources, m.Source)
	}
	inits := s.Inits()
	sources = append(sources, inits...)
	settings := append(s.Settings(), given...)
	warnings := notation.Review(sources, settings)

	own = warnings[:len(s.Members)]
	ofInits := warnings[len(s.Members):]
	for i, init := range inits {
		var failures []notation.Diagnostic
		if len(given) == 0 { // what fails from the system's own start need not fail from other values
			failures = s.failuresOfInit(i)
		}
		others = append(others, init.Merge(ofInits[i], failures)...)
	}
	return own, others
}

// failuresOfInit returns the warnings about the instructions that failed in init i of [System.Inits], or nil if that
// init has not run.
func (s *System) failuresOfInit(i int) []notation.Diagnostic {
	if !s.Use {
		return nil
	}
	failures := s.start().failures
	if i >= len(failures) {
		return nil
	}
	return failures[i]
}
