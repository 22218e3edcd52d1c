package tui

import (
	"cmp"
	"image"

	"github.com/charmbracelet/bubbles/spinner"
	tea "github.com/charmbracelet/bubbletea"

	"krdbg/internal/progress"
	"krdbg/model/notation"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/desk"
	"krdbg/tui/internal/document"
	"krdbg/tui/internal/keys"
	"krdbg/tui/internal/mode"
	"krdbg/tui/internal/player"
	"krdbg/tui/internal/recorder"
)

// The app is the root model. It routes messages to the mode in front, and carries out what that asks.
type app struct {
	stage    mode.Stage
	desk     *desk.Desk
	player   *player.Player
	recorder *recorder.Recorder
	terminal terminal
	size     image.Point // of all but the last line; the player shares it between a lesson and the mode in front
	notice   canvas.Span // stays until the next key
	spinner  spinner.Model

	dragStart image.Point // where the mouse's button went down
	dragLast  image.Point // where the mouse was last, with its button down

	firstCmd tea.Cmd // what Init returns
	exiting  bool
	failure  error // why the first programs could not be read, or nil
}

func newApp(o Options, env func(string) string) *app {
	utf8, symbols := textSupport(env)
	colours := canvas.ColoursOf(env)
	if o.NoColor {
		colours = canvas.NoColours
	}

	a := &app{spinner: spinner.New()}
	a.stage.Seed = o.Seed
	a.stage.Dialect = o.Dialect
	a.stage.Theme = canvas.NewTheme(o.ASCII || !symbols, colours)
	a.stage.Theme.Spinner = a.spinner.View()
	a.stage.Theme.SevenBit = !utf8
	a.desk = desk.New(&a.stage, notation.Options{Language: o.Language, Dialect: o.Dialect, Use: o.Use})
	a.player = player.New(&a.stage, a.desk, progress.Store{Folder: o.Work, IsFresh: o.Fresh})
	a.recorder = recorder.New(&a.stage, a.desk)
	return a
}

// resize records the terminal's size. A width or height of 0 means that it is unknown, and the usual one is assumed.
func (a *app) resize(width, height int) {
	const usualWidth, usualHeight = 80, 24
	a.size = image.Pt(cmp.Or(width, usualWidth), cmp.Or(height, usualHeight)-1)
}

// Init implements tea.Model.
func (a *app) Init() tea.Cmd { return a.firstCmd }

// Update implements tea.Model.
func (a *app) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	cmd := a.watched(a.handle(msg))
	a.terminal.typing.Store(a.player.IsTyping())
	a.publishUnsaved()
	return a, cmd
}

// watched lets the player see what has just been done, and adds what it asks for to the command that came of that.
func (a *app) watched(cmd tea.Cmd) tea.Cmd {
	return tea.Batch(cmd, a.do(a.player.Watch(a.size)))
}

// publishUnsaved gives the terminal the texts to rescue, should a signal come or Update never return.
func (a *app) publishUnsaved() {
	var unsaved []document.Unsaved
	if !a.desk.HasQuit() {
		unsaved = append(a.desk.Unsaved(), a.player.Unsaved()...)
	}
	a.terminal.unsaved.Store(&unsaved)
}

func (a *app) handle(msg tea.Msg) tea.Cmd {
	switch msg := msg.(type) {
	case tea.WindowSizeMsg:
		a.resize(msg.Width, msg.Height)
	case keys.Input:
		return a.updateEach(msg)
	case tea.KeyMsg:
		return a.pressEach(keys.Separate(msg, a.player.IsTyping()))
	case tea.MouseMsg:
		return a.do(a.handleMouse(msg))
	case spinner.TickMsg:
		return a.spin(msg)
	case mode.Then:
		return a.do(msg)
	case loan:
		return a.terminal.lend(msg, nil)
	}
	return nil
}

// updateEach handles messages that arrived together. Each goes through Update, so that one key's edit can be rescued
// even if a later key gets stuck.
func (a *app) updateEach(input keys.Input) tea.Cmd {
	cmds := make([]tea.Cmd, len(input))
	for i, msg := range input {
		_, cmds[i] = a.Update(msg)
	}
	return tea.Batch(cmds...)
}

// spin advances the spinner. With nothing in the background it asks for no further tick.
func (a *app) spin(tick spinner.TickMsg) tea.Cmd {
	var next tea.Cmd
	a.spinner, next = a.spinner.Update(tick)
	if a.stage.Busy == 0 {
		return nil
	}
	a.stage.Theme.Spinner = a.spinner.View()
	return next
}

// farewell ends all work, and returns what to print once the screen is gone.
func (a *app) farewell() string { return a.player.Farewell() + a.desk.Farewell() }
