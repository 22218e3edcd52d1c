package player

import (
	"image"

	tea "github.com/charmbracelet/bubbletea"

	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/keys"
	"krdbg/tui/internal/mode"
	"krdbg/tui/internal/mode/status"
)

// A page is the mode for a beat that has no program. It is only a first line, and leaves the rest to the caption.
type page struct{ title string }

// Press implements [mode.Mode].
func (page) Press(msg tea.KeyMsg, _ image.Point) mode.Request { return mode.Pass(msg) }

// View implements [mode.Mode].
func (p page) View(size image.Point) []canvas.Line {
	title := canvas.Text(canvas.Strong, canvas.Clip(p.title, size.X))
	return []canvas.Line{status.Brand().Join(canvas.Blank(1), title)}
}

// Hints implements [mode.Mode].
func (page) Hints() []keys.Hint { return []keys.Hint{keys.HintHelp, keys.HintQuit} }
