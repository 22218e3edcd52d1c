// Package bisimulation is the screen that shows why two programs behave alike, though they are not congruent:
// which positions of each stand for each state of their common minimal thread.
package bisimulation

import (
	"image"
	"slices"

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

// A screen is a table of the states, beside a picture of the thread.
type screen struct {
	theme    *canvas.Theme
	back     mode.Mode
	view     session.View // of A, whose minimal thread is also B's
	inA, inB []string     // the positions for each state
	scroll   canvas.Scroller
	picture  pane.Thread
}

// Show puts the screen in front. The two programs must behave alike, and their facts must be known.
func Show(stage *mode.Stage, a, b session.View) mode.Request {
	s := &screen{
		theme:   &stage.Theme,
		back:    stage.Front,
		view:    a,
		picture: pane.Thread{View: pane.Minimal, Pictured: true},
	}
	programA, programB := a.Run.Program(), b.Run.Program()
	return stage.WhileInFront(func() mode.Then {
		s.inA = notation.Positions(programA, a.Facts.Minimal)
		s.inB = notation.Positions(programB, b.Facts.Minimal)
		return mode.Just(mode.Switch{To: s})
	})
}

func (s *screen) Press(msg tea.KeyMsg, size image.Point) mode.Request {
	if key.Matches(msg, keys.Leave, keys.Derive) {
		return mode.Switch{To: s.back}
	}
	return mode.ScrollPage(&s.scroll, msg, size)
}

func (s *screen) Hints() []keys.Hint {
	return []keys.Hint{
		keys.HintFor("scroll", keys.Up, keys.Down),
		keys.HintFor("back", keys.Leave),
		keys.HintHelp,
		keys.HintQuit,
	}
}

// Explain implements [mode.Explained].
func (s *screen) Explain(image.Point) ([]mode.Topic, []keys.Group) {
	return []mode.Topic{mode.VerdictsTopic, mode.TapeTopic, mode.PictureTopic}, []keys.Group{keys.Everywhere}
}

func (s *screen) View(size image.Point) []canvas.Line {
	top := status.Line{
		Name:  canvas.Text(canvas.Strong, "compare"),
		State: canvas.Text(canvas.Plain, "not congruent, so no derivation; but they behave alike"),
	}

	height := size.Y - 1
	pictureWidth := 0
	if size.X >= mode.MediumWidth {
		pictureWidth = size.X * 3 / 8
	}
	table := s.table(size.X-pictureWidth, height)
	picture := pane.Draw(&s.picture, s.view, pane.Room{Width: pictureWidth, Height: height, Theme: s.theme})
	return append([]canvas.Line{top.Draw(size.X)}, canvas.Beside(table, picture)...)
}

// table draws a row for each state, under a heading that does not scroll.
func (s *screen) table(width, height int) []canvas.Line {
	room := width - canvas.BoxSides
	minimal := s.view.Facts.Minimal
	present, _ := minimal.StateAt(s.view.Run.Now().Index)
	states := canvas.Numbered(minimal.Len(), func(i int) canvas.Line {
		equation := pane.Equation(minimal, thread.ID(i), thread.ID(i) == present, s.theme)
		inA := canvas.Text(canvas.Plain, canvas.Clip(s.inA[i], room/4))
		inB := canvas.Text(canvas.Plain, canvas.Clip(s.inB[i], room/4))
		return row(equation, inA, inB, room)
	})

	box := canvas.Box{Title: "Bisimulation", Detail: canvas.Text(canvas.Plain, "positions for each state")}
	box = s.scroll.Show(box, states, 0, height-canvas.BoxEnds-1)
	dim := func(text string) canvas.Line { return canvas.Text(canvas.Dim, text) }
	box.Rows = slices.Insert(box.Rows, 0, row(dim("state"), dim("in A"), dim("in B"), room))
	return box.Draw(width, height, false)
}

// row lays out a row of the table: the state gets half of the width, and each program a quarter.
func row(state, inA, inB canvas.Line, width int) canvas.Line {
	quarter := width / 4
	return state.Fit(width/2).Join(inA.Cut(quarter-1).Fit(quarter), inB)
}
