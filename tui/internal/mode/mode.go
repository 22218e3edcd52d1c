package mode

import (
	"image"

	tea "github.com/charmbracelet/bubbletea"

	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/keys"
)

// A Mode fills the screen above the last line, and takes the keys.
//
// It is given its size with every call, and points count from its own top left corner.
// It knows nothing else of the terminal, so one mode can hold another.
type Mode interface {
	Press(msg tea.KeyMsg, size image.Point) Request
	View(size image.Point) []canvas.Line
	Hints() []keys.Hint // for the last line, the most useful first
}

// A Pointable mode takes the mouse itself. For the others the wheel is the keys up and down.
type Pointable interface {
	Point(p Pointer, size image.Point) Request
}

// A Pointer is a click, or a turn of the wheel.
type Pointer struct {
	At     image.Point
	Wheel  int           // -1 for up, 1 for down, or 0 for a click
	Target canvas.Target // what was clicked, or nil
}

// A Pannable mode has pictures that the mouse can move.
type Pannable interface {
	// Pan moves the picture at a point, if there is one.
	Pan(at, by, size image.Point)
}

// A Typable mode may take keys as text, and not as commands.
type Typable interface {
	TakesText() bool
}

// A Covering mode has the screen to itself even in a lesson. Any other has a status line for its first row, below which
// the lesson puts its caption.
type Covering interface {
	CoversCaption()
}

// A Prompt is a question on the last line. While it asks, it gets the keys in place of the mode.
type Prompt interface {
	// Press takes a key, and reports whether the prompt is over. If so, the root
	// takes the prompt away before it carries out the request.
	Press(msg tea.KeyMsg) (r Request, over bool)
	View(width int) canvas.Line
}
