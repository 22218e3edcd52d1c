package session

import (
	"iter"
	"slices"

	"krdbg/debugger"
	"krdbg/model"
	"krdbg/model/load"
	"krdbg/model/notation"
	"krdbg/model/parallel"
	"krdbg/model/search"
	"krdbg/model/service"
	"krdbg/model/step"
)

// A Cursor is the part of a [debugger.Debugger] that only reads.
type Cursor interface {
	Number() int
	Program() model.Program
	Now() step.Moment
	Recorded() step.Moment
	Instruction() model.Instruction
	Planned() (reply, ok bool)
	PlannedAt(index int) (reply, ok bool)
	Previous() (debugger.Event, bool)
	Executed(from step.Position) iter.Seq[debugger.Event]
	Trace(skip int64) iter.Seq[debugger.Event]
	Thread() *debugger.Uncovered

	Toggle(model.Action) step.Toggle
	BreakpointAt(index int) bool
	BreakpointOn(model.Action) bool
	Guard(index int) string

	InUse() bool
	State() service.View
	Watches(service.Place) bool
}

// A Timeline is the part of a [debugger.Timeline] that only reads.
type Timeline interface {
	IsSystem() bool
	InStep() bool
	Now() *parallel.Point
	Recorded() *parallel.Point
	Progress(*parallel.Point) int64
	Actions() []model.Action
	Tested() []model.Action

	Recent(n int) []debugger.Entry
	Failure(debugger.Entry) string
	Changed(debugger.Entry) (service.Place, bool)
	Tell(debugger.Entry) string
	Mover(at int64) (program int, ok bool)
	Visited() *debugger.Visited
	Standing(*search.Result) (search.Standing, bool)
}

// Shared is what the programs of a session share.
type Shared struct {
	Timeline   Timeline
	Systems    []*load.System // one, or the two compared; none for a canonical form
	Flags      notation.Flags
	AnyMayWait bool        // whether any view's MayWait is set
	Comparison *Comparison // on two compared; nil while it is being decided
	Check      *Check      // of a system; nil while it is being searched
}

// A View is all that a pane may read of a session, from the side of one program.
type View struct {
	Run      Cursor
	Shared   *Shared
	Name     string
	Document int                   // the number of the document that holds the source
	Source   *notation.Source      // nil for a canonical form
	Listing  Listing               // of the source
	Warnings []notation.Diagnostic // about the source
	Facts    *Facts                // nil while they are being worked out

	// These are for a program of a system.
	MayWait bool // whether it has a loop, and a test that a service answers
	hasGoal bool // whether it has an action that the flags make a goal
}

// Members returns the names and sources of all programs. There are none for a canonical form.
func (s *Shared) Members() []notation.Member {
	var all []notation.Member
	for _, system := range s.Systems {
		all = append(all, system.Members...)
	}
	return all
}

// Standing returns what lies ahead of a system's present configuration, if that is known.
func (s *Shared) Standing() (search.Standing, bool) {
	if s.Check == nil || s.Check.Result == nil {
		return search.Standing{}, false
	}
	return s.Timeline.Standing(s.Check.Result)
}

// Expression returns the program as written.
func (v View) Expression() model.Expression {
	if v.Source == nil {
		return v.Run.Program().Expression()
	}
	return v.Source.Expression()
}

// IsAlone reports whether there is no other program.
func (v View) IsAlone() bool { return !v.Shared.Timeline.IsSystem() && !v.Shared.Timeline.InStep() }

// HasAtoms reports whether the state has atoms from the start, or may come to have some. It panics with no services.
func (v View) HasAtoms() bool {
	state := v.Run.State()
	makesAtoms, _ := state.Traits()
	return makesAtoms || state.AtomsMade() > 0
}

// IsPadding reports whether PGLA added the instruction at an index.
func (v View) IsPadding(i int) bool { return v.Source != nil && v.Source.IsPadding(i) }

// IsUnreachable reports whether it is known that no run comes to an index.
func (v View) IsUnreachable(i int) bool {
	return v.Facts != nil && i < v.Run.Program().Len() && !v.Facts.Flow.Reaches(i)
}

// LastActions returns the program's last n actions before now.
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

// LastChange returns what the last source instruction or turn has changed, if anything.
// It also returns the timeline's step from which changes count as new.
func (v View) LastChange() (since int64, changed service.Place, ok bool) {
	t := v.Shared.Timeline
	entry, found := v.lastEntry()
	if !found || v.IsAlone() && !v.isOfLastStep(entry) {
		return t.Now().Steps, service.Place{}, false
	}
	changed, ok = t.Changed(entry)
	return entry.At, changed, ok
}

// lastEntry returns the last action on this program's state. Of two programs in step, each has a state of its own.
func (v View) lastEntry() (debugger.Entry, bool) {
	t := v.Shared.Timeline
	for _, entry := range slices.Backward(t.Recent(2)) {
		if !t.InStep() || entry.Program == v.Run.Number() {
			return entry, true
		}
	}
	return debugger.Entry{}, false
}

// isOfLastStep reports whether an action is part of the last step of a single program: the last source instruction, or
// the user's own action.
func (v View) isOfLastStep(entry debugger.Entry) bool {
	if entry.Yours {
		return entry.At == v.Shared.Timeline.Now().Steps-1
	}
	return entry.Step >= v.LastStep()[0].Step
}
