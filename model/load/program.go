package load

import (
	"fmt"
	"path/filepath"
	"slices"
	"strconv"

	"krdbg/internal/fault"
	"krdbg/internal/words"
	"krdbg/model/notation"
	"krdbg/model/parallel"
)

// A Program is a text that has been read, and where it came from.
type Program struct {
	Source  *notation.Source
	Dialect notation.Dialect
	Path    string // of its file, which is watched and saved to; or ""
	Sample  bool   // whether it is one of the built-in samples

	// These are what the source was read with, and is read with again after an edit.
	Language notation.Language
	Use      notation.Use

	Setup Setup         // of the services, if they are in use
	Text  notation.Text // if Source is nil: a text that is no program yet, which opens in the editor
}

// Options returns the options for parsing the program's text. inSystem says whether it will run in parallel with
// others.
func (p Program) Options(inSystem bool) notation.Options {
	return notation.Options{Language: p.Language, Dialect: p.Dialect, Use: p.Use, InSystem: inSystem}
}

// System returns the program as a system of one or, if its text holds several programs, the system of those.
func (p Program) System() *System {
	s := newSystem(p.Setup)
	s.Use = p.Source.Use
	s.Flags = p.Source.Flags
	s.settings = p.Source.State
	if text := p.Source.System; text != nil {
		s.Members = text.Members
		s.Init = text.Init
	} else {
		s.Members = []notation.Member{{Name: "1", Source: p.Source}}
	}
	return s
}

// Join returns a system of the programs, each named after its file. They must have been parsed with
// [notation.Options.InSystem], or each keeps the meaning that it has alone. The first one's Setup is used for all. For
// a single program, Join is [Program.System].
func Join(programs []Program) (*System, error) {
	if len(programs) == 1 {
		return programs[0].System(), nil
	}
	if len(programs) < 2 || len(programs) > parallel.MaxPrograms {
		cause := fmt.Sprintf("a system has 2 to %d programs, and this has %d", parallel.MaxPrograms, len(programs))
		return nil, fault.New(cause, "Give --parallel a PROGRAM for each")
	}
	s := newSystem(programs[0].Setup)
	for _, p := range programs {
		if p.Source.System != nil {
			cause := words.Printable(p.Source.Text.Name) + " is a system already"
			return nil, fault.New(cause, "Give --parallel single programs, or add to that file")
		}
		name := p.memberName(programs, s.Members)
		s.Members = append(s.Members, notation.Member{Name: name, Source: p.Source})
		s.settings = append(s.settings, p.Source.State...)
		s.Use = s.Use || p.Source.Use
		s.Flags = s.Flags.With(p.Source.Flags)
	}
	return s, nil
}

// memberName returns the name of p in a system of all the programs. It differs from those of the members before it.
func (p Program) memberName(all []Program, before []notation.Member) string {
	number := strconv.Itoa(len(before) + 1)
	if p.Path == "" && !p.Sample {
		return number
	}

	name := filepath.Base(p.Source.Text.Name)
	isNamesake := func(q Program) bool { return q.Path != p.Path && filepath.Base(q.Path) == name }
	if slices.ContainsFunc(all, isNamesake) {
		name = p.Source.Text.Name // only its folder tells it apart
	}

	isTaken := slices.ContainsFunc(before, func(m notation.Member) bool { return m.Name == name })
	if isTaken { // by another copy of the same program
		return name + "-" + number
	}
	return name
}
