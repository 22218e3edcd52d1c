package tui

import (
	"cmp"
	"image"
	"strings"
	"time"

	"github.com/charmbracelet/bubbles/key"
	"github.com/charmbracelet/bubbles/spinner"
	tea "github.com/charmbracelet/bubbletea"
	"github.com/sourcegraph/conc/panics"

	"krdbg/model/notation"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/desk"
	"krdbg/tui/internal/keys"
	"krdbg/tui/internal/mode"
	"krdbg/tui/internal/mode/help"
	"krdbg/tui/internal/mode/prompt"
)

// The app is the root model. It routes messages to the mode in front, and carries out what that asks.
type app struct {
	stage    mode.Stage
	size     image.Point // of the mode in front
	desk     *desk.Desk
	terminal terminal
	first    tea.Cmd
	failure  error // that ends the program
	leaving  bool
	notice   canvas.Span // stays until the next key
	spinner  spinner.Model
	held     image.Point // where the mouse was last, with its button down
	grip     image.Point // where that went down
}

func newApp(o Options, env func(string) string) *app {
	utf8, symbols := abilities(env)
	colours := canvas.ColoursOf(env)
	if o.NoColor {
		colours = canvas.NoColours
	}
	a := &app{stage: mode.Stage{Theme: canvas.NewTheme(o.ASCII || !symbols, colours), Seed: o.Seed}, spinner: spinner.New()}
	a.stage.Theme.Sign = a.spinner.View()
	a.stage.Theme.SevenBit = !utf8
	a.desk = desk.New(&a.stage, notation.Options{Language: o.Language, Dialect: o.Dialect, Use: o.Use})
	return a
}

// resize assumes the usual size of a terminal that does not know its own.
func (a *app) resize(width, height int) {
	a.size = image.Pt(cmp.Or(width, 80), cmp.Or(height, 24)-1)
}

// Init implements tea.Model.
func (a *app) Init() tea.Cmd { return a.first }

// Update implements tea.Model.
func (a *app) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	var cmds []tea.Cmd
	switch msg := msg.(type) {
	case tea.WindowSizeMsg:
		a.resize(msg.Width, msg.Height)
	case keys.Input:
		for _, part := range msg {
			_, cmd := a.Update(part)
			cmds = append(cmds, cmd)
		}
	case tea.KeyMsg:
		for _, k := range keys.Separate(msg, a.stage.Typing()) {
			cmds = append(cmds, a.press(k))
		}
	case tea.MouseMsg:
		cmds = append(cmds, a.do(a.mouse(msg)))
	case spinner.TickMsg:
		var next tea.Cmd
		if a.spinner, next = a.spinner.Update(msg); a.stage.Busy > 0 {
			cmds, a.stage.Theme.Sign = append(cmds, next), a.spinner.View()
		}
	case mode.Then:
		cmds = append(cmds, a.do(msg))
	case leave:
		cmds = append(cmds, a.terminal.lend(msg, nil))
	}
	a.terminal.typing.Store(a.stage.Typing())
	a.terminal.unsaved.Store(new(a.desk.Unsaved()))
	return a, tea.Batch(cmds...)
}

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

// do carries out a request, and returns what of it Bubble Tea must do.
func (a *app) do(r mode.Request) tea.Cmd {
	switch r := r.(type) {
	case mode.Then:
		if r != nil {
			return a.do(r())
		}
	case mode.All:
		cmds := make([]tea.Cmd, len(r))
		for i, part := range r {
			cmds[i] = a.do(part)
		}
		return tea.Batch(cmds...)
	case mode.Say:
		a.notify(canvas.Strong, string(r))
	case mode.Complain:
		a.notify(canvas.Alarm, string(r))
	case mode.Switch:
		a.stage.Front = r.To
	case mode.Ask:
		a.stage.Prompt = r.Prompt
	case mode.Pass:
		return a.do(a.sharedKey(tea.KeyMsg(r)))
	case mode.DeskRequest:
		a.terminal.unsaved.Store(new(a.desk.Unsaved()))
		return a.do(a.desk.Do(r))
	case mode.Replay:
		var cmds []tea.Cmd
		for _, msg := range r {
			cmds = append(cmds, a.press(msg))
		}
		return tea.Batch(cmds...)
	case mode.Exit:
		a.leaving = true
		return tea.Quit
	case mode.Background:
		return a.background(r)
	case mode.Await:
		return func() tea.Msg { return guarded(r) }
	case mode.Later:
		return tea.Tick(r.Delay, func(time.Time) tea.Msg { return r.Then })
	case mode.Execute:
		return a.terminal.lend(a.terminal.host(r.Command), func(err error) tea.Msg {
			return mode.Then(func() mode.Request { return r.Then(err) })
		})
	}
	return nil
}

// notify shows a notice. An error that no key has yet dismissed stays in front of it.
func (a *app) notify(ink canvas.Ink, text string) {
	if a.notice.Ink != canvas.Alarm {
		a.notice = canvas.NewSpan(ink, text)
	} else if !strings.Contains(a.notice.Text, text) {
		a.notice = canvas.NewSpan(canvas.Alarm, a.notice.Text+" "+text)
	}
}

// patience is how long Update waits for a job before it goes on without it.
// Most jobs are done by then, so that nothing flickers and no key overtakes them.
const patience = 50 * time.Millisecond

// guarded runs a job, and hands its panic on to Update. Only there does one leave the terminal sound, and stay on it to be read.
func guarded(job func() mode.Then) (then mode.Then) {
	fault := panics.Try(func() { then = job() })
	if fault != nil {
		return func() mode.Request { panic(fault.AsError()) }
	}
	return then
}

// background runs a job on another goroutine, and what it returns on this one.
func (a *app) background(job mode.Background) tea.Cmd {
	done := make(chan mode.Then, 1)
	go func() { done <- guarded(job) }()
	select {
	case then := <-done:
		return a.do(then)
	case <-time.After(patience):
	}
	a.stage.Busy++
	return tea.Batch(a.spinner.Tick, func() tea.Msg {
		then := <-done
		return mode.Then(func() mode.Request {
			a.stage.Busy--
			return then
		})
	})
}
