package debug

import (
	"cmp"
	"fmt"
	"image"
	"slices"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"krdbg/debugger"
	"krdbg/model"
	"krdbg/model/parallel"
	"krdbg/model/proof"
	"krdbg/model/service"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/document"
	"krdbg/tui/internal/keys"
	"krdbg/tui/internal/mode"
	"krdbg/tui/internal/mode/bisimulation"
	"krdbg/tui/internal/mode/derivation"
	"krdbg/tui/internal/mode/editor"
	"krdbg/tui/internal/pane"
	"krdbg/tui/internal/session"
)

// Screen is the main screen, for the stage's session: one program, a system, or two compared. Only their layouts differ.
type Screen struct {
	stage    *mode.Stage
	size     image.Point
	form     *session.Session // a canonical form that is being debugged in its place, or nil
	formName model.Form

	own            [parallel.MaxPrograms]*ownPanes // made when they are first needed
	threadText     pane.Thread
	minimal        pane.Thread
	configurations pane.Configurations
	molecule       pane.Molecule
	forms          pane.Forms
	replies        pane.Replies
	outcomes       pane.Outcomes
	lookouts       pane.Lookouts
	threadSize     pane.ThreadSize

	focus       spot
	focusChosen bool // otherwise it is on the pane that leads
	zoomed      bool
	otherThread bool // whether V has changed what the size suggests

	work   *work // a long move under way
	player player
}

// ownPanes are those of which each program may have one.
type ownPanes struct {
	tape   pane.Tape
	source pane.Source
	thread pane.Thread
	values pane.State
	output pane.Output
}

// New returns the main screen.
func New(stage *mode.Stage) *Screen {
	hidden := &stage.FormsHidden
	return &Screen{
		stage: stage, threadText: pane.Thread{Title: "As text"}, minimal: pane.Thread{View: pane.Minimal, Pictured: true, Hidden: hidden},
		forms: pane.Forms{Hidden: hidden, Chosen: model.SecondMin}, outcomes: pane.Outcomes{Hidden: hidden}, player: player{speed: usualSpeed},
	}
}

func (d *Screen) session() *session.Session { return cmp.Or(d.form, d.stage.Session) }
func (d *Screen) view() session.View        { return d.session().View() }
func (d *Screen) run() *debugger.Debugger   { return d.session().Executor() }
func (d *Screen) timeline() *debugger.Timeline {
	return d.session().Timeline
}

func (d *Screen) ownAt(s spot) *ownPanes {
	i := max(s.program, 0)
	if d.own[i] == nil {
		d.own[i] = &ownPanes{}
	}
	return d.own[i]
}

func (d *Screen) pane(s spot) pane.Pane {
	own := d.ownAt(s)
	if s.slot == threadPane && d.timeline().IsSystem() {
		return &d.configurations
	}
	return [slots]pane.Pane{
		tapePane: &own.tape, sourcePane: &own.source, threadPane: &own.thread, statePane: &own.values, outputPane: &own.output,
		formsPane: &d.forms, tracePane: pane.Trace{}, repliesPane: &d.replies, outcomesPane: &d.outcomes, lookoutsPane: &d.lookouts,
		threadTextPane: &d.threadText, minimalPane: &d.minimal, moleculePane: &d.molecule, verdictsPane: pane.Verdicts{},
	}[s.slot]
}

// viewAt returns what a pane reads.
func (d *Screen) viewAt(s spot) session.View {
	if s.program == shared {
		return d.view()
	}
	return d.session().Views[s.program]
}

// Reset stops all work, and shows the present moment of the stage's session.
func (d *Screen) Reset() {
	d.halt()
	d.form = nil
	d.follow()
}

// Form returns the session of the canonical form being debugged, or nil.
func (d *Screen) Form() *session.Session { return d.form }

func (d *Screen) follow() {
	panes := []pane.Pane{&d.threadText, &d.minimal, &d.configurations, &d.molecule, &d.forms}
	for _, own := range d.own {
		if own != nil {
			panes = append(panes, &own.tape, &own.source, &own.thread, &own.values, &own.output)
		}
	}
	for _, p := range panes {
		p.Follow()
	}
}

// Press implements [mode.Mode].
func (d *Screen) Press(msg tea.KeyMsg, size image.Point) mode.Request {
	d.size = size
	if key.Matches(msg, keys.Move) {
		if d.movePicture(msg) {
			return nil
		}
		msg = keys.Unshifted(msg)
	}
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
		return d.cycleToggle(int(msg.Runes[0] - '1'))
	case key.Matches(msg, keys.ClearBreakpoints):
		d.session().Touched = true
		for _, p := range d.timeline().Programs() {
			p.ClearBreakpoints()
		}
		return mode.Say("All breakpoints, watches and conditions are cleared.")
	case key.Matches(msg, keys.Condition):
		return d.askCondition()
	case key.Matches(msg, keys.Meddle):
		return d.askAction()
	case key.Matches(msg, keys.Derive):
		return d.derive()
	}
	return d.pressErrand(msg)
}

// pressErrand handles the keys that are about the chosen program's text.
func (d *Screen) pressErrand(msg tea.KeyMsg) mode.Request {
	d.stage.Doc = d.stage.Docs[d.stage.Session.View().Document]
	switch {
	case key.Matches(msg, keys.Use):
		return mode.ToggleUse{}
	case key.Matches(msg, keys.Save):
		if i := slices.IndexFunc(d.stage.Docs, (*document.Document).Dirty); i >= 0 && !d.stage.Doc.Dirty() {
			d.stage.Doc = d.stage.Docs[i]
		}
		return mode.Save{}
	case key.Matches(msg, keys.Edit):
		at := d.chosenOffset()
		d.Reset()
		return editor.Show(d.stage, at)
	case key.Matches(msg, keys.External):
		d.halt()
		return mode.EditExternally{}
	case key.Matches(msg, keys.Open):
		d.halt()
		return mode.ShowPicker{}
	}
	return mode.Pass(msg)
}

func gestureOf(msg tea.KeyMsg) (pane.Gesture, bool) {
	i := slices.IndexFunc([]key.Binding{keys.Up, keys.Down, keys.Enter, keys.Breakpoint}, func(b key.Binding) bool { return key.Matches(msg, b) })
	return [...]pane.Gesture{pane.Up, pane.Down, pane.Enter, pane.Mark}[max(i, 0)], i >= 0
}

func (d *Screen) cycleToggle(i int) mode.Request {
	if tested := len(d.timeline().Tested()); i >= tested && d.timeline().IsSystem() {
		return mode.Say(fmt.Sprintf("Digits set toggles, and there is no toggle %d. s chooses the next program.", i+1))
	} else if i >= tested {
		return mode.Say(fmt.Sprintf("This program tests %s, so there is no toggle %d.", canvas.Count(tested, "action"), i+1))
	}
	return d.grant(d.replies.Cycle(d.view(), i))
}

// pressView handles the keys that change only what is shown.
func (d *Screen) pressView(msg tea.KeyMsg) bool {
	switch t, focus := d.timeline(), d.focused(); {
	case key.Matches(msg, keys.Focus):
		d.moveFocus(1)
	case key.Matches(msg, keys.FocusBack):
		d.moveFocus(-1)
	case key.Matches(msg, keys.Choose, keys.ChooseBack) && t.InStep():
		d.setFocus(spot{d.needs().order()[0].slot, 1 - d.run().Number()})
	case key.Matches(msg, keys.Choose) && t.IsSystem():
		t.Choose(t.Now().After(d.run().Number(), 1))
	case key.Matches(msg, keys.ChooseBack) && t.IsSystem():
		t.Choose(t.Now().After(d.run().Number(), -1))
	case key.Matches(msg, keys.Zoom):
		d.zoomed = !d.zoomed
	case key.Matches(msg, keys.Picture) && focus.slot == statePane:
		d.ownAt(focus).values.Pictured = !d.ownAt(focus).values.Pictured
	case key.Matches(msg, keys.Picture, keys.View) && t.InStep():
		d.otherThread = !d.otherThread
	case key.Matches(msg, keys.View):
		l := d.layout()
		d.ownAt(spot{threadPane, shared}).thread.NextView(l.picture && !l.shows(threadTextPane))
		d.reveal(threadPane)
	case key.Matches(msg, keys.Picture):
		d.otherThread = !d.otherThread
		d.reveal(threadPane)
	case key.Matches(msg, keys.Hide):
		if d.stage.FormsHidden = !d.stage.FormsHidden; t.IsSystem() {
			d.reveal(outcomesPane)
		} else {
			d.reveal(formsPane)
		}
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
func (d *Screen) gesture(g pane.Gesture) mode.Request {
	focus := d.focused()
	r := d.pane(focus).Press(d.view(), g)
	if r == nil && g == pane.Mark && focus.slot != statePane {
		r = d.pane(d.leading()).Press(d.view(), g)
	}
	return d.grant(r)
}

// grant does what a pane asks, for the chosen program.
func (d *Screen) grant(r pane.Request) mode.Request {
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
	case pane.Clear:
		r.Clear()
	case pane.AskStart:
		return askStart(service.Place(r))
	case pane.GoTo:
		return d.goTo(int64(r))
	case pane.AskStep:
		return d.askStep()
	case pane.Load:
		return d.load(r)
	case pane.DebugForm:
		return d.debugForm(model.Form(r))
	}
	return nil
}

func breakAt(run *debugger.Debugger, index int) mode.Request {
	if index == run.Program().Len() {
		return mode.Say("A run always stops past the end, so no breakpoint is needed there.")
	}
	run.SetBreakpointAt(index, !run.BreakpointAt(index))
	return nil
}

// cursor returns the index of the instruction that is chosen: in Source if that has the focus, and otherwise on the tape.
func (d *Screen) cursor(v session.View) int {
	if focus := d.focused(); focus.slot == sourcePane && d.form == nil {
		return d.ownAt(focus).source.Chosen(v)
	}
	at := spot{tapePane, shared}
	if d.timeline().InStep() {
		at.program = d.run().Number()
	}
	index, _ := d.ownAt(at).tape.Cursor(v).In(v.Run.Program())
	return index
}

// chosenOffset returns where the chosen instruction is written.
func (d *Screen) chosenOffset() int {
	v := d.stage.Session.View()
	index := d.cursor(v)
	start, end := v.Source.Span(min(index, v.Run.Program().Len()-1))
	if index == v.Run.Program().Len() {
		return end
	}
	return start
}

// leave undoes the most recent kind of departure from the plain screen.
func (d *Screen) leave() {
	switch {
	case d.work != nil || d.player.playing:
		d.halt()
	case d.zoomed:
		d.zoomed = false
	case d.form != nil:
		d.Reset()
	default:
		if d.focusChosen = false; d.timeline().InStep() {
			d.timeline().Choose(0)
		}
		d.follow()
	}
}

// derive opens the derivation of the minimal second form, or of the form chosen in its pane.
func (d *Screen) derive() mode.Request {
	d.halt()
	if d.timeline().InStep() {
		return d.deriveBoth()
	}
	f, v := model.SecondMin, d.view()
	if d.focused().slot == formsPane {
		f = d.forms.Chosen
	}
	return derivation.Show(d.stage, f.String()+" form", "This program is its own "+f.String()+" form: there is nothing to derive.",
		func() (proof.Derivation, error) { return proof.Canonical(v.Expression(), f) })
}

const stillDeciding = mode.Say("The verdicts are still being decided.")

// deriveBoth shows why A and B are alike: a derivation or, where there is none, a bisimulation.
func (d *Screen) deriveBoth() mode.Request {
	a, b, verdict := d.session().Views[0], d.session().Views[1], d.session().Whole.Verdict
	switch {
	case verdict == nil || a.Facts == nil:
		return stillDeciding
	case verdict.Verdict.Structural == nil || verdict.Verdict.Behaviour != nil || verdict.Undecided != nil:
	case a.Run.InUse():
		return mode.Say("They are not congruent. For the bisimulation under services, there is `krdbg equiv --use --explain`.")
	default:
		return bisimulation.Show(d.stage, a, b)
	}
	return derivation.Show(d.stage, "equation A = B", "A and B are written alike: there is nothing to derive.",
		func() (proof.Derivation, error) { return proof.Congruence(a.Expression(), b.Expression()) })
}

// debugForm debugs a form in place of the program, until Reset.
func (d *Screen) debugForm(name model.Form) mode.Request {
	from, p, seed := d.session(), d.view().Facts.Forms[name].Program, d.stage.Seed
	return mode.Background(func() mode.Then {
		s := session.Of(p, seed)
		return func() mode.Request {
			if d.session() != from {
				return nil
			}
			s.Executor().Adopt(from.Executor())
			d.Reset()
			d.form, d.formName = s, name
			return mode.Study(s)
		}
	})
}
