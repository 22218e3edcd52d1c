// Package waiting fills the screen while programs are read, and taken to their moment.
package waiting

import (
	"image"
	"slices"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/keys"
	"krdbg/tui/internal/mode"
	"krdbg/tui/internal/mode/status"
)

// A screen shows a spinner, and keeps what is typed meanwhile for the mode that comes next.
type screen struct {
	stage      *mode.Stage
	typedAhead mode.Replay
	takesText  bool // whether the mode that comes next does
}

// Show waits for a job. What the job returns must put another mode in front, unless one has come there meanwhile.
// takesText says whether that mode will take keys as text.
func Show(stage *mode.Stage, takesText bool, job mode.Background) mode.Request {
	s := &screen{stage: stage, takesText: takesText}
	wait := func() mode.Then {
		then := job()
		return func() mode.Request {
			if stage.Front != s { // then the keys were meant for something that the user has left
				return then
			}
			return mode.All{then, s.typedAhead}
		}
	}
	return mode.All{mode.Switch{To: s}, mode.Background(wait)}
}

// TakesText implements [mode.Typable].
func (s *screen) TakesText() bool { return s.takesText }

func (s *screen) Press(msg tea.KeyMsg, _ image.Point) mode.Request {
	if key.Matches(msg, keys.Quit) && !s.takesText && !s.mayBeText() {
		return mode.Quit{}
	}
	s.typedAhead = append(s.typedAhead, msg)
	return nil
}

// mayBeText reports whether the keys so far open the editor, in which q is a letter.
func (s *screen) mayBeText() bool {
	return slices.ContainsFunc(s.typedAhead, func(msg tea.KeyMsg) bool { return key.Matches(msg, keys.Edit) })
}

func (s *screen) Hints() []keys.Hint {
	return []keys.Hint{keys.HintQuit}
}

func (s *screen) View(image.Point) []canvas.Line {
	return []canvas.Line{status.Brand().Join(canvas.Blank(1), s.stage.Theme.Working("reading"))}
}
