// Package derivation is the screen that steps through a derivation by the axioms.
//
// open.go derives a goal and puts the screen in front. This file has its state and its keys, view.go its boxes, and
// rule.go those that explain the rules.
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

// A screen shows a derivation up to some step.
type screen struct {
	stage      *mode.Stage
	goal       Goal
	derivation proof.Derivation
	chain      pane.Chain
	shown      int  // how many of its steps are shown
	told       told // of the step after those
	scroll     canvas.Scroller
	back       mode.Mode
}

// told is how much is shown of a step. While answers are hidden, a step is told in three parts.
type told uint8

const (
	toldNothing told = iota
	toldRule
	toldMatch
	toldResult
)

func (s *screen) Press(msg tea.KeyMsg, _ image.Point) mode.Request {
	switch {
	case key.Matches(msg, keys.Step, keys.Derive, keys.Down):
		s.tellMore()
	case key.Matches(msg, keys.Back, keys.Up):
		s.tellLess()
	case key.Matches(msg, keys.Restart):
		s.shown = 0
		s.told = toldNothing
	case key.Matches(msg, keys.Hide):
		s.stage.AnswersHidden = !s.stage.AnswersHidden
		if s.told != toldNothing { // to reveal is to tell the rest of it
			s.tellMore()
		}
	case key.Matches(msg, keys.Leave):
		return mode.Switch{To: s.back}
	default:
		return mode.Pass(msg)
	}
	return nil
}

// tellMore shows the next step or, while answers are hidden, the next part of it.
func (s *screen) tellMore() {
	if s.shown == len(s.derivation.Steps) {
		return
	}
	s.told++
	if s.told == toldResult || !s.stage.AnswersHidden {
		s.shown++
		s.told = toldNothing
	}
}

// tellLess undoes tellMore.
func (s *screen) tellLess() {
	switch {
	case s.told != toldNothing:
		s.told--
	case s.shown > 0 && s.stage.AnswersHidden:
		s.shown--
		s.told = toldMatch
	case s.shown > 0:
		s.shown--
	}
}

// latest returns the number of the last step of which anything is shown, from 1, and how much that is.
// It returns 0 before the first.
func (s *screen) latest() (int, told) {
	if s.told != toldNothing {
		return s.shown + 1, s.told
	}
	return s.shown, toldResult
}

func (s *screen) Hints() []keys.Hint {
	hide := keys.HintHide
	if s.stage.AnswersHidden {
		hide = keys.HintReveal
	}
	return []keys.Hint{
		keys.HintStep,
		keys.HintFor("from the start", keys.Restart),
		hide,
		keys.HintFor("leave", keys.Leave),
		keys.HintHelp,
		keys.HintQuit,
	}
}

// Explain implements [mode.Explained].
func (s *screen) Explain(image.Point) ([]mode.Topic, []keys.Group) {
	return []mode.Topic{mode.DerivationTopic, mode.FormsTopic}, []keys.Group{keys.Deriving, keys.Everywhere}
}
