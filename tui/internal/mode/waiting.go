package mode

import (
	"slices"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/keys"
)

// waiting fills the screen while a program is read. It keeps what is typed meanwhile for what comes next.
type waiting struct {
	stage *Stage
	ahead Replay
}

// Wait shows a sign of work until a job is done. What the job returns must put another mode in front.
func Wait(stage *Stage, job Background) Request {
	w := &waiting{stage: stage}
	return All{Switch{w}, Background(func() Then {
		then := job()
		return func() Request { return All{then, w.ahead} }
	})}
}

func (w *waiting) Press(msg tea.KeyMsg) Request {
	if key.Matches(msg, keys.Quit) && !w.mayBeText() {
		return Quit{}
	}
	w.ahead = append(w.ahead, msg)
	return nil
}

// mayBeText reports whether the keys so far open the editor, in which q is a letter.
func (w *waiting) mayBeText() bool {
	return slices.ContainsFunc(w.ahead, func(msg tea.KeyMsg) bool { return key.Matches(msg, keys.Edit) })
}

func (w *waiting) Hints() []keys.Hint { return []keys.Hint{keys.HintQuit} }

func (w *waiting) View(int, int) []canvas.Line {
	return []canvas.Line{brand().Join(canvas.Blank(1), w.stage.Theme.Working("reading"))}
}
