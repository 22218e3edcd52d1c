package bisimulation

import (
	"image"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"krdbg/model/notation"
	"krdbg/model/thread"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/keys"
	"krdbg/tui/internal/mode"
	"krdbg/tui/internal/mode/status"
	"krdbg/tui/internal/pane"
	"krdbg/tui/internal/session"
)

// A bisimulation shows which positions of two programs stand for each state of their common minimal thread.
type bisimulation struct {
	stage     *mode.Stage
	back      mode.Mode
	view      session.View // of A
	positions [2][]string
	scroll    canvas.Scroller
	picture   pane.Thread
}

// Show is for two programs that behave alike, and whose facts are known.
func Show(stage *mode.Stage, a, b session.View) mode.Request {
	m := &bisimulation{stage: stage, back: stage.Front, view: a, picture: pane.Thread{View: pane.Minimal, Pictured: true}}
	p, q := a.Run.Program(), b.Run.Program()
	return mode.Background(func() mode.Then {
		m.positions = [2][]string{notation.Positions(p, a.Facts.Minimal), notation.Positions(q, b.Facts.Minimal)}
		return func() mode.Request {
			if stage.Front != m.back {
				return nil
			}
			return mode.Switch{To: m}
		}
	})
}

func (m *bisimulation) Press(msg tea.KeyMsg, size image.Point) mode.Request {
	if key.Matches(msg, keys.Leave, keys.Derive) {
		return mode.Switch{To: m.back}
	}
	return mode.ScrollPage(&m.scroll, msg, size)
}

func (m *bisimulation) Hints() []keys.Hint {
	return []keys.Hint{keys.HintFor("scroll", keys.Up, keys.Down), keys.HintFor("back", keys.Leave), keys.HintHelp, keys.HintQuit}
}

func (m *bisimulation) View(size image.Point) []canvas.Line {
	width, height := size.X, size.Y
	t, beside := m.view.Facts.Minimal, 0
	if width >= mode.MediumSize.X {
		beside = width * 3 / 8
	}
	room := width - beside - canvas.BoxSides
	row := func(state, a, b canvas.Line) canvas.Line {
		return state.Fit(room/2).Join(a.Cut(room/4-1).Fit(room/4), b)
	}
	here, _ := t.StateAt(m.view.Run.Now().Index)
	b := m.scroll.Show(canvas.Box{Title: "Bisimulation", Detail: canvas.Text(canvas.Plain, "positions for each state")}, canvas.Numbered(t.Len(), func(i int) canvas.Line {
		list := func(side int) canvas.Line {
			return canvas.Text(canvas.Plain, canvas.Clip(m.positions[side][i], room/4))
		}
		return row(pane.Equation(t, thread.ID(i), thread.ID(i) == here, &m.stage.Theme), list(0), list(1))
	}), 0, height-2-canvas.BoxEnds)
	b.Rows = append([]canvas.Line{row(canvas.Text(canvas.Dim, "state"), canvas.Text(canvas.Dim, "in A"), canvas.Text(canvas.Dim, "in B"))}, b.Rows...)
	top := status.Line(canvas.Text(canvas.Strong, "compare"), nil, nil, canvas.Text(canvas.Plain, "not congruent, so no derivation; but they behave alike"), width)
	return append([]canvas.Line{top}, canvas.Beside(b.Draw(width-beside, height-1, false),
		pane.Draw(&m.picture, m.view, pane.Room{Width: beside, Height: height - 1, Theme: &m.stage.Theme}))...)
}
