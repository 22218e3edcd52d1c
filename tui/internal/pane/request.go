package pane

import (
	"krdbg/model"
	"krdbg/model/search"
	"krdbg/model/service"
	"krdbg/model/step"
	"krdbg/tui/internal/session"
)

// A Request is something that a pane asks its mode to do. It is nil for nothing.
type Request interface{ isRequest() }

// BreakAt sets or clears the breakpoint at an index.
type BreakAt int

// BreakInSource sets or clears the breakpoint of the source instruction at an index.
type BreakInSource int

// BreakOn sets or clears the breakpoint on an action.
type BreakOn model.Action

// Watch sets or clears a watch.
type Watch service.Place

// GoTo goes to a step, or with several programs to a turn.
type GoTo int64

// RunTo runs to an index.
type RunTo int

// AskStep asks which step to go to.
type AskStep struct{}

// AskStart asks for a starting value.
type AskStart service.Place

// DebugForm debugs a canonical form.
type DebugForm model.Form

// Load loads a run of a system from the start.
type Load search.Path

// Clear clears a condition, a watch or a guarded breakpoint.
type Clear session.StopRule

// SetToggle changes an action's toggle.
type SetToggle struct {
	Action model.Action
	Toggle step.Toggle
}

func (BreakAt) isRequest()       {}
func (BreakOn) isRequest()       {}
func (BreakInSource) isRequest() {}
func (RunTo) isRequest()         {}
func (Watch) isRequest()         {}
func (AskStart) isRequest()      {}
func (GoTo) isRequest()          {}
func (AskStep) isRequest()       {}
func (DebugForm) isRequest()     {}
func (SetToggle) isRequest()     {}
func (Load) isRequest()          {}
func (Clear) isRequest()         {}

// A Click is what a pane does when some of its text is clicked.
type Click func() Request

// IsTarget implements [canvas.Target].
func (Click) IsTarget() {}

// clickFor returns a click that does nothing but make a request.
func clickFor(r Request) Click {
	return func() Request { return r }
}
