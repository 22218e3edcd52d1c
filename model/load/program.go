// Package load holds programs that have been read, with all that it takes to run them.
package load

import (
	"fmt"
	"path/filepath"
	"slices"
	"strconv"
	"sync"

	"krdbg/model"
	"krdbg/model/notation"
	"krdbg/model/parallel"
	"krdbg/model/service"
)

// A Program is a text that has been read, and where it came from.
type Program struct {
	Source  *notation.Source
	Dialect notation.Dialect
	Path    string // of its file, which is watched and saved to; or ""
	Sample  bool   // whether it is the sample of its name

	// These are what the source was read with, and is read with again after an edit.
	Language notation.Language
	Use      notation.Use

	Setup Setup         // of the services, if they are in use
	Text  notation.Text // if Source is nil: a text that is no program yet, which opens in the editor
}

// Options returns what the text is read with, by itself or as one of several in parallel.
func (p Program) Options(inSystem bool) notation.Options {
	return notation.Options{Language: p.Language, Dialect: p.Dialect, Use: p.Use, InSystem: inSystem}
}

// A System is one program, or several that run in parallel, with their starting state.
type System struct {
	Members []notation.Member
	Init    *notation.Source // that its text has, or nil
	Setup   Setup
	Use     bool
	Flags   notation.Flags // of its text's `krdbg:` lines

	settings []service.Setting // of those lines
	start    func() started
}

// System returns the program as a system of one, or the system that its text is.
func (p Program) System() *System {
	s := &System{Members: []notation.Member{{Name: "1", Source: p.Source}}, Setup: p.Setup, Use: p.Source.Use, Flags: p.Source.Flags, settings: p.Source.State}
	if text := p.Source.System; text != nil {
		s.Members, s.Init = text.Members, text.Init
	}
	return s.prepared()
}

// Join is [Program.System] for one program. Of several, each read for a system, it makes one in which they are named as their files are.
func Join(programs []Program) (*System, error) {
	if len(programs) == 1 {
		return programs[0].System(), nil
	} else if len(programs) < 2 || len(programs) > parallel.MaxPrograms {
		return nil, fmt.Errorf("a system has 2 to %d programs, and this has %d\nGive --parallel a PROGRAM for each", parallel.MaxPrograms, len(programs))
	}
	s := &System{Setup: programs[0].Setup}
	for i, p := range programs {
		name := p.Source.Text.Name
		if p.Source.System != nil {
			return nil, fmt.Errorf("%s is a system already\nGive --parallel single programs, or add to that file", notation.Printable(name))
		}
		if base := filepath.Base(name); !slices.ContainsFunc(programs, func(q Program) bool { return q.Path != p.Path && filepath.Base(q.Path) == base }) {
			name = base
		}
		if p.Path == "" && !p.Sample {
			name = strconv.Itoa(i + 1)
		} else if slices.ContainsFunc(s.Members, func(m notation.Member) bool { return m.Name == name }) { // two copies of one program
			name += "-" + strconv.Itoa(i+1)
		}
		s.Members, s.settings = append(s.Members, notation.Member{Name: name, Source: p.Source}), append(s.settings, p.Source.State...)
		s.Use, s.Flags = s.Use || p.Source.Use, s.Flags.With(p.Source.Flags)
	}
	return s.prepared(), nil
}

func (s *System) prepared() *System {
	s.start = sync.OnceValue(func() started {
		start := s.Setup.recall(s.settings)
		if start.err == nil && s.Init != nil {
			start.state = start.state.Clone()
			start = s.Setup.after(start, s.Init)
		}
		return start
	})
	return s
}

// IsParallel reports whether there are several programs.
func (s *System) IsParallel() bool { return len(s.Members) > 1 }

// Programs returns the K_r form of each.
func (s *System) Programs() []model.Program {
	programs := make([]model.Program, len(s.Members))
	for i, m := range s.Members {
		programs[i] = m.Source.Program
	}
	return programs
}

// Settings returns all starting values. Later ones win.
func (s *System) Settings() []service.Setting { return s.Setup.settings(s.settings) }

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
	start := s.start()
	if start.err != nil {
		return nil, start.err
	}
	return start.state.Clone(), nil
}

// Bind returns the programs, bound to a new starting state.
func (s *System) Bind() (parallel.System, error) {
	state, err := s.Start()
	if err != nil {
		return nil, err
	}
	return parallel.Bind(state, s.Programs()...)
}

// Review returns the warnings about each program, and those about the programs that prepare the
// state. The given values count as starting values beside the system's own.
func (s *System) Review(given ...service.Setting) (own [][]notation.Diagnostic, others []notation.Diagnostic) {
	var sources []*notation.Source
	for _, m := range s.Members {
		sources = append(sources, m.Source)
	}
	all := notation.Review(append(sources, s.Inits()...), append(s.Settings(), given...))
	for i, init := range s.Inits() {
		var failed []notation.Diagnostic
		if s.Use && len(given) == 0 && i < len(s.start().failures) {
			failed = s.start().failures[i]
		}
		others = append(others, init.Merge(all[len(sources)+i], failed)...)
	}
	return all[:len(sources)], others
}
