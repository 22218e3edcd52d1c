// Package desk carries out the requests about the documents: opening, reading, saving and
// reloading them, and keeping the session in step with their texts.
package desk

import (
	"slices"

	"krdbg/debugger"
	"krdbg/model"
	"krdbg/model/load"
	"krdbg/model/notation"
	"krdbg/model/service"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/document"
	"krdbg/tui/internal/mode"
	"krdbg/tui/internal/mode/debug"
	"krdbg/tui/internal/mode/editor"
	"krdbg/tui/internal/mode/picker"
	"krdbg/tui/internal/session"
)

// A Desk has one session's documents open at a time.
type Desk struct {
	stage *mode.Stage
	usual notation.Options // for what is opened or written later

	outings []*outing // that are not finished
	away    bool      // in the user's editor

	// These belong to the documents.
	plan           session.Plan // with the sources that were last read
	sheets         []*sheet
	toggles        map[model.Action]debugger.Toggle // for their first session
	debug          *debug.Screen
	afterParsing   mode.All // not empty while they are being read
	revision       int      // of the plan, but for its sources
	latest, anchor reading
	lost           []string // the instructions of breakpoints that the latest has not
	discarded      bool     // the user chose to quit without the edits
}

// A sheet is a document, and what the desk keeps about its file.
type sheet struct {
	*document.Document
	watcher *document.Watcher
	taken   []string // rescued copies, which go once the text is saved
}

// New returns an empty desk.
func New(stage *mode.Stage, usual notation.Options) *Desk { return &Desk{stage: stage, usual: usual} }

// present returns the sheet that is edited and saved just now.
func (d *Desk) present() *sheet { return d.sheets[slices.Index(d.stage.Docs, d.stage.Doc)] }

func (d *Desk) isOpen(doc *document.Document) bool { return slices.Contains(d.stage.Docs, doc) }

// Unsaved returns the texts with edits that are neither saved nor discarded.
func (d *Desk) Unsaved() (all []document.Unsaved) {
	for _, s := range d.sheets {
		if s.Dirty() && !d.discarded {
			all = append(all, document.Unsaved{Content: s.Content(), File: s.File()})
		}
	}
	return all
}

// Do carries out a request.
func (d *Desk) Do(e mode.DeskRequest) mode.Request {
	switch e := e.(type) {
	case mode.StartWith:
		return d.restart("A new run, from "+canvas.Clip(service.Setting(e).String(), 60)+".", func(p *load.Program) {
			p.Setup.Settings = append(slices.Clip(p.Setup.Settings), service.Setting(e))
		})
	case mode.OpenText:
		return d.guardEdits(0, func() mode.Request {
			opened := d.open(load.Program{}, d.usual)
			d.stage.Doc.Buffer.Insert(string(e))
			return opened
		})
	case mode.OpenSample:
		options := notation.Options{Dialect: max(e.Dialect, d.usual.Dialect)}
		return d.guardEdits(0, func() mode.Request { return d.open(load.Program{Text: e.Text, Sample: true}, options) })
	case mode.OpenFile:
		// Ask before reading: saving the edits may change this very file.
		return d.guardEdits(0, func() mode.Request { return d.openFile(string(e)) })
	case mode.Quit:
		return d.guardEdits(0, func() mode.Request {
			d.discarded = true
			return mode.Exit{}
		})
	case mode.Save:
		return d.save(nil)
	case mode.ShowPicker:
		return picker.Show(d.stage)
	case mode.ShowProgram:
		return d.show()
	case mode.Reread:
		return d.parse(nil)
	case mode.ToggleUse:
		return d.toggleUse()
	case mode.EditExternally:
		return d.editExternally()
	}
	return nil
}

// show goes to the debugger, or to the editor while there is no program.
func (d *Desk) show() mode.Request {
	if d.stage.Session == nil {
		return mode.All{picker.Show(d.stage), editor.Show(d.stage, len(d.stage.Doc.Content()))}
	}
	if len(d.afterParsing) > 0 {
		d.afterParsing = append(d.afterParsing, mode.Then(d.mourn))
	}
	return mode.All{mode.Switch{To: d.debug}, d.mourn()}
}

// mention returns the first warning about the programs, if there is one.
func (d *Desk) mention() mode.Request {
	s := d.stage.Session
	if s == nil {
		return nil
	}
	for i, doc := range d.stage.Docs {
		if warnings := s.WarningsIn(i); len(warnings) > 0 && len(d.stage.Docs) == 1 {
			return mode.Say("Warning at " + mode.Describe(warnings[0]))
		} else if len(warnings) > 0 {
			return mode.Say("Warning at " + doc.Text().Name + ":" + mode.Describe(warnings[0]))
		}
	}
	if len(s.InitWarnings) > 0 {
		return mode.Say("Warning at " + s.InitWarnings[0].Name + ":" + mode.Describe(s.InitWarnings[0]))
	} else if s.Answerable && (d.plan.Programs[0].Use == notation.UseByText || d.plan.Compared && d.revision == 0 && s.View().IsHigher()) {
		return mode.Say("Services would answer some of these actions: press u, or start with --use.")
	}
	return nil
}
