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

// waiting fills the screen while a program is read. It keeps what is typed meanwhile for what comes next.
type waiting struct {
	stage *mode.Stage
	ahead mode.Replay
}

// Show shows a sign of work until a job is done. What the job returns must put another mode in front.
func Show(stage *mode.Stage, job mode.Background) mode.Request {
	w := &waiting{stage: stage}
	return mode.All{mode.Switch{To: w}, mode.Background(func() mode.Then {
		then := job()
		return func() mode.Request { return mode.All{then, w.ahead} }
	})}
}

func (w *waiting) Press(msg tea.KeyMsg, _ image.Point) mode.Request {
	if key.Matches(msg, keys.Quit) && !w.mayBeText() {
		return mode.Quit{}
	}
	w.ahead = append(w.ahead, msg)
	return nil
}

// mayBeText reports whether the keys so far open the editor, in which q is a letter.
func (w *waiting) mayBeText() bool {
	return slices.ContainsFunc(w.ahead, func(msg tea.KeyMsg) bool { return key.Matches(msg, keys.Edit) })
}

func (w *waiting) Hints() []keys.Hint { return []keys.Hint{keys.HintQuit} }

func (w *waiting) View(image.Point) []canvas.Line {
	return []canvas.Line{status.Brand().Join(canvas.Blank(1), w.stage.Theme.Working("reading"))}
}
