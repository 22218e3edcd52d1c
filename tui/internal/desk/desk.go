package tui

import (
	"errors"
	"fmt"

	tea "github.com/charmbracelet/bubbletea"

	"krdbg/debugger"
	"krdbg/model"
	"krdbg/model/notation"
	"krdbg/tui/internal/disk"
)

// A document is the text being debugged, which need not be a program just now.
type document struct {
	text    notation.Text
	reading notation.Options
	setup   debugger.Setup
	path    string // "" until it has a file
	sample  bool
	saved   string // the content that was opened or last saved

	problem   *notation.Diagnostic // why the text is no program
	parsing   bool
	discarded bool // the user chose to quit without the edits
	watcher   *disk.Watcher
}

func (doc *document) dirty() bool { return doc != nil && doc.text.Content != doc.saved }

// start opens the first screen.
func (a *app) start(p *Program) tea.Cmd {
	if p == nil {
		a.pick()
		return nil
	}
	watch := a.setDocument(&document{text: p.Source.Text, reading: notation.Options{Language: p.Language, Dialect: p.Dialect, Use: p.Use}, setup: p.Setup, path: p.Path, sample: p.Sample})
	s, err := newSession(p.Source, p.Setup, a.options.Seed)
	if err != nil {
		a.complain(explain(err))
	}
	for action, toggle := range a.options.Toggles {
		s.SetToggle(action, toggle)
	}
	script := a.options.Replies
	if len(script) > 0 {
		s.Preload(&script, 100*slice)
	}
	study := a.load(s)
	if a.mode = a.debug; len(script) > 0 {
		a.complain(fmt.Sprintf("The run takes only %d of the %d replies given.", len(a.options.Replies)-len(script), len(a.options.Replies)))
	}
	a.mention(p.Source.Warnings)
	return tea.Batch(watch, study)
}

func (a *app) mention(warnings []notation.Diagnostic) {
	if len(warnings) > 0 {
		a.say("Warning at " + describe(warnings[0]))
	}
}

func describe(d notation.Diagnostic) string {
	return fmt.Sprintf("%d:%d: %s. %s", d.Line, d.Column, d.Cause, d.Mend)
}

// explain puts an error on one line.
func explain(err error) string {
	if refusal, ok := errors.AsType[*notation.Error](err); ok {
		return refusal.Diagnostics[0].Cause + "."
	}
	return err.Error() + "."
}

func (a *app) setDocument(doc *document) tea.Cmd {
	if a.doc != nil {
		a.doc.unwatch()
	}
	if a.debug != nil {
		a.debug.halt()
	}
	doc.saved = doc.text.Content
	a.doc, a.debug = doc, nil
	return a.watch()
}

// open replaces the document. One that is no program opens in the editor, with its error marked.
func (a *app) open(doc *document) tea.Cmd {
	watch := a.setDocument(doc)
	return tea.Batch(watch, a.parse(func() tea.Cmd {
		if a.debug == nil {
			return a.edit()
		}
		a.mode = a.debug
		a.mention(a.debug.source.Warnings)
		return nil
	}))
}

// setContent changes the text, and follows it as far as it is a program.
func (a *app) setContent(content string, then resume) tea.Cmd {
	a.doc.text.Content = content
	return a.parse(then)
}

// parse reads the document, one version at a time, and then calls then unless that is nil.
func (a *app) parse(then resume) tea.Cmd {
	doc := a.doc
	if doc.parsing {
		return nil
	}
	doc.parsing = true
	text, reading, seed := doc.text, doc.reading, a.options.Seed
	return a.background(func() resume {
		var s *session
		source, err := notation.Parse(text, reading)
		if err == nil {
			s, err = newSession(source, doc.setup, seed)
		}
		return func() tea.Cmd {
			if doc.parsing = false; a.doc != doc {
				return nil
			}
			if doc.text.Content != text.Content {
				return a.parse(then)
			}
			var cmd tea.Cmd
			if refusal, ok := errors.AsType[*notation.Error](err); ok {
				doc.problem = &refusal.Diagnostics[0]
			} else if err != nil {
				doc.problem = &notation.Diagnostic{Place: notation.Place{Line: 1, Column: 1}, Cause: err.Error()}
			} else {
				doc.problem, cmd = nil, a.load(s)
			}
			if then != nil {
				cmd = tea.Batch(cmd, then())
			}
			return cmd
		}
	})
}

// load puts a new version of the program in the debugger. The run goes on if only comments or layout changed.
func (a *app) load(s *session) tea.Cmd {
	if a.debug == nil {
		a.debug = &debugMode{app: a, form: model.SecondMin, player: player{speed: usualSpeed}}
	} else {
		a.debug.backToProgram()
		old := a.debug.session
		if old.Program().Equal(s.Program()) && !old.InUse() && !s.InUse() {
			old.listed = s.listed
			a.debug.follow()
			return nil
		}
		s.Adopt(old.Debugger)
	}
	a.debug.show(s)
	return a.study(s)
}
