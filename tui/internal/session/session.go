// Package session holds a program in the executor, and the facts worked out about it.
package session

import (
	"fmt"
	"iter"

	"krdbg/debugger"
	"krdbg/model"
	"krdbg/model/load"
	"krdbg/model/notation"
	"krdbg/model/service"
)

// A Run is the part of a [debugger.Debugger] that only reads.
type Run interface {
	Program() model.Program
	Now() debugger.Moment
	Recorded() debugger.Moment
	Instruction() model.Instruction
	Planned() (reply, ok bool)
	PlannedAt(index int) (reply, ok bool)
	Previous() (debugger.Event, bool)
	Executed(from debugger.Position) iter.Seq[debugger.Event]
	Trace(skip int64) iter.Seq[debugger.Event]
	Thread() *debugger.Uncovered

	Actions() []model.Action
	Tested() []model.Action
	Toggle(model.Action) debugger.Toggle
	BreakpointAt(index int) bool
	BreakpointOn(model.Action) bool

	InUse() bool
	State() service.View
	FailureAt(step int64) string
	ChangedBy(debugger.Event) (service.Place, bool)
	Watches(service.Place) bool
}

// A View is all that a pane may read of a session.
type View struct {
	Run      Run
	Source   *notation.Source      // nil for a canonical form
	Listing  Listing               // of the source
	Warnings []notation.Diagnostic // about the source
	Facts    *Facts                // nil while they are being worked out
}

// A Session is one program in the executor, with what is known about it.
type Session struct {
	View       View
	Executor   *debugger.Debugger
	Stop       debugger.Stop         // of the last move
	Touched    bool                  // whether the user has moved in it or set anything
	Answerable bool                  // whether services, which are not in use, would answer something
	Others     []notation.Diagnostic // warnings about the programs of the setup
	start      string                // the services' starting values
}

// Of returns a session for an executor, and the source of its program if that has one.
func Of(d *debugger.Debugger, source *notation.Source) *Session {
	s := &Session{View: View{Run: d, Source: source}, Executor: d}
	if source != nil {
		s.View.Listing = list(source)
	}
	return s
}

// New returns a session at step 0, with services in use if the source says so.
func New(source *notation.Source, setup debugger.Setup, seed uint64) (*Session, error) {
	s := Of(debugger.New(source.Program, seed), source)
	own, others := load.Program{Source: source, Setup: setup}.System().Review()
	if s.View.Warnings, s.Others = own[0], others; !source.Use {
		_, s.Answerable = service.Answerable(source.Program)
		return s, nil
	}
	s.start = fmt.Sprint(source.State, setup.Settings)
	state, err := setup.Start(source)
	if err == nil {
		err = s.Executor.Use(state)
	}
	return s, err
}

// TakeRun goes on with the run of another session, if that has the same program and start.
func (s *Session) TakeRun(old *Session) bool {
	if s.start != old.start || !s.Executor.Program().Equal(old.Executor.Program()) {
		return false
	}
	s.Executor, s.View.Run, s.View.Facts, s.Stop = old.Executor, old.Executor, old.View.Facts, old.Stop
	return true
}

// Expression returns the program as written.
func (v View) Expression() model.Expression {
	if v.Source == nil {
		return v.Run.Program().Expression()
	}
	return v.Source.Expression()
}

// IsPadding reports whether PGLA added the instruction at an index.
func (v View) IsPadding(i int) bool { return v.Source != nil && v.Source.IsPadding(i) }

// IsUnreachable reports whether it is known that no run comes to an index.
func (v View) IsUnreachable(i int) bool {
	return v.Facts != nil && i < v.Run.Program().Len() && !v.Facts.Flow.Reaches(i)
}

// LastActions returns the last n actions before now.
func (v View) LastActions(n int) []debugger.Event {
	var events []debugger.Event
	now := v.Run.Now()
	for e := range v.Run.Trace(max(now.Actions-int64(n), 0)) {
		if e.Step >= now.Step {
			break
		}
		events = append(events, e)
	}
	return events
}
