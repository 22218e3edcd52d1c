package tui

import (
	"strings"
	"time"

	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/keys"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"
)

// A mode is what fills the screen above the last line, and takes the keys.
type mode interface {
	press(tea.KeyMsg) tea.Cmd
	view(width, height int) []canvas.Line
	hints() []keys.Hint
}

// The app is the root model. It routes messages to the present mode.
type app struct {
	canvas.Theme
	options       Options
	width, height int
	first         tea.Cmd

	mode   mode
	prompt *prompt     // takes the keys while it asks
	notice canvas.Span // stays until the next key

	doc   *document
	debug *debugMode // nil until the document has held a program

	// These outlast the document, or opening the next one would give an answer away.
	hidden    bool // the canonical forms
	noComment bool

	busy int // jobs in the background
	spin int // turns of the sign of work
}

func newApp(o Options) *app { return &app{Theme: canvas.NewTheme(o.ASCII, o.NoColor), options: o} }

// Init implements tea.Model.
func (a *app) Init() tea.Cmd { return a.first }

type clicked func() tea.Cmd

func (clicked) IsTarget() {}

// A resume is the end of something that ran elsewhere, to be run by Update.
type resume func() tea.Cmd

// Update implements tea.Model.
func (a *app) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	var cmds []tea.Cmd
	switch msg := msg.(type) {
	case tea.WindowSizeMsg:
		a.width, a.height = msg.Width, msg.Height
	case tea.KeyMsg:
		for _, k := range separate(msg) {
			cmds = append(cmds, a.press(k))
		}
	case tea.MouseMsg:
		cmds = append(cmds, a.mouse(msg))
	case tea.ResumeMsg: // Bubble Tea forgets the mouse over a suspension
		cmds = append(cmds, tea.EnableMouseCellMotion)
	case resume:
		cmds = append(cmds, msg())
	}
	return a, tea.Batch(cmds...)
}

// separate splits keys that arrived in one read, which would match no binding.
// A quick esc and another key arrive as alt with that key.
func separate(msg tea.KeyMsg) []tea.KeyMsg {
	var keys []tea.KeyMsg
	if msg.Alt && msg.Type != tea.KeyLeft && msg.Type != tea.KeyRight && msg.Type != tea.KeyBackspace {
		keys, msg.Alt = append(keys, tea.KeyMsg{Type: tea.KeyEsc}), false
	}
	if msg.Type != tea.KeyRunes || msg.Paste {
		return append(keys, msg)
	}
	for _, r := range msg.Runes {
		keys = append(keys, tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune{r}})
	}
	return keys
}

func (a *app) press(msg tea.KeyMsg) tea.Cmd {
	a.notice = canvas.Span{}
	if msg.Type == tea.KeyCtrlJ { // enter, typed before the terminal was raw
		msg.Type = tea.KeyEnter
	}
	switch {
	case key.Matches(msg, keys.Suspend):
		return tea.Suspend
	case a.prompt != nil:
		return a.answer(msg)
	case key.Matches(msg, keys.Interrupt):
		return a.quit()
	}
	return a.mode.press(msg)
}

// common handles the keys that all modes share, unless they take text.
func (a *app) common(msg tea.KeyMsg) tea.Cmd {
	switch {
	case key.Matches(msg, keys.Quit):
		return a.quit()
	case key.Matches(msg, keys.Help):
		a.mode = &helpMode{app: a, back: a.mode}
	}
	return nil
}

func (a *app) quit() tea.Cmd {
	return a.guardEdits(func() tea.Cmd {
		if a.doc != nil {
			a.doc.discarded = true
		}
		return tea.Quit
	})
}

func (a *app) mouse(msg tea.MouseMsg) tea.Cmd {
	if a.prompt != nil || msg.Action != tea.MouseActionPress {
		return nil
	}
	wheel := map[tea.MouseButton]int{tea.MouseButtonWheelUp: -1, tea.MouseButtonWheelDown: 1}[msg.Button]
	if msg.Button != tea.MouseButtonLeft && wheel == 0 {
		return nil
	}
	var target canvas.Span
	if rows := a.frame(); msg.Y >= 0 && msg.Y < len(rows) {
		target = rows[msg.Y].At(msg.X)
	}
	a.notice = canvas.Span{}
	var cmd tea.Cmd
	if d, ok := a.mode.(*debugMode); ok {
		cmd = d.point(msg.X, msg.Y, wheel)
	} else if wheel != 0 {
		cmd = a.mode.press(tea.KeyMsg{Type: map[int]tea.KeyType{-1: tea.KeyUp, 1: tea.KeyDown}[wheel]})
	}
	if wheel == 0 && target.Target != nil {
		cmd = target.Target.(clicked)()
	}
	return cmd
}

// View implements tea.Model.
func (a *app) View() string { return a.Render(a.frame()) }

// frame returns exactly the lines of the screen, each exactly as wide.
func (a *app) frame() []canvas.Line {
	if a.width <= 0 || a.height <= 0 {
		return nil
	}
	rows := make([]canvas.Line, a.height)
	copy(rows[:max(a.height-1, 1)], a.mode.view(a.width, a.height-1))
	if foot := a.foot(); a.height > 1 {
		foot = foot[max(len(foot)-(a.height-1), 0):]
		copy(rows[a.height-len(foot):], foot)
	}
	for i := range rows {
		rows[i] = rows[i].Fit(a.width)
	}
	return rows
}

// foot returns the last line, and the lines above it that a long notice covers.
func (a *app) foot() []canvas.Line {
	const noticeRows = 3
	rows := canvas.Indent(canvas.Wrap(a.notice.Ink, a.notice.Text, a.width-2), 1)
	rows = rows[:min(len(rows), noticeRows)]
	switch {
	case a.prompt != nil:
		return append(rows, a.prompt.view(a.width))
	case len(rows) == 0:
		return []canvas.Line{a.hintLine(a.mode.hints(), a.width)}
	}
	return rows
}

func (a *app) say(text string) { a.notice = canvas.NewSpan(canvas.Strong, text) }

func (a *app) complain(text string) { a.notice = canvas.NewSpan(canvas.Alarm, text) }

// patience is how long Update waits for a job before it goes on without it.
// Most jobs are done by then, so that nothing flickers and no key overtakes them.
const patience = 50 * time.Millisecond

// background runs a job on another goroutine, and the resume that it returns on this one.
func (a *app) background(job func() resume) tea.Cmd {
	done := make(chan resume, 1)
	go func() {
		defer func() {
			if r := recover(); r != nil { // only under Update does a panic restore the terminal
				done <- func() tea.Cmd { panic(r) }
			}
		}()
		done <- job()
	}()
	select {
	case then := <-done:
		return then()
	case <-time.After(patience):
	}
	wait := func() tea.Msg {
		then := <-done
		return resume(func() tea.Cmd {
			a.busy--
			return then()
		})
	}
	if a.busy++; a.busy > 1 {
		return wait
	}
	return tea.Batch(wait, a.turn())
}

func (a *app) turn() tea.Cmd {
	if a.spin++; a.busy == 0 {
		return nil
	}
	return after(120*time.Millisecond, a.turn)
}

// working returns the sign of work, with what is being done.
func (a *app) working(what string) canvas.Line {
	return canvas.Text(canvas.Accent, string(`|/-\`[a.spin%4])).Add(canvas.Dim, " "+what+"…")
}

func after(d time.Duration, then resume) tea.Cmd {
	return tea.Tick(d, func(time.Time) tea.Msg { return then })
}

// hintLine drops hints until the rest fit. The last two say how to get help or get out, and go last.
func (a *app) hintLine(hints []keys.Hint, width int) canvas.Line {
	for {
		row := canvas.Blank(1)
		for _, h := range hints {
			row = row.Add(canvas.Accent, a.KeyName(h.Keys)).Add(canvas.Plain, " "+h.Does+"  ")
		}
		if row.Width()-2 <= width || len(hints) == 1 {
			last := &row[len(row)-1]
			*last = canvas.NewSpan(canvas.Plain, strings.TrimRight(last.Text, " "))
			return row
		}
		drop := max(len(hints)-3, 0)
		hints = append(hints[:drop:drop], hints[drop+1:]...)
	}
}
