package tui

import (
	"image"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/keys"
	"krdbg/tui/internal/mode"
	"krdbg/tui/internal/mode/help"
	"krdbg/tui/internal/mode/prompt"
)

func (a *app) press(msg tea.KeyMsg) tea.Cmd {
	a.notice = canvas.Span{}
	switch prompt := a.stage.Prompt; {
	case a.leaving:
		return nil
	case key.Matches(msg, keys.Suspend):
		return a.terminal.lend(a.terminal.suspend, nil)
	case key.Matches(msg, keys.Interrupt) && prompt != nil: // a copy of unsaved edits is kept
		return a.do(mode.Exit{})
	case key.Matches(msg, keys.Interrupt):
		return a.do(mode.Quit{})
	case prompt != nil:
		then, over := prompt.Press(msg)
		if over {
			a.stage.Prompt = nil
		}
		return a.do(then)
	}
	return a.do(a.stage.Front.Press(msg, a.size))
}

// sharedKey handles a key that the mode in front has passed on.
func (a *app) sharedKey(msg tea.KeyMsg) mode.Request {
	switch {
	case key.Matches(msg, keys.Quit):
		return mode.Quit{}
	case key.Matches(msg, keys.Help):
		return help.Show(&a.stage)
	case msg.Paste:
		return prompt.OfferPaste(msg)
	}
	return mode.Say(keys.Unbound(msg) + " ? lists the keys.")
}

func (a *app) pan(at, by image.Point) {
	if front, ok := a.stage.Front.(mode.Pannable); ok {
		front.Pan(at, by, a.size)
	}
}

var wheels = map[tea.MouseButton]image.Point{
	tea.MouseButtonWheelUp: {0, -1}, tea.MouseButtonWheelDown: {0, 1}, tea.MouseButtonWheelLeft: {-1, 0}, tea.MouseButtonWheelRight: {1, 0},
}

func (a *app) mouse(msg tea.MouseMsg) mode.Request {
	m, wheel := mode.Pointer{At: image.Pt(msg.X, msg.Y)}, wheels[msg.Button]
	switch {
	case a.stage.Prompt != nil || msg.Action == tea.MouseActionRelease || msg.Button != tea.MouseButtonLeft && wheel == image.Point{}:
		return nil
	case msg.Action == tea.MouseActionMotion:
		a.pan(a.grip, a.held.Sub(m.At))
		a.held = m.At
		return nil
	case wheel.X != 0 || wheel.Y != 0 && msg.Shift:
		a.pan(m.At, image.Pt(4*(wheel.X+wheel.Y), 0))
		return nil
	}
	if m.Wheel, a.held, a.grip = wheel.Y, m.At, m.At; m.Wheel == 0 {
		if rows := a.frame(); msg.Y >= 0 && msg.Y < len(rows) {
			m.Target = rows[msg.Y].At(msg.X).Target
		}
	}
	a.notice = canvas.Span{}
	if front, ok := a.stage.Front.(mode.Pointable); ok {
		return front.Point(m, a.size)
	} else if m.Wheel == 0 {
		return nil
	}
	return a.stage.Front.Press(tea.KeyMsg{Type: map[int]tea.KeyType{-1: tea.KeyUp, 1: tea.KeyDown}[m.Wheel]}, a.size)
}
