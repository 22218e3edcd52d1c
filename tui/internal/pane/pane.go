package pane

import (
	"image"

	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/keys"
	"krdbg/tui/internal/layout"
	"krdbg/tui/internal/session"
)

// A Pane is a part of the screen that can have the focus.
type Pane interface {
	// Need returns the room that the pane asks for. It may take a pass over a small program.
	Need(session.View) layout.Need
	// Box returns what the pane shows in a room.
	Box(session.View, Room) canvas.Box
	// Press takes a key, while the pane has the focus.
	Press(session.View, Gesture) Request
	// Hints returns the keys that matter, while the pane has the focus.
	Hints(session.View) []keys.Hint
	// Follow makes the pane show the present moment again.
	Follow()
}

// A Movable is a pane that may show a picture.
type Movable interface {
	// Move moves a picture that is larger than its pane, and reports whether there is one.
	Move(by image.Point) bool
}

// A Room is the space inside a pane's frame.
type Room struct {
	Width, Height int
	Margin        image.Point // is left blank at the left and the top
	Focused       bool
	Zoomed        bool // whether the pane has the screen to itself
	Hidden        bool // whether answers are hidden, so that a class can be asked first
	Theme         *canvas.Theme
}

func (r Room) size() image.Point { return image.Pt(r.Width, r.Height) }

// Draw frames a pane in a room that includes the frame.
func Draw(p Pane, v session.View, r Room) []canvas.Line {
	inside := r
	inside.Width = max(r.Width-canvas.BoxSides-r.Margin.X, 1)
	inside.Height = max(r.Height-canvas.BoxEnds-r.Margin.Y, 1)
	box := p.Box(v, inside)
	if r.Margin != (image.Point{}) {
		box.Rows = append(make([]canvas.Line, r.Margin.Y), canvas.Indent(box.Rows, r.Margin.X)...)
	}
	return box.Draw(r.Width, r.Height, r.Focused)
}

// A Gesture is a key whose meaning each pane decides for itself.
type Gesture int8

// The gestures. Up and Down are also the rows that they move by, so that a turn of the wheel converts to one.
const (
	Up    Gesture = -1
	Down  Gesture = 1
	Enter Gesture = 2
	Mark  Gesture = 3 // sets or clears a breakpoint or a watch
)

// rows returns how far a gesture moves down.
func (g Gesture) rows() int {
	if g == Enter || g == Mark {
		return 0
	}
	return int(g)
}

// nearestRow clamps i to a valid index among so many rows. It returns 0 if there are none.
func nearestRow(i, rows int) int { return max(min(i, rows-1), 0) }

func hintMove(does string) keys.Hint { return keys.HintFor(does, keys.Up, keys.Down) }
