// Package session holds programs on a timeline, and the facts worked out about them.
package session

import (
	"slices"

	"krdbg/debugger"
	"krdbg/model"
	"krdbg/model/notation"
)

// A Session is one program, a system or two compared, with what is known about them.
type Session struct {
	Views      []View // one for each program
	Whole      *Whole
	Timeline   *debugger.Timeline
	Stop       debugger.Stop         // of the last move
	Touched    bool                  // whether the user has moved in it or set anything
	Answerable bool                  // whether services, which are not in use, would answer something
	Others     []notation.Diagnostic // warnings about the programs that prepare the state
	start      string                // all that decides a run, but for the programs
	cancel     func()                // of the search, or nil
}

// Of returns a session for a program with no source.
func Of(p model.Program, seed uint64) *Session {
	d := debugger.New(p, seed)
	s := &Session{Timeline: d.Timeline(), Whole: &Whole{Run: d.Timeline()}}
	s.Views = []View{{Run: d, Whole: s.Whole}}
	return s
}

func (s *Session) follow(t *debugger.Timeline) {
	s.Timeline, s.Whole.Run = t, t
	for i, d := range t.Programs() {
		s.Views[i].Run = d
	}
}

// Executor returns the chosen program's cursor.
func (s *Session) Executor() *debugger.Debugger { return s.Timeline.Chosen() }

// View returns that of the chosen program.
func (s *Session) View() View { return s.Views[s.Executor().Number()] }

// WarningsIn returns those about a document, in order.
func (s *Session) WarningsIn(document int) (warnings []notation.Diagnostic) {
	if init := s.Whole.Systems[0].Init; init != nil {
		warnings = slices.DeleteFunc(slices.Clone(s.Others), func(d notation.Diagnostic) bool { return d.Name != init.Text.Name })
	}
	for _, v := range s.Views {
		if v.Document == document {
			warnings = append(warnings, v.Warnings...)
		}
	}
	return warnings
}
