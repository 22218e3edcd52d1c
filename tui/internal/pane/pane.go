// Package pane holds the parts of the screen that show a session. A pane owns
// its cursor and scrolling, reads a [session.View], and asks for all else.
package pane

import (
	"image"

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
