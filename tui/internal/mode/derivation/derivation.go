// Package derivation is the screen that steps through a derivation by the axioms.
//
// This file has its state and its keys, view.go its boxes, and rule.go those that explain the rules.
package derivation

import (
	"image"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"krdbg/model/proof"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/keys"
	"krdbg/tui/internal/mode"
	"krdbg/tui/internal/pane"
)

// A Goal is something to derive.
type Goal struct {
	Name    string                           // as it follows "Deriving the"
	Trivial string                           // what to say if it takes no step
	Derive  func() (proof.Derivation, error) // is called in the background
}

// A screen shows a derivation up to some step.
type screen struct {
	goal       string
	derivation proof.Derivation
	widest     int // the width of its widest line, after which the rules are cited
	shown      int // how many of its steps are shown
	scroll     canvas.Scroller
	back       mode.Mode
}

// Show derives a goal, and puts the screen in front at the first step.
func Show(stage *mode.Stage, goal Goal) mode.Request {
	back := stage.Front
	return stage.WhileInFront(func() mode.Then {
		d, err := goal.Derive()
		switch {
		case err != nil:
			return mode.Just(mode.Complain("No derivation: " + err.Error() + "."))
		case len(d.Steps) == 0:
			return mode.Just(mode.Say(goal.Trivial))
		}
		s := &screen{goal: goal.Name, derivation: d, widest: widestLine(d), shown: 1, back: back}
		return mode.Just(mode.Switch{To: s})
	})
}

func widestLine(d proof.Derivation) int {
	const widerThanAnyScreen = 500
	widest := 0
	for n := range len(d.Steps) + 1 {
		line := pane.ListExpression(d.Line(n)).Line(widerThanAnyScreen)
		widest = max(widest, line.Width())
	}
	return widest
}

func (s *screen) Press(msg tea.KeyMsg, _ image.Point) mode.Request {
	switch {
	case key.Matches(msg, keys.Step, keys.Derive, keys.Down):
		s.shown = min(s.shown+1, len(s.derivation.Steps))
	case key.Matches(msg, keys.Back, keys.Up):
		s.shown = max(s.shown-1, 0)
	case key.Matches(msg, keys.Restart):
		s.shown = 0
	case key.Matches(msg, keys.Leave):
		return mode.Switch{To: s.back}
	default:
		return mode.Pass(msg)
	}
	return nil
}

func (s *screen) Hints() []keys.Hint {
	return []keys.Hint{
		keys.HintStep,
		keys.HintFor("from the start", keys.Restart),
		keys.HintFor("leave", keys.Leave),
		keys.HintHelp,
		keys.HintQuit,
	}
}
