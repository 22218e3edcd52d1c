package mode

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"krdbg/debugger"
	"krdbg/model"
	"krdbg/model/proof"
	"krdbg/model/service"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/document"
	"krdbg/tui/internal/keys"
	"krdbg/tui/internal/pane"
	"krdbg/tui/internal/session"
)

// Debug is the main screen, for the stage's session.
type Debug struct {
	stage    *Stage
	form     *session.Session // a canonical form that is being debugged in its place, or nil
	formName model.Form

	tape               pane.Tape
	thread, threadText pane.Thread
	forms              pane.Forms
	replies            pane.Replies
	source             pane.Source
	values             pane.State
	panes              [slots]pane.Pane

	focus       slot
	focusChosen bool // otherwise it is on the pane that leads
	zoomed      bool
	otherThread bool // whether V has changed what the size suggests

	work   *work // a long move under way
	player player
}

// NewDebug returns the main screen.
func NewDebug(stage *Stage) *Debug {
	d := &Debug{stage: stage, tape: pane.Tape{Title: "Tape"}, threadText: pane.Thread{Title: "As text"}, player: player{speed: usualSpeed}}
	d.forms = pane.Forms{Hidden: &stage.FormsHidden, Chosen: model.SecondMin}
	d.panes = [slots]pane.Pane{
		tapePane: &d.tape, threadPane: &d.thread, formsPane: &d.forms, tracePane: pane.Trace{}, repliesPane: &d.replies,
		sourcePane: &d.source, statePane: &d.values, outputPane: &pane.Output{},
		threadTextPane: &d.threadText, minimalPane: &pane.Thread{View: pane.Minimal, Pictured: true}, moleculePane: &pane.Molecule{},
	}
	return d
}

func (d *Debug) session() *session.Session { return cmp.Or(d.form, d.stage.Session) }
func (d *Debug) view() session.View        { return d.session().View }
func (d *Debug) run() *debugger.Debugger   { return d.session().Executor }

// Reset stops all work, and shows the present moment of the stage's session.
func (d *Debug) Reset() {
	d.halt()
	d.form = nil
	d.follow()
}

// Form returns the session of the canonical form being debugged, or nil.
func (d *Debug) Form() *session.Session { return d.form }

func (d *Debug) follow() {
	for _, p := range d.panes {
		p.Follow()
	}
}

// Press implements [Mode].
func (d *Debug) Press(msg tea.KeyMsg) Request {
	if r, ok := d.pressMove(msg); ok {
		return r
	}
	if d.pressView(msg) {
		return nil
	}
	if g, ok := gestureOf(msg); ok {
		return d.gesture(g)
	}
	switch {
	case key.Matches(msg, keys.Toggle):
		return cycleToggle(&d.replies, d.view(), msg, d.grant)
	case key.Matches(msg, keys.ClearBreakpoints):
		d.session().Touched = true
		d.run().ClearBreakpoints()
		return Say("All breakpoints and watches are cleared.")
	case key.Matches(msg, keys.Use):
		return ToggleUse
	case key.Matches(msg, keys.Derive):
		return d.derive()
	case key.Matches(msg, keys.Save):
		return Save
	case key.Matches(msg, keys.Edit):
		at := d.chosenOffset()
		d.Reset()
		return Edit(d.stage, at)
	case key.Matches(msg, keys.External):
		d.halt()
		return EditExternally
	case key.Matches(msg, keys.Open):
		d.halt()
		return Pick
	}
	return common(d.stage, msg)
}

func gestureOf(msg tea.KeyMsg) (pane.Gesture, bool) {
	i := slices.IndexFunc([]key.Binding{keys.Up, keys.Down, keys.Enter, keys.Breakpoint}, func(b key.Binding) bool { return key.Matches(msg, b) })
	return [...]pane.Gesture{pane.Up, pane.Down, pane.Enter, pane.Mark}[max(i, 0)], i >= 0
}

func cycleToggle(replies *pane.Replies, v session.View, digit tea.KeyMsg, grant func(pane.Request) Request) Request {
	i, tested := int(digit.Runes[0]-'1'), len(v.Run.Tested())
	if i >= tested {
		return Say(fmt.Sprintf("This program tests %s, so there is no toggle %d.", canvas.Count(tested, "action"), i+1))
	}
	return grant(replies.Cycle(v, i))
}

// pressView handles the keys that change only what is shown.
func (d *Debug) pressView(msg tea.KeyMsg) bool {
	switch {
	case key.Matches(msg, keys.Focus):
		d.moveFocus(1)
	case key.Matches(msg, keys.FocusBack):
		d.moveFocus(-1)
	case key.Matches(msg, keys.Zoom):
		d.zoomed = !d.zoomed
	case key.Matches(msg, keys.View):
		l := d.layout()
		d.thread.NextView(l.picture && !l.shows(threadTextPane))
		d.reveal(threadPane)
	case key.Matches(msg, keys.Picture) && d.focused() == statePane:
		d.values.Pictured = !d.values.Pictured
	case key.Matches(msg, keys.Picture):
		d.otherThread = !d.otherThread
		d.reveal(threadPane)
	case key.Matches(msg, keys.Hide):
		d.stage.FormsHidden = !d.stage.FormsHidden
		d.reveal(formsPane)
	case key.Matches(msg, keys.Comment):
		d.stage.NoComment = !d.stage.NoComment
	case key.Matches(msg, keys.Leave):
		d.leave()
	default:
		return false
	}
	return true
}

// gesture passes a key to the pane with the focus. A breakpoint that it has no use for is for the pane that leads.
func (d *Debug) gesture(g pane.Gesture) Request {
	r := d.panes[d.focused()].Press(d.view(), g)
	if r == nil && g == pane.Mark && d.focused() != statePane {
		r = d.panes[d.needs().order()[0]].Press(d.view(), g)
	}
	return d.grant(r)
}

// grant does what a pane asks.
func (d *Debug) grant(r pane.Request) Request {
	d.session().Touched = d.session().Touched || r != nil
	switch run := d.run(); r := r.(type) {
	case pane.BreakAt:
		return breakAt(run, int(r))
	case pane.BreakOn:
		run.SetBreakpointOn(model.Action(r), !run.BreakpointOn(model.Action(r)))
	case pane.SetToggle:
		d.session().Stop = debugger.Arrived
		run.SetToggle(r.Action, r.Toggle)
	case pane.BreakInSource:
		if int(r) == run.Program().Len() || d.view().Source.IsAppended(int(r)) {
			return breakAt(run, run.Program().Len())
		}
		d.session().BreakInSource(int(r))
	case pane.RunTo:
		d.halt()
		return d.move(func(budget int64) debugger.Stop { return run.RunTo(int(r), budget) })
	case pane.Watch:
		run.SetWatch(service.Place(r), !run.Watches(service.Place(r)))
	case pane.AskStart:
		return askStart(service.Place(r), "")
	case pane.GoTo:
		return d.goTo(int64(r))
	case pane.AskStep:
		return d.askStep()
	case pane.DebugForm:
		return d.debugForm(model.Form(r))
	}
	return nil
}

// askStart asks for a starting value, and again with what was typed if that is none.
func askStart(p service.Place, typed string) Request {
	if p.Atom != 0 {
		return Say("Only a machine or a focus can be given a starting value.")
	}
	prompt := Ask("Start "+canvas.Clip(p.Name, pane.NameWidth)+" at:", func(answer string) Request {
		setting, err := service.ParseSetting(p.Name + "=" + answer)
		if err != nil {
			return All{Complain(document.Explain(err)), askStart(p, answer)}
		}
		return StartWith(setting)
	})
	prompt.input.Insert(typed)
	return prompt
}

func breakAt(run *debugger.Debugger, index int) Request {
	if index == run.Program().Len() {
		return Say("A run always stops past the end, so no breakpoint is needed there.")
	}
	run.SetBreakpointAt(index, !run.BreakpointAt(index))
	return nil
}

// chosenOffset returns where the chosen instruction is written.
func (d *Debug) chosenOffset() int {
	v := d.stage.Session.View
	index, _ := d.tape.Cursor(v).In(v.Run.Program())
	if d.focused() == sourcePane && d.form == nil {
		index = d.source.Chosen(v)
	}
	start, end := v.Source.Span(min(index, v.Run.Program().Len()-1))
	if index == v.Run.Program().Len() {
		return end
	}
	return start
}

// leave undoes the most recent kind of departure from the plain screen.
func (d *Debug) leave() {
	switch {
	case d.work != nil || d.player.playing:
		d.halt()
	case d.zoomed:
		d.zoomed = false
	case d.form != nil:
		d.Reset()
	default:
		d.focusChosen = false
		d.follow()
	}
}

// derive opens the derivation of the minimal second form, or of the form chosen in its pane.
func (d *Debug) derive() Request {
	d.halt()
	f, v := model.SecondMin, d.view()
	if d.focused() == formsPane {
		f = d.forms.Chosen
	}
	return showDerivation(d.stage, f.String()+" form", "This program is its own "+f.String()+" form: there is nothing to derive.",
		func() (proof.Derivation, error) { return proof.Canonical(v.Expression(), f) })
}

// debugForm debugs a form in place of the program, until Reset.
func (d *Debug) debugForm(name model.Form) Request {
	from, p, seed := d.session(), d.view().Facts.Forms[name].Program, d.stage.Seed
	return Background(func() Then {
		s := session.Of(debugger.New(p, seed), nil)
		return func() Request {
			if d.session() != from {
				return nil
			}
			s.Executor.Adopt(from.Executor)
			d.Reset()
			d.form, d.formName = s, name
			return Study(s)
		}
	})
}
