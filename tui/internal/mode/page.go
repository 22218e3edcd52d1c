package mode

import (
	"image"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/keys"
)

// ScrollPage handles a key for a mode that is one long page. It returns a [Pass] for a key that does not scroll.
func ScrollPage(scroll *canvas.Scroller, msg tea.KeyMsg, size image.Point) Request {
	page := max(size.Y-canvas.BoxEnds-1, 1)
	switch {
	case key.Matches(msg, keys.Up):
		scroll.Scroll(-1)
	case key.Matches(msg, keys.Down):
		scroll.Scroll(1)
	case key.Matches(msg, keys.Back):
		scroll.Scroll(-page)
	case key.Matches(msg, keys.Step):
		scroll.Scroll(page)
	default:
		return Pass(msg)
	}
	return nil
}
