// Package desk runs the errands about the document: opening, reading, saving and
// reloading it, and keeping the session in step with its text.
package desk

import (
	"errors"
	"fmt"
	"strings"

	"krdbg/debugger"
	"krdbg/model"
	"krdbg/model/notation"
	"krdbg/tui/internal/document"
	"krdbg/tui/internal/mode"
	"krdbg/tui/internal/session"
)

// A Desk has one document open at a time.
type Desk struct {
	stage *mode.Stage
	usual notation.Options // for what is opened or written later

	// These belong to the document.
	reading   notation.Options
	setup     debugger.Setup
	debug     *mode.Debug
	watcher   *document.Watcher
	parsing   bool
	discarded bool // the user chose to quit without the edits
}

// New returns an empty desk.
func New(stage *mode.Stage, usual notation.Options) *Desk { return &Desk{stage: stage, usual: usual} }

// Do runs an errand.
func (d *Desk) Do(e mode.Errand) mode.Request {
	switch e := e.(type) {
	case mode.Chore:
		return d.chore(e)
	case mode.OpenText:
		return d.guardEdits(func() mode.Request {
			return d.open(document.New(notation.Text{Content: string(e)}, "", false), d.usual)
		})
	case mode.OpenSample:
		reading := notation.Options{Dialect: max(e.Dialect, d.usual.Dialect)}
		return d.guardEdits(func() mode.Request { return d.open(document.New(e.Text, "", true), reading) })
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
		return mode.Switch{To: mode.NewPicker(d.stage)}
	case mode.Return:
		return d.show()
	case mode.Reread:
		return d.parse(nil)
	case mode.EditInPlace:
		return mode.Edit(d.stage)
	case mode.EditExternally:
		return d.editExternally()
	}
	return nil
}

// show goes to the debugger, or to the editor while there is no program.
func (d *Desk) show() mode.Request {
	if d.stage.Session == nil {
		return mode.Edit(d.stage)
	}
	return mode.Switch{To: d.debug}
}

// A Start is a program that has been read already, and the run to open it with.
type Start struct {
	Doc     *document.Document
	Source  *notation.Source
	Reading notation.Options
	Setup   debugger.Setup
	Toggles map[model.Action]debugger.Toggle
	Replies debugger.Script
}

// Begin opens the first document.
func (d *Desk) Begin(start Start) mode.Request {
	const preloadSteps = 20_000_000
	watch := d.setDocument(start.Doc, start.Reading)
	d.setup = start.Setup
	s, err := session.New(start.Source, start.Setup, d.stage.Seed)
	for action, toggle := range start.Toggles {
		s.Executor.SetToggle(action, toggle)
	}
	script := start.Replies
	if len(script) > 0 {
		s.Executor.Preload(&script, preloadSteps)
	}
	all := mode.All{watch, d.load(s), d.show()}
	if err != nil {
		all = append(all, mode.Complain(document.Explain(err)))
	} else if len(script) > 0 {
		all = append(all, mode.Complain(fmt.Sprintf("The run takes only %d of the %d replies given.", len(start.Replies)-len(script), len(start.Replies))))
	}
	return append(all, d.mention())
}

// mention returns the first warning about the program, if there is one.
func (d *Desk) mention() mode.Request {
	if s := d.stage.Session; s != nil && len(s.View.Source.Warnings) > 0 {
		return mode.Say("Warning at " + mode.Describe(s.View.Source.Warnings[0]))
	}
	return nil
}

func (d *Desk) setDocument(doc *document.Document, reading notation.Options) mode.Request {
	if d.Close(); d.debug != nil {
		d.debug.Reset()
	}
	*d = Desk{stage: d.stage, usual: d.usual, reading: reading, debug: mode.NewDebug(d.stage)}
	d.stage.Doc, d.stage.Session, d.stage.Problem = doc, nil, nil
	return d.watch()
}

// open replaces the document. One that is no program opens in the editor, with its error marked.
func (d *Desk) open(doc *document.Document, reading notation.Options) mode.Request {
	return mode.All{d.setDocument(doc, reading), d.parse(func() mode.Request { return mode.All{d.show(), d.mention()} })}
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

// parse reads the document, one version at a time, and then goes on with then.
func (d *Desk) parse(then mode.Then) mode.Request {
	if d.parsing {
		return nil
	}
	d.parsing = true
	doc := d.stage.Doc
	text, reading, setup, seed := doc.Text(), d.reading, d.setup, d.stage.Seed
	return mode.Background(func() mode.Then {
		var s *session.Session
		source, err := notation.Parse(text, reading)
		if err == nil {
			s, err = session.New(source, setup, seed)
		}
		return func() mode.Request {
			if d.stage.Doc != doc {
				return nil
			}
			if d.parsing = false; doc.Content() != text.Content {
				return d.parse(then)
			}
			if d.stage.Problem = problem(err); err != nil {
				return then
			}
			return mode.All{d.load(s), then}
		}
	})
}

// problem places an error in the text. One that has no place there, from a program for --init, goes at the start.
func problem(err error) *notation.Diagnostic {
	if refusal, ok := errors.AsType[*notation.Error](err); ok {
		return &refusal.Diagnostics[0]
	} else if err == nil {
		return nil
	}
	cause, mend, _ := strings.Cut(err.Error(), "\n")
	return &notation.Diagnostic{Place: notation.Place{Line: 1, Column: 1}, Cause: cause, Mend: mend}
}

// load puts a new version of the program in the debugger. The run goes on if only comments or layout changed.
func (d *Desk) load(s *session.Session) mode.Request {
	d.debug.Reset()
	if old := d.stage.Session; old != nil {
		if old.Executor.Program().Equal(s.Executor.Program()) && !old.Executor.InUse() && !s.Executor.InUse() {
			old.Relist(s)
			return nil
		}
		s.Executor.Adopt(old.Executor)
	}
	d.stage.Session = s
	return mode.Study(s)
}
