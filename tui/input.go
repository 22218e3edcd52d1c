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

func (a *app) pressEach(msgs []tea.KeyMsg) tea.Cmd {
	cmds := make([]tea.Cmd, len(msgs))
	for i, msg := range msgs {
		cmds[i] = a.watched(a.press(msg))
	}
	return tea.Batch(cmds...)
}

// press gives a key to the prompt, or else by way of the player to the mode in front. ctrl+z, ctrl+c and a clicker
// work even while typing.
func (a *app) press(msg tea.KeyMsg) tea.Cmd {
	a.notice = canvas.Span{}
	switch {
	case a.exiting:
		return nil
	case key.Matches(msg, keys.Suspend):
		return a.terminal.lend(a.terminal.suspend, nil)
	case key.Matches(msg, keys.Interrupt) && a.stage.Prompt != nil: // a copy of unsaved edits is kept
		return a.do(mode.Exit{})
	case key.Matches(msg, keys.Interrupt):
		return a.do(mode.Quit{})
	case a.stage.Prompt != nil && !a.player.IsClicker(msg):
		r, over := a.stage.Prompt.Press(msg)
		if over {
			a.stage.Prompt = nil
		}
		return a.do(r)
	}
	return a.do(a.player.Press(msg, a.size))
}

// pressPassed handles a key that the mode in front has passed on.
func (a *app) pressPassed(msg tea.KeyMsg) mode.Request {
	switch {
	case key.Matches(msg, keys.Quit):
		return mode.Quit{}
	case key.Matches(msg, keys.Help, keys.Card):
		return help.Show(&a.stage, a.frontSize())
	case key.Matches(msg, keys.AddBeat):
		return a.recorder.Start(a.frontSize())
	case msg.Paste:
		return prompt.OfferPaste(msg)
	}
	return mode.Say(keys.Unbound(msg) + " ? lists the keys.")
}

// frontSize returns the size of the mode in front.
func (a *app) frontSize() image.Point { return a.player.Room(a.size) }

// wheelDirections has the direction of each turn of the wheel.
var wheelDirections = map[tea.MouseButton]image.Point{
	tea.MouseButtonWheelUp:    {Y: -1},
	tea.MouseButtonWheelDown:  {Y: 1},
	tea.MouseButtonWheelLeft:  {X: -1},
	tea.MouseButtonWheelRight: {X: 1},
}

// wheelColumns is how far one turn of the wheel moves a picture sideways.
const wheelColumns = 4

// handleMouse handles the left button and the wheel. Dragging moves a picture, and so does the wheel sideways or with
// shift.
func (a *app) handleMouse(msg tea.MouseMsg) mode.Request {
	wheel, isWheel := wheelDirections[msg.Button]
	isOurs := isWheel || msg.Button == tea.MouseButtonLeft
	if !isOurs || msg.Action == tea.MouseActionRelease || a.stage.Prompt != nil {
		return nil
	}

	at := image.Pt(msg.X, msg.Y)
	switch {
	case msg.Action == tea.MouseActionMotion:
		a.pan(a.dragStart, a.dragLast.Sub(at))
		a.dragLast = at
		return nil
	case wheel.X != 0:
		a.pan(at, image.Pt(wheelColumns*wheel.X, 0))
		return nil
	case wheel.Y != 0 && msg.Shift:
		a.pan(at, image.Pt(wheelColumns*wheel.Y, 0))
		return nil
	}

	a.dragStart = at
	a.dragLast = at
	p := mode.Pointer{At: a.player.Inside(at, a.size), Wheel: wheel.Y}
	if !isWheel {
		p.Target = a.targetAt(at) // before the notice is cleared: the user clicked on the screen with it
	}
	a.notice = canvas.Span{}
	return a.point(p)
}

func (a *app) pan(at, by image.Point) {
	if front, ok := a.stage.Front.(mode.Pannable); ok {
		front.Pan(a.player.Inside(at, a.size), by, a.frontSize())
	}
}

// targetAt returns what the text at a point stands for, or nil.
func (a *app) targetAt(at image.Point) canvas.Target {
	rows := a.frame()
	if at.Y < 0 || at.Y >= len(rows) {
		return nil
	}
	return rows[at.Y].At(at.X).Target
}

// point gives a click or a turn of the wheel to the mode in front. A mode that is not [mode.Pointable] gets the wheel
// as the keys up and down, and no clicks.
func (a *app) point(p mode.Pointer) mode.Request {
	if front, ok := a.stage.Front.(mode.Pointable); ok {
		return front.Point(p, a.frontSize())
	}
	switch {
	case p.Wheel < 0:
		return a.stage.Front.Press(tea.KeyMsg{Type: tea.KeyUp}, a.frontSize())
	case p.Wheel > 0:
		return a.stage.Front.Press(tea.KeyMsg{Type: tea.KeyDown}, a.frontSize())
	}
	return nil
}
