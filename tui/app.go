package tui

import (
	"cmp"
	"image"

	"github.com/charmbracelet/bubbles/spinner"
	tea "github.com/charmbracelet/bubbletea"

	"krdbg/model/notation"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/desk"
	"krdbg/tui/internal/keys"
	"krdbg/tui/internal/mode"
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
