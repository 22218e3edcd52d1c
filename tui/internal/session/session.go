package session

import (
	"context"

	"krdbg/debugger"
	"krdbg/model"
	"krdbg/model/notation"
	"krdbg/model/step"
)

// A Session is one program, a system or two compared, with what is known about them.
type Session struct {
	Views        []View // one for each program
	Shared       *Shared
	Timeline     *debugger.Timeline
	Stop         step.Stop             // why the last move stopped
	Touched      bool                  // whether the user has moved in it or set anything
	IsGuided     bool                  // whether krdbg has loaded a run: a witness, or the way to a finding
	HasExplored  bool                  // whether the user has had krdbg find a branch or a turn
	Answerable   bool                  // whether services, which are not in use, would answer something
	InitWarnings []notation.Diagnostic // about the programs that prepare the state

	rules       rules
	seed        uint64             // of its random replies and turns
	isScheduled bool               // whether the turns of the run that was last recorded were given one by one
	lastFree    int                // the program that last showed that not all are stuck: see plainlyStuck
	startsFrom  string             // the services' use and starting state, as text for TakeRun to compare
	stopSearch  context.CancelFunc // or nil
}

// Of returns a session for a program with no source.
func Of(p model.Program, seed uint64) *Session {
	run := debugger.New(p, seed)
	shared := &Shared{Timeline: run.Timeline()}
	return &Session{
		Views:    []View{{Run: run, Shared: shared}},
		Shared:   shared,
		Timeline: run.Timeline(),
		seed:     seed,
	}
}

// setTimeline puts the session and all its views on a timeline.
func (s *Session) setTimeline(t *debugger.Timeline) {
	s.Timeline = t
	s.Shared.Timeline = t
	for i, run := range t.Programs() {
		s.Views[i].Run = run
	}
}

// Executor returns the chosen program's debugger.
func (s *Session) Executor() *debugger.Debugger { return s.Timeline.Chosen() }

// View returns the view of the chosen program.
func (s *Session) View() View { return s.Views[s.Executor().Number()] }

// WarningsIn returns the warnings about a document, in order.
func (s *Session) WarningsIn(document int) []notation.Diagnostic {
	var warnings []notation.Diagnostic
	if init := s.Shared.Systems[0].Init; init != nil { // it stands in the same text as the system's programs
		for _, warning := range s.InitWarnings {
			if warning.Name == init.Text.Name {
				warnings = append(warnings, warning)
			}
		}
	}
	for _, v := range s.Views {
		if v.Document == document {
			warnings = append(warnings, v.Warnings...)
		}
	}
	return warnings
}
