// Package desk runs the errands about the document: opening, reading, saving and
// reloading it, and keeping the session in step with its text.
package desk

import (
	"fmt"
	"slices"

	"krdbg/debugger"
	"krdbg/model"
	"krdbg/model/notation"
	"krdbg/model/service"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/document"
	"krdbg/tui/internal/mode"
	"krdbg/tui/internal/session"
)

// A Desk has one document open at a time.
type Desk struct {
	stage *mode.Stage
	usual notation.Options // for what is opened or written later

	outings []*outing // that are not finished
	away    bool      // in the user's editor

	// These belong to the document.
	options        notation.Options
	setup          debugger.Setup
	toggles        map[model.Action]debugger.Toggle // for its first program
	debug          *mode.Debug
	watcher        *document.Watcher
	afterParsing   mode.All // not empty while it is being read
	latest, anchor reading
	lost           []string // the instructions of breakpoints that the latest has not
	taken          []string // rescued copies, which go once the text is saved
	discarded      bool     // the user chose to quit without the edits
}

// Unsaved returns the text if it has edits that are neither saved nor discarded.
func (d *Desk) Unsaved() *document.Unsaved {
	if !d.stage.Doc.Dirty() || d.discarded {
		return nil
	}
	return &document.Unsaved{Content: d.stage.Doc.Content(), File: d.stage.Doc.File()}
}

// New returns an empty desk.
func New(stage *mode.Stage, usual notation.Options) *Desk { return &Desk{stage: stage, usual: usual} }

// Do runs an errand.
func (d *Desk) Do(e mode.Errand) mode.Request {
	switch e := e.(type) {
	case mode.Chore:
		return d.chore(e)
	case mode.StartWith:
		d.setup.Settings = append(slices.Clip(d.setup.Settings), service.Setting(e))
		return d.restart("A new run, from " + canvas.Clip(service.Setting(e).String(), 60) + ".")
	case mode.OpenText:
		return d.guardEdits(func() mode.Request {
			doc := document.New(notation.Text{}, "", false)
			doc.Buffer.Insert(string(e))
			return d.open(doc, d.usual)
		})
	case mode.OpenSample:
		options := notation.Options{Dialect: max(e.Dialect, d.usual.Dialect)}
		return d.guardEdits(func() mode.Request { return d.open(document.New(e.Text, "", true), options) })
	case mode.OpenFile:
		// Ask before reading: saving the edits may change this very file.
		return d.guardEdits(func() mode.Request { return d.openFile(string(e)) })
	}
	return nil
}

func (d *Desk) chore(c mode.Chore) mode.Request {
	switch c {
	case mode.Quit:
		return d.guardEdits(func() mode.Request {
			d.discarded = true
			return mode.Exit{}
		})
	case mode.Save:
		return d.save(nil)
	case mode.Pick:
		return mode.NewPicker(d.stage)
	case mode.Return:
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
		return mode.All{mode.NewPicker(d.stage), mode.Edit(d.stage, len(d.stage.Doc.Content()))}
	}
	if len(d.afterParsing) > 0 {
		d.afterParsing = append(d.afterParsing, mode.Then(d.mourn))
	}
	return mode.All{mode.Switch{To: d.debug}, d.mourn()}
}

// A Start is the first document, and the run to open it with.
type Start struct {
	Doc     *document.Document
	Source  *notation.Source // nil if it is no program
	Options notation.Options
	Setup   debugger.Setup
	Seed    uint64
	Toggles map[model.Action]debugger.Toggle
	Replies debugger.Script
}

// Prepare does the slow part of opening the first document, on any goroutine, and returns the rest.
func (d *Desk) Prepare(start Start) mode.Then {
	const preloadSteps = 20_000_000
	var s *session.Session
	if start.Source != nil {
		if fresh, err := session.New(start.Source, start.Setup, start.Seed); err == nil {
			s = fresh
		}
	}
	script := start.Replies
	if s != nil {
		for action, toggle := range start.Toggles {
			s.Executor.SetToggle(action, toggle)
		}
		if len(script) > 0 {
			s.Executor.Preload(&script, preloadSteps)
		}
	}
	return func() mode.Request {
		watch := d.setDocument(start.Doc, start.Options)
		if d.setup, d.toggles = start.Setup, start.Toggles; s == nil {
			return mode.All{watch, d.parse(d.show)}
		}
		all := mode.All{watch, d.load(s), d.show()}
		if len(script) > 0 {
			all = append(all, mode.Complain(fmt.Sprintf("The run takes only %d of the %d replies given.", len(start.Replies)-len(script), len(start.Replies))))
		}
		return append(all, d.mention())
	}
}

// mention returns the first warning about the program, if there is one.
func (d *Desk) mention() mode.Request {
	if s := d.stage.Session; s != nil && len(s.View.Warnings) > 0 {
		return mode.Say("Warning at " + mode.Describe(s.View.Warnings[0]))
	} else if s != nil && len(s.Others) > 0 {
		return mode.Say("Warning at " + s.Others[0].Name + ":" + mode.Describe(s.Others[0]))
	} else if s != nil && !s.Executor.InUse() && d.options.Use == notation.UseByText && s.Answerable {
		return mode.Say("Services would answer some of these actions: press u, or start with --use.")
	}
	return nil
}

func (d *Desk) setDocument(doc *document.Document, options notation.Options) mode.Request {
	if d.Close(); d.debug != nil {
		d.debug.Reset()
	}
	*d = Desk{stage: d.stage, usual: d.usual, outings: d.outings, options: options, debug: mode.NewDebug(d.stage)}
	d.stage.Doc, d.stage.Session, d.stage.Problem = doc, nil, nil
	return mode.All{d.watch(), d.offerRescued()}
}

// open replaces the document. One that is no program opens in the editor, with its error marked.
func (d *Desk) open(doc *document.Document, options notation.Options) mode.Request {
	return mode.All{d.setDocument(doc, options), d.parse(func() mode.Request { return mode.All{d.show(), d.mention()} })}
}

func (d *Desk) openFile(path string) mode.Request {
	from := d.stage.Front
	return mode.Background(func() mode.Then {
		text, err := document.Read(path)
		return func() mode.Request {
			switch {
			case err != nil:
				return mode.Complain("Could not open " + path + ": " + document.Explain(err))
			case d.stage.Front != from:
				return nil
			}
			return d.open(document.New(text, path, false), d.usual)
		}
	})
}
