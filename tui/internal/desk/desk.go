package desk

import (
	"cmp"
	"slices"
	"strings"

	"krdbg/model"
	"krdbg/model/notation"
	"krdbg/model/service"
	"krdbg/model/step"
	"krdbg/tui/internal/document"
	"krdbg/tui/internal/mode"
	"krdbg/tui/internal/mode/debug"
	"krdbg/tui/internal/mode/editor"
	"krdbg/tui/internal/mode/picker"
	"krdbg/tui/internal/session"
)

// A Desk has one session's documents open at a time.
type Desk struct {
	stage         *mode.Stage
	defaults      notation.Options   // for what is opened or written later
	externalEdits []*externalEdit    // those not yet finished; they may outlast their documents
	setAside      []document.Unsaved // edits that a lesson has moved on from
	hasQuit       bool               // whether the user has quit, and said what is to become of the open documents
	workspace
}

// A workspace is all that the desk keeps about the open documents. Opening others replaces it.
type workspace struct {
	sheets   []*sheet     // one for each of the stage's documents
	plan     session.Plan // with the sources that were last parsed
	revision int          // counts the changes to the plan, other than to its sources
	screen   *debug.Screen

	afterParsing    mode.All                     // to do once the texts are parsed; not empty while they are being
	latest          parsedSession                // the stage's session
	base            parsedSession                // the session that a new one takes over from: see load
	toggles         map[model.Action]step.Toggle // for the first session, which has none to take over from
	lostBreakpoints []string                     // the instructions whose breakpoints the latest session has lost
	lostRun         bool                         // whether it has lost a run that was under way

	inUsersEditor bool // whether the user's own editor has the terminal, or is about to
}

// A sheet is a document, and what the desk keeps about its file.
type sheet struct {
	*document.Document
	watcher *document.Watcher // or nil
	rescued []string          // the paths of rescued copies that were taken in, to be removed once the text is saved
}

// New returns an empty desk.
func New(stage *mode.Stage, defaults notation.Options) *Desk {
	return &Desk{stage: stage, defaults: defaults}
}

// Do carries out a request.
func (d *Desk) Do(r mode.DeskRequest) mode.Request {
	switch r := r.(type) {
	case mode.Quit:
		return d.askAboutUnsaved(d.quit)
	case mode.CloseAll:
		return d.askAboutUnsaved(func() mode.Request { return d.closeAll(r.Then) })
	case mode.Save:
		return d.save(cmp.Or(r.Doc, d.stage.Doc), nil)
	case mode.ShowPicker:
		return picker.Show(d.stage)
	case mode.ShowProgram:
		return d.show()
	case mode.Reread:
		return d.parse(nil)
	case mode.EditExternally:
		return d.editExternally()
	case mode.ToggleUse:
		return d.toggleUse()
	case mode.StartWith:
		return d.startWith(service.Setting(r))
	case mode.OpenText:
		return d.askAboutUnsaved(func() mode.Request { return d.openText(string(r)) })
	case mode.OpenSample:
		return d.askAboutUnsaved(func() mode.Request { return d.openSample(r) })
	case mode.OpenFile:
		// Ask before reading: saving the edits may change this very file.
		return d.askAboutUnsaved(func() mode.Request { return d.openFile(string(r)) })
	}
	return nil
}

// quit ends the program with nothing to rescue. It is called once the user has saved or discarded each edit.
func (d *Desk) quit() mode.Request {
	d.hasQuit = true
	return mode.Exit{}
}

// HasQuit reports whether the user has quit in the ordinary way. Then nothing needs rescuing: the farewell has all that
// is neither saved nor discarded.
func (d *Desk) HasQuit() bool { return d.hasQuit }

// Unsaved returns the texts with edits that are not saved, and the derivations with such steps.
func (d *Desk) Unsaved() []document.Unsaved {
	return slices.Concat(d.unsavedDocuments(), d.setAside, d.unsavedDerivations())
}

func (d *Desk) unsavedDocuments() []document.Unsaved {
	var all []document.Unsaved
	for _, s := range d.sheets {
		if s.Dirty() {
			all = append(all, document.Unsaved{Content: s.Content(), File: s.File()})
		}
	}
	return all
}

func (d *Desk) unsavedDerivations() []document.Unsaved {
	var all []document.Unsaved
	for _, derivation := range d.stage.Derivations {
		if derivation.HasUnsaved() {
			all = append(all, derivation.Unsaved())
		}
	}
	return all
}

// Close stops watching the files, and stops the session's work in the background.
func (d *Desk) Close() {
	d.stage.Session.Close()
	for _, s := range d.sheets {
		s.stopWatching()
	}
}

// sheetOf returns the sheet of an open document.
func (d *Desk) sheetOf(doc *document.Document) *sheet {
	return d.sheets[slices.Index(d.stage.Docs, doc)]
}

func (d *Desk) isOpen(doc *document.Document) bool { return slices.Contains(d.stage.Docs, doc) }

// show goes to the debugger, or to the editor while there is no program.
func (d *Desk) show() mode.Request {
	if d.stage.Session == nil {
		// The picker is shown first, so that it stays in front if the editor refuses a text that is too large.
		return mode.All{picker.Show(d.stage), editor.Show(d.stage, len(d.stage.Doc.Content()), nil)}
	}
	if d.isParsing() { // the last edit may yet cost a breakpoint or the run
		d.afterParsing = append(d.afterParsing, mode.Then(d.tellLosses))
	}
	return mode.All{mode.Switch{To: d.screen}, d.tellLosses()}
}

// tellWarning shows the first warning about the programs, if there is one.
func (d *Desk) tellWarning() mode.Request { return say(d.warning()) }

// say returns a request to show those of some sentences that are not empty, or nil if all are.
func say(sentences ...string) mode.Request {
	sentences = slices.DeleteFunc(sentences, func(s string) bool { return s == "" })
	if len(sentences) == 0 {
		return nil
	}
	return mode.Say(strings.Join(sentences, " "))
}

// warning returns the first warning about the programs or, failing that, a hint that they could use services. It is ""
// if there is neither.
func (d *Desk) warning() string {
	s := d.stage.Session
	if s == nil {
		return ""
	}
	for i, doc := range d.stage.Docs {
		warnings := s.WarningsIn(i)
		if len(warnings) == 0 {
			continue
		}
		where := ""
		if len(d.stage.Docs) > 1 {
			where = doc.Text().Name + ":"
		}
		return "Warning at " + where + mode.Describe(warnings[0])
	}
	if len(s.InitWarnings) > 0 {
		first := s.InitWarnings[0]
		return "Warning at " + first.Name + ":" + mode.Describe(first)
	}
	if s.Answerable && d.servicesAreOffUnasked() {
		return "Services would answer some of these actions: press u, or start with --use."
	}
	return ""
}

// servicesAreOffUnasked reports whether services, which are off, may be so without the user's knowing.
// Two compared programs start without them, even in a notation that has them otherwise.
func (d *Desk) servicesAreOffUnasked() bool {
	if d.plan.Programs[0].Use == notation.UseByText {
		return true
	}
	return d.plan.Compared && d.revision == 0 && d.stage.Session.View().IsHigher()
}
