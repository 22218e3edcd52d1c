// Package pane holds the parts of the screen that show a session. A pane owns
// its cursor and scrolling, reads a [session.View], and asks for all else.
package pane

import (
	"image"

	"krdbg/debugger"
	"krdbg/model"
	"krdbg/model/search"
	"krdbg/model/service"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/keys"
	"krdbg/tui/internal/session"
)

// A Pane is a part of the screen that can have the focus.
type Pane interface {
	Box(session.View, Room) canvas.Box
	Press(session.View, Gesture) Request
	Hints(session.View) []keys.Hint
	Follow() // makes it show the present moment again
}

// A Movable is a pane that may show a picture.
type Movable interface {
	// Move moves a picture that is larger than its pane, and reports whether there is one.
	Move(by image.Point) bool
}

// A Room is the space inside a pane's frame.
type Room struct {
	Width, Height int
	Focused       bool
	Zoomed        bool
	Theme         *canvas.Theme
}

// Draw frames a pane in a room that includes the frame.
func Draw(p Pane, v session.View, r Room) []canvas.Line {
	inside := Room{max(r.Width-canvas.BoxSides, 1), max(r.Height-canvas.BoxEnds, 1), r.Focused, r.Zoomed, r.Theme}
	return p.Box(v, inside).Draw(r.Width, r.Height, r.Focused)
}

// A Gesture is a key that means something else in each pane.
type Gesture int8

// The gestures. Up and Down are also the rows that they move by.
const (
	Up    Gesture = -1
	Down  Gesture = 1
	Enter Gesture = 2
	Mark  Gesture = 3
)

func (g Gesture) rows() int {
	if g > Down {
		return 0
	}
	return int(g)
}

func hintMove(does string) keys.Hint { return keys.HintFor(does, keys.Up, keys.Down) }

// A Request is something that a pane asks its mode to do. It is nil for nothing.
type Request interface{ isRequest() }

// BreakAt sets or clears the breakpoint at an index.
type BreakAt int

// BreakInSource does so for the source instruction at an index.
type BreakInSource int

// BreakOn does so for an action.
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
type Clear session.Lookout

// SetToggle changes an action's toggle.
type SetToggle struct {
	Action model.Action
	Toggle debugger.Toggle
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

func asks(r Request) Click { return func() Request { return r } }
