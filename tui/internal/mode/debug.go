package tui

import (
	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"krdbg/debugger"
	"krdbg/model"
	"krdbg/model/proof"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/keys"
)

// debugMode is the main screen.
type debugMode struct {
	*app
	*session
	original  *session // the program, while one of its forms is being debugged
	formShown model.Form

	focus      pane
	zoomed     bool
	threadView threadView
	cursor     debugger.Position // on the tape
	form       model.Form        // chosen in its pane
	action     int               // chosen in Replies
	scrolls    [panes]canvas.Scroller

	work *work // a long move under way
	player
}

func (d *debugMode) focused(p pane) bool { return d.focus == p && d.mode == mode(d) }

// show puts another session on the screen.
func (d *debugMode) show(s *session) {
	d.halt()
	d.session, d.action = s, 0
	d.follow()
}

// follow makes the panes show the present moment again.
func (d *debugMode) follow() { d.cursor, d.scrolls = d.Now().J, [panes]canvas.Scroller{} }

func (d *debugMode) press(msg tea.KeyMsg) tea.Cmd {
	if cmd, ok := d.pressMove(msg); ok {
		return cmd
	}
	if d.pressView(msg) {
		return nil
	}
	switch {
	case key.Matches(msg, keys.Toggle):
		return d.cycleToggle(int(msg.Runes[0] - '1'))
	case key.Matches(msg, keys.Up):
		return d.moveInPane(-1)
	case key.Matches(msg, keys.Down):
		return d.moveInPane(1)
	case key.Matches(msg, keys.Enter):
		return d.enter()
	case key.Matches(msg, keys.Breakpoint):
		d.breakpoint()
	case key.Matches(msg, keys.Leave):
		d.leave()
	case key.Matches(msg, keys.Derive):
		return d.derive()
	case key.Matches(msg, keys.Save):
		return d.save(nil)
	case key.Matches(msg, keys.Edit):
		d.halt()
		d.backToProgram()
		return d.edit()
	case key.Matches(msg, keys.External):
		d.halt()
		return d.editExternally()
	case key.Matches(msg, keys.Open):
		d.halt()
		d.pick()
	}
	return d.common(msg)
}

// pressView handles the keys that change only what is shown.
func (d *debugMode) pressView(msg tea.KeyMsg) bool {
	switch {
	case key.Matches(msg, keys.Focus):
		d.focus = (d.focus + 1) % panes
	case key.Matches(msg, keys.FocusBack):
		d.focus = (d.focus + panes - 1) % panes
	case key.Matches(msg, keys.Zoom):
		d.zoomed = !d.zoomed
	case key.Matches(msg, keys.View):
		d.threadView, d.scrolls[threadPane] = (d.threadView+1)%threadViews, canvas.Scroller{}
		d.reveal(threadPane)
	case key.Matches(msg, keys.Hide):
		d.hidden = !d.hidden
		d.reveal(formsPane)
	case key.Matches(msg, keys.Comment):
		d.noComment = !d.noComment
	default:
		return false
	}
	return true
}

// reveal brings a pane onto the screen, if it is not there.
func (d *debugMode) reveal(p pane) {
	for _, shown := range d.layout(d.width, d.height-1).boxes {
		if shown.pane == p {
			return
		}
	}
	d.focus = p
}

func (d *debugMode) moveInPane(direction int) tea.Cmd {
	switch d.focus {
	case tapePane:
		if next := d.cursor.Add(int64(direction)); next != (debugger.Position{}) {
			d.cursor = next
		}
	case formsPane:
		d.form = model.Form(min(max(int(d.form)+direction, 0), int(model.SecondMin)))
	case repliesPane:
		d.action = max(min(d.action+direction, len(d.Actions())-1), 0)
	case tracePane:
		return d.moveInTrace(direction)
	default:
		d.scrolls[d.focus].Scroll(direction)
	}
	return nil
}

func (d *debugMode) enter() tea.Cmd {
	switch {
	case d.focus == formsPane:
		return d.debugForm()
	case d.focus == tracePane:
		return d.askStep()
	case d.focus == repliesPane && d.action < len(d.Tested()):
		return d.cycleToggle(d.action)
	}
	return nil
}

func (d *debugMode) breakpoint() {
	index, _ := d.cursor.In(d.Program())
	switch {
	case d.focus == repliesPane && len(d.Actions()) > 0:
		a := d.Actions()[d.action]
		d.SetBreakpointOn(a, !d.BreakpointOn(a))
	case index == d.Program().Len():
		d.say("A run always stops past the end, so no breakpoint is needed there.")
	default:
		d.SetBreakpointAt(index, !d.BreakpointAt(index))
	}
}

// leave undoes the most recent kind of departure from the plain screen.
func (d *debugMode) leave() {
	switch {
	case d.work != nil || d.playing:
		d.halt()
	case d.zoomed:
		d.zoomed = false
	case d.original != nil:
		d.backToProgram()
	default:
		d.focus = tapePane
		d.follow()
	}
}

// derive opens the derivation of the minimal second form, or of the form chosen in its pane.
func (d *debugMode) derive() tea.Cmd {
	d.halt()
	f, s := model.SecondMin, *d.session
	if d.focus == formsPane {
		f = d.form
	}
	return d.showDerivation(f.String()+" form", "This program is its own "+f.String()+" form: there is nothing to derive.",
		func() (proof.Derivation, error) { return proof.Canonical(s.expression(), f) })
}
