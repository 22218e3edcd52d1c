package debug

import (
	"image"

	"krdbg/tui/internal/mode"
	"krdbg/tui/internal/pane"
)

// Point implements [mode.Pointable]. It gives the focus to the pane under the mouse, and passes the rest on to it.
func (s *Screen) Point(p mode.Pointer, size image.Point) mode.Request {
	placed := s.place(size)
	at, onPane := placed.spotUnder(p.At)
	if !onPane {
		return s.click(p)
	}

	if placed.canFocus(at) {
		s.setFocus(at)
	}
	switch {
	case p.Wheel != 0:
		return s.doPaneRequest(s.paneAt(at).Press(s.viewAt(at), pane.Gesture(p.Wheel)))
	case at.slot == sourcePane && !placed.canFocus(at):
		// This is a program of a system that is not chosen. The first click only chooses it.
		s.setFocus(at)
		return nil
	}
	return s.click(p)
}

// click does what the text under the mouse stands for, if anything.
func (s *Screen) click(p mode.Pointer) mode.Request {
	switch target := p.Target.(type) {
	case pane.Click:
		return s.doPaneRequest(target())
	case spot:
		s.setFocus(target)
	}
	return nil
}

// Pan implements [mode.Pannable].
func (s *Screen) Pan(point, by, size image.Point) {
	if at, onPane := s.place(size).spotUnder(point); onPane {
		s.movePictureAt(at, by)
	}
}
